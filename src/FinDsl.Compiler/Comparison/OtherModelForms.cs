using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

/// <summary>The canonical forms of what one model reads of another: the value in every variant, and the cautions it brings.</summary>
/// <param name="computations">Makes the forms of formulas.</param>
/// <param name="models">Give the old version's cautions their new names, once they have been compared themselves.</param>
internal sealed class OtherModelForms(Computations computations, IReadOnlyList<ModelPair> models)
{
    private readonly CanonicalForms _forms = computations.Forms;
    private readonly Dictionary<OtherModel, CanonicalForm?> _cautions = [];

    /// <summary>The score or a named value. Of the zone and the signal, a form that differs wherever they can.</summary>
    public CanonicalForm Read(OtherModel other, string name)
    {
        if (name is OtherModel.Zone or OtherModel.Signal)
            return ByAnswer(other, name, answer => _forms.Of("answer " + answer));
        if (name == OtherModel.Score)
            return WithCautions(other, ByCase(other, @case => @case.CanScore ? computations.Zones.FinalScore(@case) : null));

        var value = ByCase(other, @case => OtherModel.Find(@case, name) is { Facts.Absent: null } found ? computations.Of(found) : null);
        return other.Named(name).Exists(found => found.Syntax is InputSyntax) ? value : WithCautions(other, value);
    }

    /// <summary>A value that is chosen by the name of the other's zone, or of its signal.</summary>
    public CanonicalForm ByAnswer(OtherModel other, string name, Func<string, CanonicalForm> resultOf)
    {
        CanonicalForm Result(ZoneSyntax zone) =>
            name == OtherModel.Zone ? resultOf(zone.Name.Text)
            : other.Zones.First(same => same.Name.Text == zone.Name.Text).Signal.Keyword() is { } signal ? resultOf(signal)
            : _forms.Undefined;

        return WithCautions(
            other, ByCase(other, @case => @case is { CanScore: true, Zones: not null } ? computations.Zones.ByZone(@case, Result) : null));
    }

    /// <summary>Null where it can raise none.</summary>
    public CanonicalForm? Cautions(OtherModel other)
    {
        if (_cautions.TryGetValue(other, out var known))
            return known;
        var pair = models.FirstOrDefault(model => ReferenceEquals(model.Old?.Bound!.Syntax, other.Bound.Syntax));
        var raised = ByCase(other, @case => @case.CanScore ? Cautions(other.Bound, @case, pair) : null);
        return _cautions[other] = raised == _forms.Undefined ? null : _forms.Of("of " + (pair?.Id ?? other.Bound.Header.Id), raised);
    }

    private CanonicalForm? Cautions(BoundModel model, BoundCase @case, ModelPair? renamed)
    {
        string NameOf(Symbol caution) => renamed?.NewName(ResultPart.Caution, caution.Name) ?? caution.Name;
        var raised = @case.Cautions.Select(caution => _forms.Of("caution " + NameOf(caution), computations.Of(caution)!)).ToList();
        if (model.Sectors is not null)
            raised.Add(_forms.Set("fitted on", model.Header.FittedOn.Select(sector => _forms.Of(sector))));

        // Those of a third model come with this one's score.
        if (computations.Zones.FinalScore(@case) is { CarriesCautions: true } score)
            raised.Add(score);
        return raised.Count == 0 ? null : _forms.Set("cautions", raised);
    }

    private CanonicalForm WithCautions(OtherModel other, CanonicalForm value) =>
        computations.HasStatus && Cautions(other) is { } cautions ? _forms.Carrying(value, cautions) : value;

    /// <summary>The base serves every company that no variant does, also one whose category is unknown.</summary>
    private CanonicalForm ByCase(OtherModel other, Func<BoundCase, CanonicalForm?> formOf)
    {
        var model = other.Bound;
        var ofBase = formOf(model.Cases[0]) ?? _forms.Undefined;
        var variants = (
            from @case in model.Cases.Skip(1)
            let form = formOf(@case) ?? _forms.Undefined
            where form != ofBase
            from value in @case.Values
            select (value, form)).ToList();
        return variants.Count == 0 ? ofBase : _forms.Of("variants", ofBase, _forms.Choice(model.VariantCategory!.Name.Text, variants));
    }
}

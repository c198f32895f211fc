using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Binding;

/// <summary>
/// The models that one compilation of a model reads. Each is bound anew, with qualified names, and its slips are left to its own
/// compilation.
/// </summary>
internal sealed class OtherModels
{
    private readonly ModelReferences _references;
    private readonly Dictionary<Lineage, OtherModel> _bound = [];

    public OtherModels(ModelReferences references, TopLevel topLevel)
    {
        _references = references;
        foreach (var lineage in references.Models)
        {
            if (new ModelBinder(lineage, topLevel, this, []) { IsOther = true }.Bind() is { } model)
                _bound[lineage] = new(model);
        }
    }

    /// <summary>The model before the dot; null where it, or the name, has been reported.</summary>
    public OtherModel? Find(Word name) =>
        _references.Targets.TryGetValue(name.At, out var lineage) && _bound.TryGetValue(lineage, out var model) ? model : null;

    public Bound Read(Word name, Action<Diagnostic> report)
    {
        if (Find(name) is not { } model)
            return new BoundHole(name.At, Facts.Broken);
        if (model.FirstSlip(name) is not { } slip)
            return new BoundOther(model, name.Member.Text, model.TypeOf(name.Member.Text), name.At);
        report(slip);
        return new BoundHole(name.At, Facts.Broken);
    }
}

/// <summary>A model as another reads it.</summary>
internal sealed class OtherModel(BoundModel model)
{
    public const string Score = "score", Zone = "zone", Signal = "signal";

    public BoundModel Bound => model;

    /// <summary>The zones of all its cases, each once.</summary>
    public IReadOnlyList<ZoneSyntax> Zones { get; } =
        [.. model.Cases.SelectMany(@case => @case.ZonesAscending).GroupBy(zone => zone.Name.Text).Select(same => same.First())];

    public IEnumerable<string> ZoneNames => Zones.Select(zone => zone.Name.Text);

    public IEnumerable<string> SignalNames => Zones.Select(zone => zone.Signal.Keyword()).OfType<string>().Distinct();

    /// <summary>A case's score or own named value; null where it has none.</summary>
    public static Symbol? Find(BoundCase @case, string name) =>
        name == Score ? @case.Score : @case.Surroundings.Model!.Find(NameGroup.Value, name);

    public List<Symbol> Named(string name) => [.. model.Cases.Select(@case => Find(@case, name)).OfType<Symbol>()];

    public FinType TypeOf(string name) => name is Zone or Signal ? FinType.Open : Named(name)[0].Type;

    public Diagnostic? FirstSlip(Word name)
    {
        if (name.Member.Text is Zone or Signal)
            return Zones.Count == 0 ? NameErrors.NoZones(name.At, model.Header.Id) : null;

        var values = Named(name.Member.Text);
        if (values.Count > 0)
            return values.Exists(value => value.Type != values[0].Type) ? TypeErrors.KindDiffersByVariant(name) : null;
        var own = model.Cases.SelectMany(@case => @case.Members).Where(member => member.Syntax.Group == NameGroup.Value);
        return NameErrors.NotInOtherModel(name, [Score, Zone, Signal, .. own.Select(member => member.Name).Distinct()]);
    }
}

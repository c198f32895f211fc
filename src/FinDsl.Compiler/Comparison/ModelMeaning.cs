using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

/// <summary>The parts of a result. Caps, cautions and outputs also have a name.</summary>
internal enum ResultPart
{
    Score,
    Zones,
    Cap,
    Caution,
    Output,
}

/// <summary>
/// All that a model computes from a statement, and nothing of how it is written. Two models give the same results where their headers
/// are equal, and for each value of their category so are the parts.
/// </summary>
internal sealed class ModelMeaning(BoundModel model, Computations computations)
{
    public string Header => $"{model.Header.HigherIsBetter} {model.Header.Purpose} "
        + string.Join(" ", model.Header.FittedOn.OrderBy(sector => sector, StringComparer.Ordinal));

    /// <summary>The case that serves a category value; the base for none.</summary>
    public static BoundCase CaseOf(BoundModel model, string value) =>
        model.Cases.FirstOrDefault(@case => @case.Values.Contains(value)) ?? model.Cases[0];

    /// <summary>A percentage is a number, only shown in another way.</summary>
    public static FigureKind UnitOf(OutputInfo output) => output.Kind == FigureKind.Percent ? FigureKind.Number : output.Kind;

    /// <summary>None where the case cannot score.</summary>
    /// <param name="case">One of the model's cases.</param>
    /// <param name="nameOf">The name to go by in place of that of a zone, a cap, a caution or an output.</param>
    public HashSet<(ResultPart Part, string Name, CanonicalForm Form)> Parts(BoundCase @case, Func<ResultPart, string, string> nameOf)
    {
        if (!@case.CanScore)
            return [];

        var forms = computations.Forms;
        CanonicalForm Zone(ZoneSyntax zone) => forms.Of($"zone {nameOf(ResultPart.Zones, zone.Name.Text)} {zone.Signal}");
        CanonicalForm Cap(Symbol cap) =>
            forms.Of("cap at " + nameOf(ResultPart.Zones, ((CapSyntax)cap.Syntax).Zone.Text), computations.Of(cap.Formula!));
        CanonicalForm Output(OutputInfo output) =>
            forms.Of($"output {UnitOf(output)}", computations.Of(@case.Find(output)) ?? forms.Undefined);

        var zones = @case.Zones is { Bands: { } bands }
            ? forms.Table(forms.Of("score"), bands, [.. @case.ZonesAscending.Select(Zone)])
            : forms.Of("none");
        return
        [
            (ResultPart.Score, "", computations.Of(@case.Score)!),
            (ResultPart.Zones, "", zones),
            .. ZoneForms.CapsThatCount(@case).Select(cap => (ResultPart.Cap, nameOf(ResultPart.Cap, cap.Name), Cap(cap))),
            .. @case.Cautions.Select(caution => (ResultPart.Caution, nameOf(ResultPart.Caution, caution.Name), computations.Of(caution)!)),
            .. model.Outputs.Select(output => (ResultPart.Output, nameOf(ResultPart.Output, output.Name), Output(output))),
        ];
    }
}

namespace FinDsl.Analysis.Sheets;

/// <summary>What the base of a model declares, or what a variant has in its place. Formulas and ranges are as written.</summary>
internal sealed record SheetRules(
    IReadOnlyList<SheetFormula> Formulas,
    IReadOnlyList<SheetFormula> Conditions,
    SheetZones? Zones,
    IReadOnlyList<SheetCap> Caps,
    IReadOnlyList<SheetCaution> Cautions);

/// <summary>The rules for the companies that have one of these values of a category.</summary>
internal sealed record SheetVariant(IReadOnlyList<LocalText> Values, SheetRules Rules);

/// <summary>A value or a function, with the ancestor that it comes from, if any.</summary>
internal sealed record SheetFormula(IReadOnlyList<string> Lines, LocalText? Label, string? InheritedFrom);

internal sealed record SheetZones(IReadOnlyList<SheetZone> Rows, string? RoundedTo, string? InheritedFrom);

internal sealed record SheetZone(string Range, string Name, Signal Signal, LocalText? Label);

internal sealed record SheetCap(string Name, string Zone, string Condition, LocalText Text, string? InheritedFrom);

internal sealed record SheetCaution(string Condition, LocalText Text);

/// <summary>An input, with the formulas that stand in for it where it is not given.</summary>
internal sealed record SheetInput(string Name, LocalText? Label, string? Range, string? Derivation, string? Estimate)
{
    public bool IsYesNo { get; init; }
}

/// <summary>A category, with the name and the label of each of its values.</summary>
internal sealed record SheetCategory(string Name, IReadOnlyList<(string Name, LocalText? Label)> Values);

/// <summary>Another model, with the qualified names by which the formulas read it.</summary>
internal sealed record SheetReference(string Id, LocalText Title, IReadOnlyList<string> Names);

namespace FinDsl.Analysis.Sheets;

/// <summary>What the base of a model declares, or what a variant has in its place. Formulas and ranges are as written.</summary>
internal sealed record SheetRules(IReadOnlyList<SheetFormula> Formulas, SheetZones? Zones, IReadOnlyList<SheetCaution> Cautions);

/// <summary>The rules for the companies that have one of these values of a category.</summary>
internal sealed record SheetVariant(IReadOnlyList<LocalText> Values, SheetRules Rules);

/// <summary>A value or a function, with the ancestor that it comes from, if any.</summary>
internal sealed record SheetFormula(IReadOnlyList<string> Lines, LocalText? Label, string? InheritedFrom);

internal sealed record SheetZones(IReadOnlyList<SheetZone> Rows, string? RoundedTo, string? InheritedFrom);

internal sealed record SheetZone(string Range, string Name, Signal Signal, LocalText? Label);

internal sealed record SheetCaution(string Condition, LocalText Text);

/// <summary>An input, with the formulas that stand in for it where it is not given.</summary>
internal sealed record SheetInput(string Name, LocalText? Label, string? Range, string? Derivation, string? Estimate);

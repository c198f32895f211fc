using FinDsl.Plans;

namespace FinDsl.Export.Workbooks;

/// <summary>Where the row of a named value stands, and the words on either side of its cells.</summary>
internal sealed class RowCaptions(ExportPlan export, Language language)
{
    public void Describe(Row row, int node, ValueName name)
    {
        var variants = name.Kind == StepKind.Input ? [] : export.VariantsOf(node);
        row.Label = name.Label.In(language)
            + (variants.Count == 0 ? "" : $" ({string.Join(", ", variants.Select(value => value.Label.In(language)))})");
        row.Kind = name.IsCondition ? FigureKind.YesNo : name.IsMoney ? FigureKind.Money : FigureKind.Number;
        row.IsCode = name.Kind == StepKind.Zone;
        row.Section = SectionOf(name);
        row.Definition = name.Kind switch
        {
            StepKind.Input => Fallbacks(name),
            StepKind.Zone => Codes(name.Answers!),
            StepKind.Cap when export.ZoneOfCap(node) is { } zone => $"at {zone.Name} when {name.Formula}",
            _ => name.Formula,
        };
    }

    /// <summary>What may be typed for a category. Its cells take names, so each is given with its label.</summary>
    public string Values(CategoryInfo category) => string.Join(", ", category.Values.Select(value =>
        value.Label.In(language).Equals(value.Name, StringComparison.OrdinalIgnoreCase)
            ? value.Name
            : $"{value.Name} ({value.Label.In(language)})"));

    private static Section SectionOf(ValueName name) => name switch
    {
        { IsOfOtherModel: true } => Section.OtherModels,
        { Kind: StepKind.Input or StepKind.Amount or StepKind.OtherRows } => Section.Amounts,
        { Kind: StepKind.Cap } => Section.Caps,
        { Kind: StepKind.Zone } => Section.Working,
        _ => Section.Ratios,
    };

    private string Codes(IEnumerable<LocalText> words) => string.Join(", ", words.Select(word => word.In(language)).Index()
        .Where(word => word.Item.Length > 0).Select(word => $"{word.Index} = {word.Item}"));

    private string Fallbacks(ValueName input) => language.Say("as given", "jak podano")
        + (input.Formula is { } derived ? language.Say(", else ", ", w razie braku ") + derived : "")
        + (input.Estimate is { } estimate && !export.IsStrict
            ? language.Say(", else estimated as ", ", w razie braku szacunek: ") + estimate
            : "");
}

using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;

namespace FinDsl.Compiler.Binding;

/// <summary>
/// Gathers what a model says about itself. Source, basis, purpose, direction and <c>fitted on</c> are inherited; title and notes are not.
/// </summary>
internal sealed class HeaderBinder(Lineage lineage, Func<Location, Scope> topLevelAt, Action<Diagnostic> report)
{
    public (ModelHeader Header, CategorySyntax? Sectors) Bind()
    {
        var own = lineage.Model.Body.OfType<About>().ToList();
        Binder.Distinct(
            own.Where(about => about.Keyword.Text != "note"),
            about => about is DirectionSyntax ? "" : about.Keyword.Text,
            about => about.Keyword,
            report);

        var all = lineage.Models.SelectMany(model => model.Body.OfType<About>()).ToList();
        var fitted = all.OfType<FittedOnSyntax>().LastOrDefault();
        var header = new ModelHeader(
            lineage.Model.Name.Text,
            Texts(own, "title").FirstOrDefault() ?? LocalText.Verbatim(lineage.Model.Name.Text),
            Texts(all, "source").LastOrDefault(),
            [.. Texts(own, "note")],
            all.OfType<BasisSyntax>().LastOrDefault()?.Basis ?? Basis.Published,
            all.OfType<DirectionSyntax>().LastOrDefault()?.HigherIsBetter ?? true,
            [.. fitted?.Sectors.Select(sector => sector.Text).Distinct() ?? []],
            lineage.Models[0].Name.Text)
        {
            Purpose = all.OfType<PurposeSyntax>().LastOrDefault()?.Purpose ?? Purpose.Prediction,
        };
        return (header, fitted is null ? null : CheckSectors(fitted));
    }

    /// <summary>The standard category stays the one meant where a user has taken its name for something else.</summary>
    public static CategorySyntax Sectors(Scope topLevel) => topLevel.Find(NameGroup.Value, CategoryInfo.Sector)?.Syntax as CategorySyntax
        ?? (CategorySyntax)StandardLibrary.TopLevel.Scope.Find(NameGroup.Value, CategoryInfo.Sector)!.Syntax;

    private static IEnumerable<LocalText> Texts(List<About> about, string keyword) =>
        about.OfType<TextSyntax>().Where(text => text.Keyword.Text == keyword).Select(text => text.Text);

    private CategorySyntax CheckSectors(FittedOnSyntax fitted)
    {
        var sectors = Sectors(topLevelAt(fitted.At));
        foreach (var slip in fitted.Sectors.Select(sector => NameErrors.UnlessValueOf(sectors, sector)).OfType<Diagnostic>())
            report(slip);
        return sectors;
    }
}

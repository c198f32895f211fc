using FinDsl.Analysis.Sectors;
using FinDsl.Cli.Pages;
using FinDsl.Cli.Terminals;
using FinDsl.Export.Rows;

namespace FinDsl.Cli.Ratios;

/// <summary>The sectors' medians: as the table that <c>--benchmarks</c> reads, or turned on its side for people.</summary>
internal static class MedianTable
{
    private const int MostNamed = 6;

    public static void Write(Output output, IReadOnlyList<IModel> ratios, IReadOnlyList<(SectorPeriod Group, double?[] Medians)> all)
    {
        var known = all.Where(one => one.Medians.Any(median => median is not null)).ToList();
        if (known.Count < all.Count)
        {
            var names = LocalText.Of(language => Name([.. all.Except(known).Select(one => one.Group)], language));
            output.Terminal.Messages.Warning(new(
                $"A median needs five companies of one sector and year, so these have none: {names}.",
                $"Mediana wymaga pięciu firm z jednej branży i roku, więc nie ma jej dla: {names}."));
        }

        if (output.Format is null)
        {
            output.WritePage(page => Write(page, ratios, known));
            return;
        }

        Column[] columns = [new("sector"), new("period"), .. ratios.Select(ratio => new Column(ratio.Info.Id, CellType.Number))];
        output.WriteRows(columns, rows =>
        {
            foreach (var (group, medians) in all)
            {
                rows.Text(group.Sector);
                rows.Text(group.Period.IsKnown ? group.Period.ToString() : null);
                Array.ForEach(medians, median => rows.Number(median));
                rows.EndRow();
            }
        });
    }

    private static string Name(List<SectorPeriod> groups, Language language) =>
        string.Join(", ", groups.Take(MostNamed).Select(group => $"{SectorOf(group, language)} {group.Period}".TrimEnd()))
        + (groups.Count > MostNamed ? $" (+{groups.Count - MostNamed})" : "");

    private static string SectorOf(SectorPeriod group, Language language) =>
        group.Sector is { } sector ? SectorName.Of(sector).In(language) : language.Say("no sector", "bez branży");

    private static void Write(Page page, IReadOnlyList<IModel> ratios, List<(SectorPeriod Group, double?[] Medians)> known)
    {
        var ids = new GridColumn(page.Say("Ratio", "Wskaźnik"), [.. ratios.Select(ratio => new Phrase(ratio.Info.Id))]);
        Phrase Cell(double? median) => median is { } value ? page.Language.Score(value) : new Phrase("-", Tone.Faint);
        foreach (var sector in known.GroupBy(one => SectorOf(one.Group, page.Language)))
        {
            page.Line(new Phrase(sector.Key, Tone.Strong));
            GridColumn[] years =
                [.. sector.Select(one => new GridColumn($"{one.Group.Period}", [.. one.Medians.Select(Cell)]) { AlignsRight = true })];
            foreach (var some in Grid.SideBySide(page, [ids], years))
            {
                new Grid(some).WriteTo(page);
                page.Line();
            }
        }
        var hint = page.Say("For a file that --benchmarks reads, add -o benchmarks.csv.", "Plik dla --benchmarks: dodaj -o wzorce.csv.");
        page.Paragraph(new(hint, Tone.Faint));
    }
}

using FinDsl.Analysis.Validation;
using FinDsl.Cli.Pages;

namespace FinDsl.Cli.Validation;

/// <summary>A backtest for people.</summary>
internal static class BacktestPage
{
    public static void Write(Page page, League league, bool byZone)
    {
        foreach (var group in league.Groups)
        {
            page.Paragraph(new(league.Heading(group), Tone.Strong));
            foreach (var table in league.Tables.All(group))
                Write(page, table);
            foreach (var one in group.Where(one => byZone && one.Zones.Count > 0 && one.All.Scored > 0))
                page.Table(
                    page.Language.ZoneTable(page.Say($"Zones of {one.Contender.Id}", $"Strefy modelu {one.Contender.Id}"), one.Zones));
            page.Line();
            foreach (var remark in League.Remarks(group))
                page.Paragraph(remark.In(page.Language));
            if (League.Remarks(group).Any())
                page.Line();
        }
        foreach (var line in league.Directions().Select(direction => direction.In(page.Language)).Concat(league.Key))
            page.Paragraph(new(line, Tone.Faint));
    }

    private static void Write(Page page, LeagueTable table)
    {
        static Tone ToneOf(Performance one) =>
            one.Discrimination?.Auc < 0.5 ? Tone.Bad : one.Contender.IsBaseline ? Tone.Strong : Tone.Plain;
        GridColumn[] columns =
        [
            .. table.Columns.Select((column, index) =>
                new GridColumn(column.Heading, [.. table.Rows.Select(one => new Phrase(column.Cell(one), ToneOf(one)))])
                {
                    AlignsRight = index > 0,
                }),
        ];

        page.Heading(table.Title);
        page.InParts(columns[..1], columns[1..]);
    }
}

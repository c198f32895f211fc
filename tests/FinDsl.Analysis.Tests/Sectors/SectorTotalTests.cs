using System.Globalization;
using FinDsl.Analysis.Sectors;
using FinDsl.Models;

namespace FinDsl.Analysis.Tests.Sectors;

/// <summary>Works PolishSectors.csv out from the sections' totals, by the method that its comments give.</summary>
public class SectorTotalTests
{
    /// <summary>Neither source has loans repaid.</summary>
    private static readonly IModel[] Ratios = [.. Library.Models.Vocabulary.Ratios.Where(ratio => ratio.Info.Id != "debt_service_cover")];

    [SharedDataFact]
    public void The_shipped_figures_are_current()
    {
        var groups = PolishSectors.Sections.Keys.Select(section => (Name: section, Sections: new[] { section }))
            .Concat(PolishSectors.Groups.Select(group => (Name: group.Key, group.Value.Sections)));
        var rows =
            from named in groups
            from year in new[] { 2023, 2024 }
            let figures = FiguresOf(named.Sections, year).Select(figure => ShippedTable.Cell(figure, "G4"))
            select (string[])[named.Name, $"{year}", .. figures];

        ShippedTable.AssertCurrent("Sectors/PolishSectors.csv", rows.Prepend(["group", "year", .. Ratios.Select(ratio => ratio.Info.Id)]));
    }

    private static IEnumerable<double?> FiguresOf(string[] sections, int year)
    {
        var (flows, balances) = (Sum("totals.csv", sections, year), Sum("gus-2024.csv", sections, year));
        flows["trade_receivables"] = flows["short_term_receivables"];
        flows.Previous = year > 2023 ? Sum("totals.csv", sections, year - 1) : null;

        // The two sources count somewhat different firms, so the one's figures join the other's in proportion to revenue.
        var scale = balances["total_revenue"] / flows["total_revenue"];
        foreach (var (item, amount) in flows.Items.Where(item => balances[item.Key] is null))
            balances[item] = amount * scale;

        // All short-term liabilities are twice the trade payables, and no stand-in for them.
        static double? FigureOf(Verdict verdict) => verdict.Notes.Any(note => note.Name == "trade_payables") ? null : verdict.Score;
        return Ratios.Select(ratio => FigureOf(ratio.Evaluate(flows)) ?? FigureOf(ratio.Evaluate(balances)));
    }

    private static Statement Sum(string file, string[] sections, int year)
    {
        var lines = File.ReadLines(SharedData.PathOf("data/sectors/" + file)).Select(line => line.Split(',')).ToList();
        var rows = lines.Skip(1).Where(row => sections.Contains(row[0]) && row[Array.IndexOf(lines[0], "period")] == $"{year}").ToList();
        var sum = new Statement();
        foreach (var (column, item) in lines[0].Index().Where(_ => rows.Count > 0))
        {
            if (Library.Models.Vocabulary.Inputs.Any(input => input.Name == item))
                sum[item] = rows.Sum(row => double.Parse(row[column], CultureInfo.InvariantCulture));
        }
        return sum;
    }
}

using System.Globalization;

namespace FinDsl.Statements.Tests.Tables;

/// <summary>One company's statements among notes, summaries, other units and other entities give its figures or none.</summary>
public class BuriedStatementsTests : TableTest
{
    private const string Rival = "Rywal S.A.";

    private static readonly string[] Assets = ["fixed_assets", "current_assets", "inventory", "cash", "total_assets"];
    private static readonly string[] Claims =
        ["equity", "long_term_liabilities", "short_term_liabilities", "total_liabilities", "total_equity_and_liabilities"];
    private static readonly string[] Income =
        ["sales", "depreciation", "operating_profit", "interest_expense", "pre_tax_profit", "net_profit"];
    private static readonly string[] Flows = ["operating_cash_flow", "investing_cash_flow"];
    private static readonly string[] Optional = ["cash", "total_liabilities", "depreciation", "interest_expense"];
    private static readonly string[] All = [.. Assets, .. Claims, .. Income, .. Flows];
    private static readonly Dictionary<string, string> Labels =
        Models.Library.Models.Vocabulary.Inputs.ToDictionary(input => input.Name, input => input.Label.Polish);

    private Random _random;

    [Fact]
    public async Task Every_figure_that_is_read_is_the_company_s_and_most_are_read()
    {
        var (written, read, faults) = (0, 0, new List<string>());
        for (var seed = 0; seed < 300; seed++)
        {
            _random = new(seed);
            var (company, items) = (Invent(), All.Where(item => !Optional.Contains(item) || Chance(50)).ToArray());
            var sheets = Bury(company, items);
            var outcome = ReadFile(await WriteWorkbook(sheets));

            var shown = $"Seed {seed}\n{string.Join("\n\n", sheets.Select(sheet => $"[{sheet.Name}]\n{sheet.Text}"))}\n{outcome.Messages}";
            Assert.True(outcome.Taken == Taken.All || outcome.Messages.Contains("--sheet"), shown);
            foreach (var row in outcome.Statements.Where(row => row.Company != Rival))
            {
                var year = int.Parse(row.Period.ToString()[..4], CultureInfo.InvariantCulture);
                var figures = All.Where(item => row[item] is not null).ToList();
                Assert.True(year is 2022 or 2023, shown);
                var wrong = figures.FindAll(item => row[item] != company[2023 - year][item]);
                if (wrong.Count > 0)
                    faults.Add($"{year} {string.Join(", ", wrong.Select(item => $"{item}={row[item]}"))}\n{shown}");
                read += figures.Count(items.Contains);
            }
            written += 2 * items.Length;
        }
        Assert.True(faults.Count == 0, $"{faults.Count} wrong statements. The shortest workbook: {faults.MinBy(fault => fault.Length)}");
        Assert.InRange(read / (double)written, 0.9, 1);
    }

    private static string Table(
        string title, Dictionary<string, double>[] years, IEnumerable<string> items, double unit, int latest = 2023) =>
        string.Join('\n', items
            .Select(item => FormattableString.Invariant($"{Labels[item]};{years[0][item] / unit};{years[1][item] / unit}"))
            .Prepend($"{title}\nPozycja;{latest};{latest - 1}"));

    private bool Chance(int percent) => _random.Next(100) < percent;

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private string[] Some(string[] items, int count) =>
        [.. items.OrderBy(_ => _random.Next()).Take(count).OrderBy(item => Array.IndexOf(All, item))];

    /// <summary>Two years that add up, in whole thousands of złoty.</summary>
    private Dictionary<string, double>[] Invent()
    {
        var size = Pick(3e3, 4e4, 5e5);
        return [Year(), Year()];

        Dictionary<string, double> Year()
        {
            double Share(double whole, double least, double most) => Math.Round(whole * (least + _random.NextDouble() * (most - least)));
            var assets = Share(size, 1, 2);
            var (current, equity, sales) = (Share(assets, 0.2, 0.8), Share(assets, -0.2, 0.7), Share(assets, 0.3, 3));
            var (longTerm, operating, interest) = (Share(assets - equity, 0.1, 0.6), Share(sales, -0.1, 0.2), Share(assets, 0.01, 0.03));
            double[] figures =
            [
                assets - current, current, Share(current, 0.1, 0.5), Share(current, 0.05, 0.3), assets,
                equity, longTerm, assets - equity - longTerm, assets - equity, assets,
                sales, Share(assets, 0.02, 0.08), operating, interest, operating - interest, Share(operating - interest, 0.8, 0.82),
                Share(sales, 0.02, 0.1), -Share(assets, 0.02, 0.1),
            ];
            return All.Zip(figures).ToDictionary(pair => pair.First, pair => 1000 * pair.Second);
        }
    }

    private (string Name, string Text)[] Bury(Dictionary<string, double>[] company, string[] items)
    {
        var (unit, stated) = Pick((1.0, ""), (1.0, "w zł"), (1e3, "w tys. zł"), (1e3, "(dane w tysiącach złotych)"));
        var parts = Pick<(string Title, string[] Items)[]>(
            [("Dane", All)],
            [("Bilans", [.. Assets, .. Claims]), ("Rachunek zysków i strat", Income), ("Przepływy pieniężne", Flows)],
            [("Aktywa", Assets), ("Pasywa", Claims), ("RZiS", Income), ("Cash flow", Flows)]);

        // A title is over the table or on the sheet's tab, and only the first statement is sure to have the unit.
        var isOnTab = Chance(50);
        var tables = parts.Select((part, index) => (
            Name: isOnTab ? part.Title : null,
            Text: Table(
                $"{(isOnTab ? "" : part.Title)}\n{(index == 0 || Chance(50) ? stated : "")}",
                company, part.Items.Intersect(items), unit))).ToList();
        for (var count = _random.Next(1, 6); count > 0; count--)
            tables.Insert(_random.Next(tables.Count + 1), Distraction(company, items, unit));
        return [.. tables.Select((table, index) => ($"{table.Name ?? "Arkusz"} {index}", table.Text))];
    }

    private (string Name, string Text) Distraction(Dictionary<string, double>[] company, string[] items, double unit)
    {
        var (other, headline) = (Invent(), new[] { "total_assets", "equity", "sales", "net_profit" });

        // A note may repeat a figure of the statements beside its own.
        var mixed = company
            .Zip(other, (own, note) => All.ToDictionary(item => item, item => item == "inventory" ? own[item] : note[item])).ToArray();
        var inEuro = company
            .Select(year => year.ToDictionary(figure => figure.Key, figure => Math.Round(figure.Value / 4300) * 1000)).ToArray();
        return _random.Next(11) switch
        {
            0 => ("Nota", Table("Rozliczenie podatku", mixed, ["inventory", .. Some(Optional, 3)], unit)),
            1 => (null, Table($"{_random.Next(7, 40)}. Segmenty działalności", mixed, ["inventory", .. Some(Optional, 2), "sales"], unit)),
            2 => (null, Table(Pick("", "Instrumenty finansowe", "Limit kredytu wynosi 2 mln zł."), other,
                Some(Optional, 2).Except(["total_liabilities"]).DefaultIfEmpty("cash"), unit)),
            3 => (null, Table("Wybrane dane finansowe\nw mln zł", company, headline, 1e6)),
            4 => (null, Table("Wybrane dane finansowe\nw tys. EUR", inEuro, [.. headline, .. Optional], 1e3)),
            5 => ("Prognoza", Table("", other, All, unit, latest: Pick(2024, 2025))),
            6 => (Pick("Średnia branży", "Konkurencja"), Table("", other, Some(All, _random.Next(3, All.Length)), unit)),
            7 => (null, Table("", other, ["total_assets", .. Some(Optional, 2)], unit)),
            8 => (null, Table($"{Rival}\n{Pick("", "w tys. zł")}", other, All, 1e3)),
            9 => (null, Table("", company, items.Intersect([.. Assets, "sales"]), unit == 1 ? 1e3 : 1)),
            _ => (null, Table("", other, Chance(30) ? items : items.Intersect(Pick(Assets, Income)), unit)),
        };
    }
}

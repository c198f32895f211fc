using System.Globalization;
using FinDsl.Compiler.Tests;

namespace FinDsl.Export.Tests;

internal static class Scenarios
{
    public static string PanelFile => SharedData.PathOf("data/tables/panel.csv");

    public static IModel Model(string formula) => Fin.Model(SemanticCase.Declarations + SemanticCase.Model("test", formula));

    /// <summary>Reads lines of comma-separated cells, the first of which names the columns. A word is a category's value.</summary>
    public static StatementTable Table(params IEnumerable<string> lines)
    {
        var rows = lines.Select(line => line.Split(',').Select(cell => cell.Length == 0 ? null : cell).ToArray()).ToArray();
        var table = new StatementTable(rows.Length - 1);
        foreach (var (row, cells) in rows.Skip(1).Index())
        {
            table.SetKey(row, cells[0], cells[1] is null ? default
                : int.TryParse(cells[1], out var year) ? Period.OfYear(year)
                : DateTime.TryParseExact(cells[1], "yyyy-MM-dd", null, default, out var end) ? Period.Ending(end) : Period.Other(cells[1]));
            table.SetCategory(row, "sector", cells[2]);
            for (var column = 3; column < cells.Length; column++)
            {
                if (double.TryParse(cells[column], CultureInfo.InvariantCulture, out var figure))
                    table.Column(rows[0][column])[row] = figure;
                else if (cells[column] is not null)
                    table.SetCategory(row, rows[0][column], cells[column]);
            }
        }
        return table;
    }

    /// <summary>Every library model on the panel, or on its first rows. Every other row also gets an analyst's points.</summary>
    public static IEnumerable<Scenario> Library(int rows = int.MaxValue - 1)
    {
        var table = Table(File.ReadLines(PanelFile).Take(rows + 1));
        var points = Models.Library.Models.Find("bank_modified_points").Info.Inputs
            .Where(input => input.Name.EndsWith("_points", StringComparison.Ordinal));
        foreach (var (index, input) in points.Index())
        {
            for (var row = 0; row < table.Count; row += 2)
                table.Column(input.Name)[row] = 1 + (row + index) % 6;
        }
        return Models.Library.Models.Select(model => new Scenario(model.Info.Id, model, table));
    }

    /// <summary>The table of the language's meaning, with the results that it states.</summary>
    public static IEnumerable<Scenario> Semantic() =>
        from row in SemanticCase.All
        select new Scenario(row.ToString(), Model(row.Formula), Years(row.Figures.Replace("strict", "")), row.Figures.Contains("strict"))
        {
            Stated = Stated([.. row.Expected.Split(' ').Where(word => !word.Contains(':') && !word.Contains('='))]),
            StatedOutputs = StatedOutputs(row.Expected.Split(' ')),
        };

    /// <summary>Scaled amounts that cancel to a bound. A test of the compiler shows that FinDsl's own results are the exact ones.</summary>
    public static IEnumerable<Scenario> Ties(int rows) => ScaledTies.All.Select(tie =>
        new Scenario(tie.Formula, Fin.Model(ScaledTies.Declarations + tie.Model("tie")), StatementTable.From(tie.Statements(rows))));

    /// <summary>Random models on rows that hit their corners. No figure is above <paramref name="largest"/>.</summary>
    public static IEnumerable<Scenario> Random(int count, int rows, double largest = double.MaxValue)
    {
        for (var seed = 0; seed < count; seed++)
        {
            var random = new RandomModels(seed);
            var text = random.Model("random");
            var table = StatementTable.From(random.Statements(rows));
            foreach (var item in table.Items)
            {
                foreach (ref var figure in table.Column(item))
                    figure = Math.Min(figure, largest);
            }
            yield return new($"seed {seed}, {text}", Fin.Model(RandomModels.Declarations + text), table, Strict: seed % 5 == 4);
        }
    }

    /// <summary>Periods and keys of every kind, each row with a figure that tells which it is.</summary>
    public static IEnumerable<Scenario> OtherRows()
    {
        string[] keys =
        [
            "years,2024,trade", "years,2021,trade", "years,2023,trade", "years,2023,trade", "one,2024,trade",
            "dates,2023-03-31,trade", "dates,2024-03-31,trade", "dates,2024-12-31,trade", "dates,2025-04-08,",
            "weeks,2022-12-31,", "weeks,2024-01-06,", "weeks,2025-01-04,",
            "mixed,2022,", "mixed,2023-06-30,", "mixed,2023,", "mixed,2023-12-31,trade", "mixed,2024,trade", "mixed,2024-06-30,",
            "near,2023-02-26,", "near,2023-03-02,", "near,2023-03-05,", "near,2024-02-29,", "near,2024-03-04,",
            "other,2023/Q3,trade", "other,2024/Q3,trade", "other,2024-02-30,trade", "other,,trade", "other,2023,trade",
            ",2023,trade", ",2024,trade", ",,trade", ",,", "it's,2024/Q3,trade",
        ];
        static string Figures(int row) => (row % 7) switch { 3 => $",,{row}", 6 => ",,", _ => $",{row}," };
        var table = Table(["company,period,sector,a,b", .. keys.Select((key, row) => key + Figures(row))]);
        string[] functions = ["prev", "avg", "series_min", "series_max", "peer_min", "peer_max", "peer_mean", "peer_median"];
        return functions.Select(function => new Scenario(function, Model($"{function}(guessed)"), table)).Concat(PeriodYears());
    }

    /// <summary>The year in which each kind of period ends, and one that is given.</summary>
    private static IEnumerable<Scenario> PeriodYears()
    {
        (string Period, string Given, double? Year)[] cases =
        [
            ("2024", "", 2024), ("2023-03-31", "", 2023), ("2025/Q3", "", 2025), ("III kw. 2022 r.", "", 2022), ("9M 2021", "", 2021),
            ("2023-11-01 - 2024-01-31", "", 2024), ("Q1 2022/23", "", null), ("2023.5", "", null), ("", "", null),
            ("2024", "2019", 2019), ("", "2019", 2019),
        ];
        var model = Model("period_year");
        return cases.Select(one =>
            new Scenario($"period_year of {one}", model, Table("company,period,sector,period_year", $"x,{one.Period},,{one.Given}"))
            {
                Stated = (one.Year, null, one.Year is null ? "not_computable" : "ok"),
            }).Append(new("period_year before", Model("prev(period_year) / 2"), Table("company,period,sector", "x,2023,", "x,2024,"))
            {
                Stated = (1011.5, null, "ok"),
            });
    }

    private static StatementTable Years(string figures)
    {
        var years = figures.Split(';').Select(Fin.Statement).ToList();
        foreach (var (index, year) in years.Index())
            (year.Company, year.Period) = ("firm", Period.OfYear(2020 + index));
        return StatementTable.From(years);
    }

    private static double?[] StatedOutputs(string[] words) =>
        [.. words.Where(word => word.Contains('=')).Select(word => Result.Number(word.Split('=')[1] is [_, ..] value ? value : null))];

    private static (double?, string, string) Stated(string[] words) => words switch
    {
        [var status] => (null, null, status),
        _ => (double.Parse(words[0], CultureInfo.InvariantCulture), words.Length == 3 ? words[1] : null, words[^1]),
    };
}

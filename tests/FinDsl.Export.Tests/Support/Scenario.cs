using System.Globalization;

namespace FinDsl.Export.Tests;

/// <summary>A row's outputs. They are equal to others that are as near as scores must be.</summary>
internal sealed record Figures(double?[] Values)
{
    public bool Equals(Figures other) => Values.Length == other.Values.Length && Values.Zip(other.Values, Result.Near).All(near => near);

    public override int GetHashCode() => Values.Length;

    public override string ToString() => $"[{string.Join(", ", Values)}]";
}

/// <summary>A row of results, as the SQL gives it.</summary>
internal sealed record Result(string Company, string Period, double? Score, string Zone, string Signal, string Status)
{
    public Figures Outputs { get; init; } = new([]);

    public static Result Of(string[] cells) =>
        new(cells[0], cells[1], Number(cells[2]), cells[3], cells[4], cells[5]) { Outputs = new([.. cells[6..].Select(Number)]) };

    /// <summary>A boolean is 1 or 0.</summary>
    public static double? Number(string cell) => cell is null ? null
        : bool.TryParse(cell, out var holds) ? Convert.ToDouble(holds)
        : double.Parse(cell, CultureInfo.InvariantCulture);

    public bool Matches(Result other) => this with { Score = null } == other with { Score = null } && Near(Score, other.Score);

    public static bool Near(double? a, double? b) => a == b || Math.Abs((a - b) ?? double.NaN) <= 1e-12 * Math.Max(1, Math.Abs(a ?? 0));
}

/// <summary>A model on a table, and what must come of it: by default, what FinDsl's own engines give.</summary>
internal sealed record Scenario(string Name, IModel Model, StatementTable Table, bool Strict = false)
{
    /// <summary>The last row's score, zone and status, where they are known from elsewhere.</summary>
    public (double? Score, string Zone, string Status)? Stated { get; init; }

    /// <summary>The last row's outputs, where they are known from elsewhere.</summary>
    public double?[] StatedOutputs { get; init; }

    public List<Result> Expected()
    {
        var scores = Model.Evaluate(Table, Strict);
        var results = Enumerable.Range(0, Table.Count).Select(row => new Result(
            Table.CompanyAt(row),
            Table.PeriodAt(row).IsKnown ? Table.PeriodAt(row).ToString() : null,
            scores.ScoreAt(row),
            scores.ZoneAt(row)?.Name,
            scores.ZoneAt(row)?.Signal.Spelled(),
            scores.StatusAt(row).Spelled())
        {
            Outputs = new([.. Model.Info.Outputs.Select(output => scores.OutputAt(row, output.Name))]),
        }).ToList();
        if (Stated is var (score, zone, status))
            results[^1] = results[^1] with { Score = score, Zone = zone, Status = status };
        if (StatedOutputs is not null)
            results[^1] = results[^1] with { Outputs = new(StatedOutputs) };
        return results;
    }

    /// <summary>The first difference, or null. Rows with the same company and period must keep their order.</summary>
    public string Difference(IEnumerable<Result> results)
    {
        static List<Result> Sorted(IEnumerable<Result> rows) => [.. rows.OrderBy(row => row.Company).ThenBy(row => row.Period)];
        var (expected, actual) = (Sorted(Expected()), Sorted(results));
        return expected.Count != actual.Count
            ? $"{Name}: {actual.Count} rows, not {expected.Count}"
            : expected.Zip(actual).Where(pair => !pair.First.Matches(pair.Second))
                .Select(pair => $"{Name}{(Strict ? ", strict" : "")}:\n  expected {pair.First}\n  but got {pair.Second}").FirstOrDefault();
    }

    public static void AssertNone(IEnumerable<string> differences)
    {
        var all = differences.ToList();
        Assert.NotEmpty(all);
        Assert.True(all.TrueForAll(one => one is null), $"{all.Count(one => one is not null)} of {all.Count} differ:\n"
            + string.Join('\n', all.OfType<string>().Take(5)));
    }
}

using System.Globalization;

namespace FinDsl.Compiler.Tests;

/// <summary>A formula whose large terms cancel, and the figures that put it exactly on a bound.</summary>
/// <param name="Formula">Rises with <c>m</c>.</param>
/// <param name="Bound">What it is compared with.</param>
/// <param name="Figures">From two random amounts up to half a billion złoty, in decimal arithmetic.</param>
/// <param name="Steps">The named values that it reads.</param>
internal sealed record ScaledTies(
    string Formula, string Bound, Func<decimal, decimal, (decimal M, decimal N, decimal K)> Figures, string Steps = "")
{
    public const string Declarations = "input m: money input n: money input k: money input s: money input rate: number\n";

    /// <summary>In every row <c>rate</c> is 0.717 and <c>s</c> is 1,200.36.</summary>
    public static IReadOnlyList<ScaledTies> All { get; } =
    [
        new("0.717 * m - 0.717 * n", "0.00717 PLN", (x, _) => (x + 0.01m, x, 0)),
        new("m * 0.717 - n * 0.717", "885.18669 PLN", (x, _) => (x + 1234.57m, x, 0)),
        new("0.717 * m + 0.717 * n", "0.00717 PLN", (x, _) => (x + 0.01m, -x, 0)),
        new("0.7171717 * m - 0.7171717 * n", "0.007171717 PLN", (x, _) => (x + 0.01m, x, 0)),
        new("0.717 * m - 0.717 * n - 0.717 * k", "0", (x, y) => (x + y, x, y)),
        new("0.717 * n + 0.717 * m - 0.717 * k", "0.02151 PLN", (x, y) => (y + 0.03m, x, x + y)),
        new("0.717 * m - 0.717 * n - 0.00717 PLN", "0", (x, _) => (x + 0.01m, x, 0)),
        new("0.717 * m - 0.239 * n - 0.478 * k", "0.00717 PLN", (x, _) => (x + 0.01m, x, x)),
        new("0.717 * m + 0.283 * n - k", "0.00717 PLN", (x, _) => (x + 0.01m, x, x)),
        new("m / 16 - n / 16", "0.000625 PLN", (x, _) => (x + 0.01m, x, 0)),
        new("(m / 7 - n / 7) * 7", "0.01 PLN", (x, _) => (x + 0.01m, x, 0)),
        new("m / 12 - n / 12 - k / 12", "0", (x, y) => (x + y, x, y)),
        new("m / 1_000 PLN - n / 1_000 PLN", "0.00001", (x, _) => (x + 0.01m, x, 0)),
        new("m * rate - n * rate", "0.00717 PLN", (x, _) => (x + 0.01m, x, 0)),
        new("m * rate - n * rate - k * rate", "0", (x, y) => (x + y, x, y)),
        new("m * 360 / s - n * 360 / s", "30", (x, _) => (x + 100.03m, x, 0)),
        new("m / s - n / s - k / s", "0", (x, y) => (x + y, x, y)),
        new("max(0.717 * m, 0) - abs(0.717 * n)", "0.00717 PLN", (x, _) => (x + 0.01m, x, 0)),
        new("x - y", "0.00717 PLN", (x, _) => (x + 0.01m, x, 0), "amount x = 0.717 * m amount y = 0.717 * n"),
        new("x - y", "30", (x, _) => (x + 100.03m, x, 0), "ratio x = m * 360 / s ratio y = n * 360 / s"),
    ];

    /// <summary>The rows are in turn a grosz below the bound, on it, and a grosz above.</summary>
    public static int SideOf(int row) => row % 3 - 1;

    public string Model(string id) =>
        $"model {id} {{ {Steps} score = table {Formula} {{ < {Bound} -> -1 = {Bound} -> 0 > {Bound} -> 1 }} }}\n";

    public List<Statement> Statements(int rows)
    {
        var random = new Random(717);
        decimal Amount() => random.NextInt64(1, 5 * (long)Math.Pow(10, random.Next(4, 11))) / 100m;
        return [.. Enumerable.Range(0, rows).Select(row =>
        {
            var (m, n, k) = Figures(Amount(), Amount());
            return new Statement
            {
                Company = row.ToString("D4", CultureInfo.InvariantCulture),
                ["m"] = (double)(m + SideOf(row) * 0.01m),
                ["n"] = (double)n,
                ["k"] = (double)k,
                ["s"] = 1200.36,
                ["rate"] = 0.717,
            };
        })];
    }
}

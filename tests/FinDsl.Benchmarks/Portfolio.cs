using System.Reflection;
using FinDsl.Compiler;

namespace FinDsl.Benchmarks;

/// <summary>Invented companies of mixed sectors, with every figure given, spread over all zones.</summary>
internal sealed class Portfolio
{
    /// <summary>Few enough for a model's columns to stay in the core's own cache.</summary>
    public const int InCache = 8192;

    /// <summary>
    /// For code that branches on the data. A branch predictor learns a smaller portfolio by heart, which no real one allows.
    /// </summary>
    public const int Unpredictable = 65_536;

    private const BindingFlags AnyCase = BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase;

    private static readonly string[] SectorNames = ["production", "construction", "trade", "services"];

    // Each figure as a range of shares of total assets.
    private static readonly (string Item, double Low, double High)[] Shares =
    [
        ("total_assets", 1, 1), ("current_assets", 0.2, 0.8), ("short_term_liabilities", 0.1, 0.6), ("retained_earnings", -0.3, 0.4),
        ("ebit", -0.15, 0.2), ("equity", 0.05, 0.7), ("total_liabilities", 0.3, 0.95), ("sales", 0.3, 3), ("inventory", 0, 0.25),
        ("unsaleable_inventory", 0, 0.001), ("operating_costs", 0.5, 3), ("short_term_receivables", 0.02, 0.4),
        ("overdue_receivables", 0, 0.01), ("sales_and_equivalents", 0.5, 3), ("short_term_loans", 0, 0.1), ("profit_on_sales", -0.2, 0.2),
        ("operating_revenue", 0.5, 3), ("investing_cash_flow", -0.2, 0.1), ("total_revenue", 0.5, 3), ("net_profit", -0.2, 0.2),
        ("prior_years_profit", -0.3, 0.2), ("income_tax", 0, 0.03),
    ];

    private readonly Dictionary<string, double[]> _columns = [];

    public Portfolio(int rows, int sectors = 4)
    {
        Table = new(rows);
        var random = new Random(1);
        var sizes = Enumerable.Range(0, rows).Select(_ => Math.Pow(10, 5 + 3 * random.NextDouble())).ToArray();
        foreach (var (item, low, high) in Shares)
        {
            _columns[item] = [.. sizes.Select(size => Math.Round(size * (low + (high - low) * random.NextDouble()), 2))];
            _columns[item].CopyTo(Table.Column(item));
        }
        Sectors = [.. sizes.Select(_ => SectorNames[random.Next(sectors)])];
        for (var row = 0; row < rows; row++)
            Table.SetCategory(row, "sector", Sectors[row]);
    }

    public StatementTable Table { get; }

    public string[] Sectors { get; }

    public double[] this[string item] => _columns[item];

    public static IModel Interpret(string libraryModel) =>
        FinCompiler.Compile(new FinSource("m.fin", $"model m extends {libraryModel} {{ }}")).Models[0];

    public Statement StatementAt(int row)
    {
        var statement = new Statement { Sector = Sectors[row] };
        foreach (var (item, column) in _columns)
            statement[item] = column[row];
        return statement;
    }

    /// <summary>The companies as a generated model's <c>Input</c>.</summary>
    public T[] Inputs<T>()
        where T : struct => [.. Sectors.Select((sector, row) =>
        {
            object input = default(T);
            foreach (var (item, column) in _columns)
                typeof(T).GetProperty(item.Replace("_", ""), AnyCase)?.SetValue(input, column[row]);
            var property = typeof(T).GetProperty("Sector");
            property.SetValue(input, Enum.Parse(property.PropertyType, sector, ignoreCase: true));
            return (T)input;
        })];

    /// <summary>A comparison means nothing unless both sides give the same answers.</summary>
    public static IEnumerable<double> ScoresOf(ScoreTable results) =>
        Enumerable.Range(0, results.Count).Select(row => results.ScoreAt(row) ?? double.NaN);

    public static IEnumerable<TZone> ZonesOf<TZone>(ScoreTable results)
        where TZone : struct, Enum =>
        Enumerable.Range(0, results.Count).Select(row => Enum.Parse<TZone>(results.ZoneAt(row).Name.Replace("_", ""), ignoreCase: true));

    public static void RequireSame<T>(string side, IEnumerable<T> expected, IEnumerable<T> actual)
    {
        if (!expected.SequenceEqual(actual) || !expected.Distinct().Skip(1).Any())
            throw new InvalidOperationException($"{side} does not give the same results as the generated code.");
    }
}

using BenchmarkDotNet.Attributes;
using FinDsl.Models;
using Sector = FinDsl.Models.BankCActivity.Sector;

namespace FinDsl.Benchmarks;

/// <summary>Bank C's point tables over companies of mixed sectors. Times are for one row.</summary>
public class BankCBatch
{
    private const int Rows = Portfolio.InCache;

    private static readonly Portfolio Companies = new(Rows);
    private readonly IModel _interpreted = Portfolio.Interpret("bank_c_activity");

    private readonly double[] _inventory = Companies["inventory"], _unsaleable = Companies["unsaleable_inventory"];
    private readonly double[] _costs = Companies["operating_costs"], _receivables = Companies["short_term_receivables"];
    private readonly double[] _overdue = Companies["overdue_receivables"], _sales = Companies["sales_and_equivalents"];
    private readonly double[] _shortTerm = Companies["short_term_liabilities"], _loans = Companies["short_term_loans"];
    private readonly ChangingSectors<Sector> _sectors = new(Companies);
    private readonly double[] _scores = new double[Rows];
    private readonly Status[] _statuses = new Status[Rows];

    /// <summary>The points of a company, as a developer would write the tables down.</summary>
    internal static double Points(Sector sector, double inventory, double receivables, double payables) => sector switch
    {
        Sector.Services or Sector.Forwarding => Grade(inventory, 0.45, 2.35, 3.55, 4.75, 11.05)
            + Grade(receivables, 31.5, 45.5, 52.5, 60.5, 85.5) + Grade(payables, 26.5, 39.5, 46.5, 56.5, 95.5),
        Sector.Construction => Grade(inventory, 2.5, 12.5, 18.5, 26.5, 54.5)
            + Grade(receivables, 53.5, 74.5, 86.5, 96.5, 128.5) + Grade(payables, 58.5, 85.5, 98.5, 113.5, 171.5),
        Sector.Production => Grade(inventory, 9.5, 22.5, 31.5, 39.5, 66.5)
            + Grade(receivables, 34.5, 51.5, 58.5, 68.5, 95.5) + Grade(payables, 37.5, 61.5, 76.5, 93.5, 151.5),
        Sector.Trade => Grade(inventory, 13.5, 22.5, 26.5, 32.5, 50.5)
            + Grade(receivables, 8.5, 19.5, 28.5, 38.5, 67.5) + Grade(payables, 31.5, 46.5, 56.5, 68.5, 107.5),
        _ => double.NaN,
    };

    [GlobalSetup]
    public void CheckThatAllAgree()
    {
        Generated();
        var expected = _scores.ToArray();
        Array.Clear(_scores);
        _sectors.Reset();
        HandWrittenScalar();
        Portfolio.RequireSame(nameof(HandWrittenScalar), expected, _scores);
        Portfolio.RequireSame(nameof(Interpreter), expected, Portfolio.ScoresOf(Interpreter()));
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Rows)]
    public void Generated() => BankCActivity.EvaluateBatch(
        new()
        {
            Inventory = _inventory,
            UnsaleableInventory = _unsaleable,
            OperatingCosts = _costs,
            ShortTermReceivables = _receivables,
            OverdueReceivables = _overdue,
            SalesAndEquivalents = _sales,
            ShortTermLiabilities = _shortTerm,
            ShortTermLoans = _loans,
            Sector = _sectors.Next(),
        },
        _scores,
        default,
        _statuses);

    [Benchmark(OperationsPerInvoke = Rows)]
    public ScoreTable Interpreter() => _interpreted.Evaluate(Companies.Table);

    /// <summary>No checks for unknowns.</summary>
    [Benchmark(OperationsPerInvoke = Rows)]
    public void HandWrittenScalar()
    {
        var sectors = _sectors.Next();
        for (var row = 0; row < Rows; row++)
        {
            _scores[row] = Points(
                sectors[row],
                (_inventory[row] - _unsaleable[row]) * 360 / _costs[row],
                (_receivables[row] - _overdue[row]) * 360 / _sales[row],
                (_shortTerm[row] - _loans[row]) * 360 / _costs[row]);
        }
    }

    // Rounding is folded into the bounds, as the compiler does it, and the edge tolerance into one subtraction.
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    private static int Grade(double days, double first, double second, double third, double fourth, double fifth) =>
        days < first - 1e-11 ? 1 : days < second - 1e-11 ? 2 : days < third - 1e-11 ? 3
        : days < fourth - 1e-11 ? 4 : days < fifth - 1e-11 ? 5 : 6;
}

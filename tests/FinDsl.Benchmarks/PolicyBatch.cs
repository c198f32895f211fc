using BenchmarkDotNet.Attributes;
using Collateral = FinDsl.Benchmarks.CreditPolicy.Collateral;
using Management = FinDsl.Benchmarks.CreditPolicy.Management;
using Zone = FinDsl.Benchmarks.CreditPolicy.Zone;

namespace FinDsl.Benchmarks;

/// <summary>The sample credit policy, with its second model, its three caps and its four outputs. Times are for one row.</summary>
public class PolicyBatch
{
    private const int Rows = Portfolio.Unpredictable;

    private static readonly Portfolio Companies = new(Rows);

    // By the code of the management, and then by the zone's, from E to A.
    private static readonly double[] PeoplePoints = [double.NaN, 100, 50, 0];
    private static readonly double[] Defaults = [double.NaN, 0.3, 0.08, 0.02, 0.004, 0.0003];
    private static readonly double[] SharesOfEquity = [double.NaN, 0, 0, 0.05, 0.15, 0.25];
    private static readonly double[] Margins = [400, 650, 1000, 220, 400, 650, 100, 220, 400, 75, 100, 220, 60, 75, 100];

    private readonly double[] _profit = Companies["net_profit"], _assets = Companies["total_assets"], _sales = Companies["sales"];
    private readonly double[] _current = Companies["current_assets"], _shortTerm = Companies["short_term_liabilities"];
    private readonly double[] _inventory = Companies["inventory"], _onSales = Companies["profit_on_sales"];
    private readonly double[] _equity, _currentLiabilities, _longTerm, _daysPastDue, _arrears;
    private readonly Management[] _management;
    private readonly Collateral[] _collateral;
    private readonly double[] _scores = new double[Rows], _pd = new double[Rows], _limits = new double[Rows];
    private readonly double[] _margins = new double[Rows], _inDefault = new double[Rows];
    private readonly Zone[] _zones = new Zone[Rows];
    private readonly Status[] _statuses = new Status[Rows];

    /// <summary>One company in twenty has no equity, one in ten pays late, and one in fifty owes tax.</summary>
    public PolicyBatch()
    {
        var random = new Random(2);
        T[] Column<T>(Func<int, T> value) => [.. Enumerable.Range(0, Rows).Select(value)];
        _equity = Column(row => Companies["equity"][row] * (random.Next(20) == 0 ? -1 : 1));
        _currentLiabilities = Column(row => Math.Round(_shortTerm[row] * (1 + 0.1 * random.NextDouble()), 2));
        _longTerm = Column(row => Math.Round(_assets[row] * 0.3 * random.NextDouble(), 2));
        _daysPastDue = Column(_ => random.Next(10) == 0 ? random.Next(1, 150) : 0.0);
        _arrears = Column(_ => random.Next(50) == 0 ? 1.0 : 0.0);
        _management = Column(_ => (Management)random.Next(1, 4));
        _collateral = Column(_ => (Collateral)random.Next(1, 4));
    }

    [GlobalSetup]
    public void CheckThatAllAgree()
    {
        List<(Zone, double, double, double, double)> Results() =>
            [.. _zones.Select((zone, row) => (zone, _pd[row], _limits[row], _margins[row], _inDefault[row]))];
        Generated();
        var expected = Results();
        Array.Clear(_zones);
        HandWrittenScalar();
        Portfolio.RequireSame(nameof(HandWrittenScalar), expected, Results());
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Rows)]
    public void Generated() => CreditPolicy.EvaluateBatch(
        new()
        {
            NetProfit = _profit,
            TotalAssets = _assets,
            Equity = _equity,
            CurrentAssets = _current,
            CurrentLiabilities = _currentLiabilities,
            ShortTermLiabilities = _shortTerm,
            Inventory = _inventory,
            LongTermLiabilities = _longTerm,
            ProfitOnSales = _onSales,
            Sales = _sales,
            DaysPastDue = _daysPastDue,
            TaxArrears = _arrears,
            Management = _management,
            Collateral = _collateral,
        },
        _scores,
        _zones,
        _statuses,
        pd: _pd,
        limit: _limits,
        margin: _margins,
        inDefault: _inDefault);

    /// <summary>No checks for unknowns. Tables are looked up, and the bounds of the zones are counted.</summary>
    [Benchmark(OperationsPerInvoke = Rows)]
    public void HandWrittenScalar()
    {
        for (var row = 0; row < Rows; row++)
        {
            var (assets, equity, sales) = (_assets[row], _equity[row], _sales[row]);
            var (roa, equityRatio, currentRatio) = (_profit[row] / assets, equity / assets, _current[row] / _currentLiabilities[row]);
            var profit = Math.Clamp(30 + roa * (roa < 0 ? 600 : 700), 0, 100);
            var capital = equityRatio < 0.1 ? 0 : equityRatio < 0.3 ? 50 : 100;
            var liquidity = Math.Clamp(60 + (currentRatio - 1.2) * (currentRatio < 1.2 ? 150 : 50), 0, 100);
            var poznanski = 3.562 * roa + 1.588 * ((_current[row] - _inventory[row]) / _shortTerm[row])
                + 4.288 * ((equity + _longTerm[row]) / assets) + 6.719 * (_onSales[row] / sales) - 2.368;
            var score = 0.25 * profit + 0.25 * capital + 0.2 * liquidity + 0.2 * PeoplePoints[(int)_management[row]]
                + (poznanski > 0 ? 10 : 0);

            var zone = 1 + (score >= 30 ? 1 : 0) + (score >= 50 ? 1 : 0) + (score >= 65 ? 1 : 0) + (score >= 85 ? 1 : 0);
            var inDefault = _daysPastDue[row] > 90 || _arrears[row] == 1;
            var best = inDefault ? Zone.E : equity <= 0 ? Zone.D : _daysPastDue[row] > 30 ? Zone.C : Zone.A;
            zone = Math.Min(zone, (int)best);

            _scores[row] = score;
            _zones[row] = (Zone)zone;
            _pd[row] = Defaults[zone];
            _limits[row] = Math.Floor(Math.Min(SharesOfEquity[zone] * equity, sales / 12) / 1000) * 1000;
            _margins[row] = Margins[3 * (zone - 1) + (int)_collateral[row] - 1];
            _inDefault[row] = inDefault ? 1 : 0;
        }
    }
}

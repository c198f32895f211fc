using BenchmarkDotNet.Attributes;
using FinDsl.Models;
using Sector = FinDsl.Models.Holda2007Logit.Sector;
using Zone = FinDsl.Models.Holda2007Logit.Zone;

namespace FinDsl.Benchmarks;

/// <summary>Hołda's logit, with a formula for each of three sectors, over companies of all three. Times are for one row.</summary>
public class HoldaLogitBatch
{
    private const int Rows = Portfolio.InCache;

    private static readonly Portfolio Companies = new(Rows, sectors: 3);
    private readonly IModel _interpreted = Portfolio.Interpret("holda_2007_logit");

    private readonly double[] _onSales = Companies["profit_on_sales"], _operating = Companies["operating_revenue"];
    private readonly double[] _current = Companies["current_assets"], _shortTerm = Companies["short_term_liabilities"];
    private readonly double[] _liabilities = Companies["total_liabilities"], _assets = Companies["total_assets"];
    private readonly double[] _investing = Companies["investing_cash_flow"], _receivables = Companies["short_term_receivables"];
    private readonly double[] _tax = Companies["income_tax"], _revenue = Companies["total_revenue"];
    private readonly double[] _profit = Companies["net_profit"], _prior = Companies["prior_years_profit"];
    private readonly ChangingSectors<Sector> _sectors = new(Companies);
    private readonly double[] _scores = new double[Rows];
    private readonly Zone[] _zones = new Zone[Rows];
    private readonly Status[] _statuses = new Status[Rows];

    [GlobalSetup]
    public void CheckThatAllAgree()
    {
        Generated();
        var expected = _zones.ToArray();
        Array.Clear(_zones);
        _sectors.Reset();
        HandWrittenScalar();
        Portfolio.RequireSame(nameof(HandWrittenScalar), expected, _zones);
        Portfolio.RequireSame(nameof(Interpreter), expected, Portfolio.ZonesOf<Zone>(Interpreter()));
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Rows)]
    public void Generated() => Holda2007Logit.EvaluateBatch(
        new()
        {
            ProfitOnSales = _onSales,
            OperatingRevenue = _operating,
            CurrentAssets = _current,
            ShortTermLiabilities = _shortTerm,
            TotalLiabilities = _liabilities,
            TotalAssets = _assets,
            InvestingCashFlow = _investing,
            ShortTermReceivables = _receivables,
            TotalRevenue = _revenue,
            NetProfit = _profit,
            PriorYearsProfit = _prior,
            IncomeTax = _tax,
            Sector = _sectors.Next(),
        },
        _scores,
        _zones,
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
            var logit = sectors[row] switch
            {
                Sector.Production => 1.659 + 16.609 * (_onSales[row] / _operating[row]) + 2.442 * (_current[row] / _shortTerm[row])
                    - 5.40 * (_liabilities[row] / _assets[row]),
                Sector.Construction => 3.847 - 10.365 * (_investing[row] / _assets[row])
                    - 0.041 * (_receivables[row] * 365 / _revenue[row])
                    + 7.524 * ((_profit[row] + _prior[row]) / _shortTerm[row]),
                _ => -1.9248 + 6.9366 * ((_profit[row] + _prior[row] + _tax[row]) / _assets[row])
                    + 2.1394 * (_current[row] / _shortTerm[row]),
            };
            _scores[row] = 1 / (1 + Math.Exp(-logit));
            _zones[row] = (Zone)(1 + (_scores[row] > 0.5 ? 1 : 0));
        }
    }
}

using System.Numerics;
using System.Runtime.Intrinsics;
using BenchmarkDotNet.Attributes;
using FinDsl.CodeGeneration;
using FinDsl.Models;
using Zone = FinDsl.Models.AltmanZPrime.Zone;

namespace FinDsl.Benchmarks;

/// <summary>Altman's Z' with its zone, over columns in cache, on one thread. Times are for one row.</summary>
public class AltmanBatch
{
    private const int Rows = Portfolio.InCache;

    private static readonly Portfolio Companies = new(Rows);

    private readonly double[] _currentAssets = Companies["current_assets"], _shortTerm = Companies["short_term_liabilities"];
    private readonly double[] _assets = Companies["total_assets"], _retained = Companies["retained_earnings"], _ebit = Companies["ebit"];
    private readonly double[] _equity = Companies["equity"], _liabilities = Companies["total_liabilities"], _sales = Companies["sales"];
    private readonly IModel _interpreted = Portfolio.Interpret("altman_z_prime");
    private readonly double[] _scores = new double[Rows];
    private readonly Zone[] _zones = new Zone[Rows];
    private readonly long[] _wideZones = new long[Rows];
    private readonly Status[] _statuses = new Status[Rows];
    private readonly ExpressionEngines _engines;

    public AltmanBatch() => _engines = new(Companies);

    [GlobalSetup]
    public void CheckThatAllAgree()
    {
        Generated();
        var expected = _zones.ToArray();
        foreach (var side in new[] { HandWrittenScalar, DynamicExpresso, NCalc, RulesEngine })
        {
            Array.Clear(_zones);
            side();
            Portfolio.RequireSame(side.Method.Name, expected, _zones);
        }
        HandWrittenVector();
        Portfolio.RequireSame(nameof(HandWrittenVector), expected, _wideZones.Select(zone => (Zone)zone));
        Portfolio.RequireSame(nameof(Interpreter), expected, Portfolio.ZonesOf<Zone>(Interpreter()));
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Rows)]
    public void Generated() => AltmanZPrime.EvaluateBatch(
        new()
        {
            CurrentAssets = _currentAssets,
            ShortTermLiabilities = _shortTerm,
            TotalAssets = _assets,
            RetainedEarnings = _retained,
            Ebit = _ebit,
            Equity = _equity,
            TotalLiabilities = _liabilities,
            Sales = _sales,
        },
        _scores,
        _zones,
        _statuses);

    [Benchmark(OperationsPerInvoke = Rows)]
    public ScoreTable Interpreter() => _interpreted.Evaluate(Companies.Table);

    /// <summary>No branches, and no checks for unknowns.</summary>
    [Benchmark(OperationsPerInvoke = Rows)]
    public void HandWrittenScalar()
    {
        for (var row = 0; row < Rows; row++)
        {
            var assets = _assets[row];
            var score = 0.717 * ((_currentAssets[row] - _shortTerm[row]) / assets) + 0.847 * (_retained[row] / assets)
                + 3.107 * (_ebit[row] / assets) + 0.420 * (_equity[row] / _liabilities[row]) + 0.998 * (_sales[row] / assets);
            _scores[row] = score;
            _zones[row] = ZoneOf(score);
        }
    }

    /// <summary>As wide as the generated code, with no checks for unknowns, and the zone left as wide as the score.</summary>
    [Benchmark(OperationsPerInvoke = Rows)]
    public void HandWrittenVector()
    {
        if (Lanes.AreWide)
            InWideVectors();
        else
            InDefaultVectors();
    }

    [Benchmark(OperationsPerInvoke = Rows)]
    public void DynamicExpresso()
    {
        var formula = _engines.Expresso;
        for (var row = 0; row < Rows; row++)
        {
            _scores[row] = formula(
                _currentAssets[row], _shortTerm[row], _assets[row], _retained[row], _ebit[row],
                _equity[row], _liabilities[row], _sales[row]);
            _zones[row] = ZoneOf(_scores[row]);
        }
    }

    [Benchmark(OperationsPerInvoke = Rows)]
    public void NCalc()
    {
        for (var row = 0; row < Rows; row++)
            _zones[row] = ZoneOf(_scores[row] = _engines.NCalcScore(row));
    }

    [Benchmark(OperationsPerInvoke = Rows)]
    public void RulesEngine()
    {
        for (var row = 0; row < Rows; row++)
            _zones[row] = _engines.RulesZone(row);
    }

    private void InWideVectors()
    {
        for (var row = 0; row < Rows; row += Vector512<double>.Count)
        {
            Vector512<double> At(double[] column) => Vector512.LoadUnsafe(ref column[row]);
            var assets = At(_assets);
            var score = 0.717 * ((At(_currentAssets) - At(_shortTerm)) / assets) + 0.847 * (At(_retained) / assets)
                + 3.107 * (At(_ebit) / assets) + 0.420 * (At(_equity) / At(_liabilities)) + 0.998 * (At(_sales) / assets);
            score.StoreUnsafe(ref _scores[row]);
            var isGrey = Vector512.GreaterThanOrEqual(score, Vector512.Create(1.23)).AsInt64();
            var isSafe = Vector512.GreaterThan(score, Vector512.Create(2.90)).AsInt64();
            (Vector512<long>.One - isGrey - isSafe).StoreUnsafe(ref _wideZones[row]);
        }
    }

    private void InDefaultVectors()
    {
        for (var row = 0; row < Rows; row += Vector<double>.Count)
        {
            Vector<double> At(double[] column) => Vector.LoadUnsafe(ref column[row]);
            var assets = At(_assets);
            var score = 0.717 * ((At(_currentAssets) - At(_shortTerm)) / assets) + 0.847 * (At(_retained) / assets)
                + 3.107 * (At(_ebit) / assets) + 0.420 * (At(_equity) / At(_liabilities)) + 0.998 * (At(_sales) / assets);
            score.StoreUnsafe(ref _scores[row]);
            (Vector<long>.One - Vector.GreaterThanOrEqual(score, new(1.23)) - Vector.GreaterThan(score, new(2.90)))
                .StoreUnsafe(ref _wideZones[row]);
        }
    }

    private static Zone ZoneOf(double score) => (Zone)(1 + (score >= 1.23 ? 1 : 0) + (score > 2.90 ? 1 : 0));
}

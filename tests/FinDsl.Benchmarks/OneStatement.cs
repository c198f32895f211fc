using BenchmarkDotNet.Attributes;
using FinDsl.Models;

namespace FinDsl.Benchmarks;

/// <summary>Altman's Z', loaded at run time, on one <see cref="Statement"/> at a time. Every side starts from the statement.</summary>
public class OneStatement
{
    private const int Rows = 1024;

    private readonly IModel _loaded = Portfolio.Interpret("altman_z_prime");
    private readonly Statement[] _statements;
    private readonly ExpressionEngines _engines;

    public OneStatement()
    {
        var companies = new Portfolio(Rows);
        _engines = new(companies);
        _statements = [.. Enumerable.Range(0, Rows).Select(companies.StatementAt)];
    }

    [GlobalSetup]
    public void CheckThatAllAgree()
    {
        var results = _statements.Select(statement => AltmanZPrime.EvaluateStatement(statement)).ToList();
        var scores = results.ConvertAll(result => result.Score.Value);
        Portfolio.RequireSame("The loaded model", scores, _statements.Select(statement => _loaded.Evaluate(statement).Score.Value));
        Portfolio.RequireSame("RulesEngine", results.Select(result => result.Zone), _statements.Select(_engines.RulesZone));
        Portfolio.RequireSame(
            "NCalc", scores.Select(score => Math.Round(score, 6)), _statements.Select(one => Math.Round(_engines.NCalcScore(one), 6)));
    }

    [Benchmark(Baseline = true, OperationsPerInvoke = Rows)]
    public int Loaded() => _statements.Count(statement => _loaded.Evaluate(statement).Signal == Signal.Safe);

    [Benchmark(OperationsPerInvoke = Rows)]
    public int RulesEngine() => _statements.Count(statement => _engines.RulesZone(statement) == AltmanZPrime.Zone.Safe);

    [Benchmark(OperationsPerInvoke = Rows)]
    public int NCalc() => _statements.Count(statement => _engines.NCalcScore(statement) > 2.9);
}

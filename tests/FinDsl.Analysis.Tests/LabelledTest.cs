using FinDsl.Analysis.Factoring;
using FinDsl.Analysis.Fitting;
using FinDsl.Analysis.Ratings;
using FinDsl.Analysis.Validation;
using FinDsl.Compiler;
using FinDsl.Models;

namespace FinDsl.Analysis.Tests;

/// <summary>Backtests and fits on tables whose column <c>failed</c> is the label.</summary>
public abstract class LabelledTest : AnalysisTest
{
    private const string Label = "failed";

    protected static string Labelled => Repository.PathOf("samples/labelled/companies.csv");

    private protected static Performance Row(IEnumerable<Performance> all, string model, string sector = null) =>
        all.Single(one => one.Contender.Id == model && one.Cohort.Name == sector);

    private protected static string TextOf(IStudy study) => study.Text(new("ours", "companies.csv", []));

    /// <summary>Measures models, and after them some of their vocabulary's ratios.</summary>
    private protected static IReadOnlyList<Performance> Measure(string path, ModelSet models, string ratios = "", Split split = Split.None)
    {
        IModel[] all = [.. models, .. RatiosOf(models.Vocabulary, ratios)];
        Contender[] contenders = [.. all.Select((model, index) => new Contender(model.Info, IsRatio: index >= models.Count))];
        var backtest = new Backtest(contenders, new(Label), contenders.Length);
        Feed(path, all, models.Vocabulary, backtest.Add);
        return backtest.Measure(split, keepsCurves: false);
    }

    private protected static Study Fit(string path, string ratios, Method method = Method.Logit, Vocabulary vocabulary = null)
    {
        vocabulary ??= Library.Models.Vocabulary;
        var sample = SampleOf(path, [.. RatiosOf(vocabulary, ratios).Select(Factor.OfRatio)], vocabulary);
        return Study.Of(new(sample), method, bySector: false, progress: _ => { });
    }

    /// <summary>A scorecard or curves, on factors that the vocabulary or a <c>.fin</c> text declares.</summary>
    private protected static RatingStudy Rate(string path, string factors, RatingOptions options, string declarations = "")
    {
        var own = FinCompiler.Compile(new FinSource("own.fin", declarations));
        return new(SampleOf(path, Factor.In(own, factors.Split(' ')), own.Models.Vocabulary), options, progress: _ => { });
    }

    /// <summary>Some rows, counted from 1, of the labelled companies in the reference data.</summary>
    protected string PolishCompanies(string name, Func<int, bool> keeps)
    {
        var lines = File.ReadLines(SharedData.PathOf("data/tables/labelled-companies.csv")).Where((_, row) => row == 0 || keeps(row));
        return Write(name, string.Join('\n', lines).Replace(",bankrupt,", ",failed,"));
    }

    private static FactorSample SampleOf(string path, Factor[] factors, Vocabulary vocabulary)
    {
        var sample = new FactorSample(factors, new(Label), vocabulary);
        Feed(path, [.. factors.Select(factor => factor.Reader), vocabulary.Checks], vocabulary, sample.Add);
        return sample;
    }

    private static IModel[] RatiosOf(Vocabulary vocabulary, string names) =>
        [.. names.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(name => vocabulary.Ratios.Single(one => one.Info.Id == name))];

    private static void Feed(string path, IModel[] models, Vocabulary vocabulary, Action<StatementTable, int, Func<int, ScoreTable>> add)
    {
        foreach (var batch in Read(path, models, vocabulary, reading => reading with { Models = models, Outcome = Label }))
            add(batch.Table, batch.Count, model => models[model].Evaluate(batch.Table));
    }
}

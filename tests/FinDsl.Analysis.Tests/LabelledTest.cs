using FinDsl.Analysis.Fitting;
using FinDsl.Analysis.Validation;
using FinDsl.Models;

namespace FinDsl.Analysis.Tests;

/// <summary>Backtests and fits on tables whose column <c>failed</c> is the label.</summary>
public abstract class LabelledTest : AnalysisTest
{
    private const string Label = "failed";

    protected static string Labelled => Repository.PathOf("samples/labelled/companies.csv");

    private protected static Performance Row(IEnumerable<Performance> all, string model, string sector = null) =>
        all.Single(one => one.Contender.Id == model && one.Sector == sector);

    private protected static string TextOf(Study study) => new ModelText(study, "ours", "companies.csv", []).Write();

    /// <summary>Measures models, and after them some of their vocabulary's ratios.</summary>
    private protected static IReadOnlyList<Performance> Measure(string path, ModelSet models, string ratios = "", bool bySector = false)
    {
        IModel[] all = [.. models, .. RatiosOf(models.Vocabulary, ratios)];
        Contender[] contenders = [.. all.Select((model, index) => new Contender(model.Info, IsRatio: index >= models.Count))];
        var backtest = new Backtest(contenders, new(Label), bySector);
        Feed(path, all, models.Vocabulary, backtest.Add);
        return backtest.Measure(keepsCurves: false);
    }

    private protected static Study Fit(string path, string ratios, Method method = Method.Logit, Vocabulary vocabulary = null)
    {
        vocabulary ??= Library.Models.Vocabulary;
        var weighed = RatiosOf(vocabulary, ratios);
        var sample = new TrainingSample([.. weighed.Select(ratio => ratio.Info)], new(Label));
        Feed(path, weighed, vocabulary, sample.Add);
        return Study.Of(sample, method, bySector: false, progress: _ => { });
    }

    private static IModel[] RatiosOf(Vocabulary vocabulary, string names) =>
        [.. names.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(name => vocabulary.Ratios.Single(one => one.Info.Id == name))];

    private static void Feed(string path, IModel[] models, Vocabulary vocabulary, Action<StatementTable, int, Func<int, ScoreTable>> add)
    {
        foreach (var batch in Read(path, models, vocabulary, reading => reading with { Models = models, Outcome = Label }))
            add(batch.Table, batch.Count, model => models[model].Evaluate(batch.Table));
    }
}

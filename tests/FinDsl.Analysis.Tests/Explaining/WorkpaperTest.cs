using FinDsl.Analysis.Explaining;

namespace FinDsl.Analysis.Tests.Explaining;

public abstract class WorkpaperTest : AnalysisTest
{
    /// <summary>A model whose ratios <c>a</c> and <c>b</c> are the inputs <c>x</c> and <c>y</c>.</summary>
    protected static string ModelOf(string members) =>
        $$"""input x: number input y: number model m { source "Invented" ratio a = x ratio b = y {{members}} }""";

    private protected static Figure Named(Workpaper paper, string name) =>
        paper.Figures.Single(figure => figure.Row == paper.Row && figure.Step.Name == name);

    /// <summary>The working of a table's first row.</summary>
    private protected Workpaper Explain(string table, string model) => DossierOfTable(table, model).Explain(0).Single();
}

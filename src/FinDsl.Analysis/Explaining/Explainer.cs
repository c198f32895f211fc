using FinDsl.Interpretation;
using FinDsl.Reasoning;
using FinDsl.Statements;

namespace FinDsl.Analysis.Explaining;

/// <summary>Makes one model's workpapers from the evaluation that gave its scores.</summary>
internal sealed class Explainer(ScoreTable results, CapRulings rulings, Func<int, string, Origin?> originAt)
{
    private readonly Evaluation _evaluation = results.Evaluation;
    private readonly FigureTrail _trail = new(results.Evaluation, originAt);
    private readonly Factors _factors = new(results);

    public Workpaper Explain(int row)
    {
        var working = new Working(_evaluation, row);
        var steps = working.AllSteps();
        var paper = new Workpaper(results.Model, row, results[row], rulings.At(row), _trail.From(row, steps))
        {
            Inner = OtherModelSteps.Inner(steps),
        };
        if (paper.Ruling.Score is null)
            return paper;

        using var block = Block.Around(_evaluation, row);
        var sum = block.Values(working.Sum)[row - block.Start];
        var sensitivity = new Sensitivity(results, row, steps, _factors);
        return paper with
        {
            Link = working.Link,
            Argument = working.Link is null ? null : sum,
            Constant = steps.Any(step => step.Term is not null) ? Math.Round(sum - steps.Sum(step => step.Term ?? 0), 10) + 0.0 : null,
            Costs = sensitivity.Costs(),
            Levers = sensitivity.Levers(),
            AnswerLevers = sensitivity.AnswerLevers(),
            Outputs = paper.Verdict.Score is null ? [] : [.. OutputsOf(paper, working)],
        };
    }

    private IEnumerable<OutputWorking> OutputsOf(Workpaper paper, Working working) =>
        from output in results.Model.Outputs.Zip(_evaluation.CaseAt(paper.Row).Outputs)
        let figure = paper.Figures.FirstOrDefault(figure => figure.Row == paper.Row && figure.Step.Output == output.First)
        select new OutputWorking(output.First, figure, figure?.Step.Value is null ? working.WhyUnknown(output.Second) : []);
}

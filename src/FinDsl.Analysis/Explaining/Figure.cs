using FinDsl.Interpretation;
using FinDsl.Plans;
using FinDsl.Statements;

namespace FinDsl.Analysis.Explaining;

/// <summary>A step of the working, with what an auditor needs to retrace it.</summary>
/// <param name="Row">The statement it belongs to.</param>
/// <param name="Step">The step.</param>
/// <param name="Operands">The figures that its own formula used.</param>
/// <param name="Origin">Where it was read, if it was.</param>
/// <param name="Borrowing">Which other statements it comes from, if it does.</param>
internal sealed record Figure(int Row, WorkingStep Step, IReadOnlyList<Figure> Operands, Origin? Origin, Borrowing? Borrowing)
{
    /// <summary>Whether it is an item of the statement, and owes nothing to a model's ratios.</summary>
    public bool IsItem { get; } = Step.Kind == StepKind.Input && Operands.All(operand => operand.IsItem);

    /// <summary>Once each, though several models use it. Each model has its own list of a category's values.</summary>
    public static IEnumerable<Figure> Distinct(IEnumerable<Figure> figures) => figures.DistinctBy(figure =>
        (figure.Row, figure.Step.Declared with { Answers = null, AnswerNames = null }, figure.Step.IsCategory ? null : figure.Step.Value));

    /// <summary>The operand that its formula calls by this name. Another model's formulas do not qualify that model's own names.</summary>
    public WorkingStep? Operand(string name)
    {
        WorkingStep? Named(string wanted) =>
            Operands.Select(operand => operand.Step).FirstOrDefault(step => step.Name == wanted && step.Kind != StepKind.Cap);
        var prefix = Step.OtherModel is { } model ? model + "." : "";
        return Named(name.Insert(name.IndexOf('(') + 1, prefix)) ?? Named(name);
    }
}

/// <summary>A value taken from other statements.</summary>
/// <param name="Op">The function that took it.</param>
/// <param name="Count">How many statements had a value.</param>
/// <param name="Row">The one whose value it is; null for a mean or a median, or where there is none.</param>
internal sealed record Borrowing(Op Op, int Count, int? Row);

/// <summary>Follows one model's working into every statement that it took a figure from.</summary>
internal sealed class FigureTrail(Evaluation evaluation, Func<int, string, Origin?> originAt)
{
    private readonly Dictionary<int, double[]> _columns = [];

    /// <summary>The row's own figures, then those of other rows. Each comes after its operands.</summary>
    public List<Figure> From(int row, IReadOnlyList<WorkingStep> steps)
    {
        var figures = new Dictionary<(int Row, int Node), Figure>();
        var pending = new Queue<(int Row, IReadOnlyList<WorkingStep> Steps)>([(row, steps)]);
        while (pending.TryDequeue(out var next))
        {
            foreach (var step in next.Steps.Where(step => !figures.ContainsKey((next.Row, step.Node))))
            {
                if (step.IsCategory)
                {
                    var cell = step.Value is null ? null : originAt(next.Row, step.Name);
                    figures[(next.Row, step.Node)] = new(next.Row, step, [], cell, null);
                    continue;
                }

                var formula = evaluation.Plan.Nodes[evaluation.Plan.Nodes[step.Node].A];
                var borrowing = formula.Op.ReadsOtherRows() ? Borrow(next.Row, formula, step.Value) : null;
                var isRead = step is { Kind: StepKind.Input, Origin: StepOrigin.Given or StepOrigin.Unknown }
                    && evaluation.Table.FindColumn(step.Name) is { } column && double.IsFinite(column[next.Row]);
                var origin = isRead ? originAt(next.Row, step.Name) : null;
                var operands = step.Operands.Select(node => figures[(next.Row, node)]);
                figures[(next.Row, step.Node)] = new(next.Row, step, [.. operands], origin, borrowing);
                if (borrowing?.Row is { } other)
                    pending.Enqueue((other, new Working(evaluation, other).StepsOf(formula.A, step.Part)));
            }
        }
        var ordered = figures.Values.OrderBy(figure => (figure.Row != row, figure.Row, figure.Row == row ? figure.Step.Part : default));
        return [.. ordered.ThenBy(figure => (!figure.Step.IsCategory, Math.Abs(figure.Step.Node)))];
    }

    private Borrowing Borrow(int row, Node function, double? value)
    {
        var panel = evaluation.Table.Panel;
        if (function.Op == Op.Previous)
            return panel.Previous[row] is >= 0 and var earlier ? new(function.Op, 1, earlier) : new(function.Op, 0, null);

        if (!_columns.TryGetValue(function.A, out var column))
            _columns[function.A] = column = evaluation.Column(function.A);
        var groups = function.Op is Op.SeriesMin or Op.SeriesMax ? panel.Companies : panel.Peers;
        var group = Enumerable.Range(0, groups.Count).First(group => groups[group].BinarySearch(row) >= 0);
        var known = groups[group].ToArray().Where(member => double.IsFinite(column[member])).ToList();
        var isAverage = function.Op is Op.PeerMean or Op.PeerMedian;
        var holders = isAverage ? [] : known.FindAll(member => column[member] == value);
        if (holders.Count == 0)
            return new(function.Op, known.Count, null);
        return new(function.Op, known.Count, holders.Contains(row) ? row : holders[0]);
    }
}

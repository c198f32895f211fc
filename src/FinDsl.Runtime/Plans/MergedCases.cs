namespace FinDsl.Plans;

/// <summary>
/// A plan's cases as one formula, for the engines that work on many rows at once and so cannot branch on a row's category.
/// The nodes of the plan keep their positions; the choices are added after them.
/// </summary>
internal sealed class MergedCases
{
    private readonly List<Node> _nodes;
    private readonly int[] _conditions;

    public MergedCases(Plan plan)
    {
        Source = plan;
        _nodes = [.. plan.Nodes];
        _conditions = [.. plan.Cases.Select((_, index) => index == 0 ? -1 : Add(new(Op.InCase, Ref: index)))];
        var scoring = Enumerable.Range(0, plan.Cases.Count).Skip(plan.BaseApplies ? 0 : 1).ToList();
        Score = Choose(scoring, [.. scoring.Select(index => plan.Cases[index].FinalScore)]);
        if (!plan.BaseApplies)
            Score = Add(new(Op.If, InAny(scoring), Score, plan.Cases[0].Score));

        Zone = plan.Cases.Any(@case => @case.Caps.Count > 0) ? ChooseCappedZone(scoring) : ChooseZone(scoring);
        Outputs = [.. plan.Outputs.Select((_, output) => ChooseOutput(scoring, output))];
        Plan = new(
            [.. _nodes], plan.Cases, plan.VariantCategory, plan.BaseApplies,
            plan.Inputs, plan.Categories, plan.Names, plan.Tables, plan.Notes, plan.Zones, plan.Outputs);
    }

    public Plan Source { get; }

    public Plan Plan { get; }

    /// <summary>The final score.</summary>
    public int Score { get; }

    /// <summary>The argument of the function that every case ends in, as logits do; or -1.</summary>
    public int Argument { get; private set; } = -1;

    /// <summary>The final zone's position from 1, or 0 for none.</summary>
    public int Zone { get; }

    public IReadOnlyList<int> Outputs { get; }

    private int Add(Node node)
    {
        _nodes.Add(node);
        return _nodes.Count - 1;
    }

    private int InAny(IEnumerable<int> cases) => cases.Select(index => _conditions[index]).Aggregate((a, b) => Add(new(Op.Or, a, b)));

    /// <summary>Variants usually share their zones, so each table is applied once, to the chosen score.</summary>
    private int ChooseZone(List<int> cases)
    {
        var tables = cases.Select(index => Source.Cases[index].Zone).Select(zone => zone < 0 ? -1 : _nodes[zone].Ref).ToList();
        var zones = tables.Distinct().ToDictionary(
            table => table, table => Add(table < 0 ? new(Op.Number) : new(Op.Table, Score, Ref: table)));
        return Select(cases, [.. tables.Select(table => zones[table])]);
    }

    private int ChooseCappedZone(List<int> cases) =>
        Select(cases, [.. cases.Select(index => Source.Cases[index].FinalZone).Select(zone => zone < 0 ? Add(new(Op.Number)) : zone)]);

    /// <summary>A base that cannot score has unknown outputs, so it serves the rows of no variant here too.</summary>
    private int ChooseOutput(List<int> scoring, int output)
    {
        var cases = scoring.Prepend(0).Distinct().ToList();
        return Select(cases, [.. cases.Select(index => Source.Cases[index].Outputs[output])]);
    }

    /// <summary>Where every case ends in the same function, it is applied once, to the chosen argument.</summary>
    private int Choose(List<int> cases, List<int> scores)
    {
        var formulas = scores.ConvertAll(score => _nodes[score].Op == Op.Named ? _nodes[_nodes[score].A] : _nodes[score]);
        var endAlike = formulas
            .TrueForAll(formula => formula.Op == formulas[0].Op && formula.Op.Row().IsCostly && formula.OperandCount == 1);

        // Outputs need each case's own score anyway.
        if (!endAlike || Source.Outputs.Count > 0)
            return Select(cases, scores);
        Argument = Add(new(Op.Quiet, Select(cases, formulas.ConvertAll(formula => formula.A))));
        return Add(new(formulas[0].Op, Argument));
    }

    /// <summary>The first case's value also serves the rows of no other case.</summary>
    private int Select(List<int> cases, List<int> values) => cases.Zip(values, (index, value) => (index, value))
        .Where(choice => choice.value != values[0])
        .GroupBy(choice => choice.value, choice => choice.index)
        .Aggregate(values[0], (otherwise, same) => Add(new(Op.If, InAny(same), same.Key, otherwise)));
}

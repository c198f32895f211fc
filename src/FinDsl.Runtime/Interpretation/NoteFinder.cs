namespace FinDsl.Interpretation;

/// <summary>Gathers the notes of a table's results, a block at a time.</summary>
internal sealed class NoteFinder(Evaluation evaluation)
{
    private readonly RangeTracer? _ranges = RangeTracer.For(evaluation);
    private readonly int[][] _reportedOfCase =
        [.. evaluation.Plan.Cases.Select(@case => @case.Outputs.Prepend(@case.FinalScore).ToArray())];

    public NoteSets Notes { get; } = new(evaluation.Plan.Notes, evaluation.Table.Count);

    public void Add(Block block, Tracer tracer)
    {
        for (var first = 0; first < block.Rows; first += StatementTable.RowsPerWord)
        {
            var row = block.Start + first;
            tracer.Begin(first);
            for (var index = 0; index < _reportedOfCase.Length; index++)
            {
                if ((evaluation.RowsOfCase(index, row) & ~evaluation.RowsOutside(row)) is not 0 and var rows)
                    Ask(tracer, index, row, rows);
            }
            tracer.Trace(Notes);
            _ranges?.Trace(tracer, row, Notes);
        }
    }

    private void Ask(Tracer tracer, int index, int first, ulong rows)
    {
        foreach (var reported in _reportedOfCase[index])
        {
            tracer.Ask(reported, rows);
            _ranges?.Ask(reported, rows);
        }

        var (caps, cautions) = (evaluation.Plan.Cases[index].Caps, evaluation.Plan.Cases[index].Cautions);
        for (var cap = 0; cap < caps.Count; cap++)
            Notes.Add(caps[cap].Note, first, rows & tracer.Holds(caps[cap].Lowers));
        for (var caution = 0; caution < cautions.Count; caution++)
        {
            Notes.Add(cautions[caution].Note, first, rows & tracer.Holds(cautions[caution].Condition));
            _ranges?.Ask(cautions[caution].Condition, rows);
        }
    }
}

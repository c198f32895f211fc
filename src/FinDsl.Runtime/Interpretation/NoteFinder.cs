using FinDsl.Plans;

namespace FinDsl.Interpretation;

/// <summary>Gathers the notes of a table's results, 64 rows at a time.</summary>
internal sealed class NoteFinder(Evaluation evaluation)
{
    private readonly RangeTracer? _ranges = RangeTracer.For(evaluation);
    private readonly Case[] _cases = [.. evaluation.Plan.Cases];
    private readonly ulong[] _rowsOfCase = new ulong[evaluation.Plan.Cases.Count];

    public NoteSets Notes { get; } = new(evaluation.Plan.Notes, evaluation.Table.Count);

    /// <summary>
    /// Adds those of the table's rows from <paramref name="first"/>, to which the tracer is turned. Gives the rows whose score is an
    /// estimate.
    /// </summary>
    public ulong Add(Tracer tracer, int first)
    {
        var (inside, scored) = (~evaluation.RowsOutside(first), 0UL);
        for (var index = 0; index < _cases.Length; index++)
        {
            var rows = _rowsOfCase[index] = evaluation.RowsOfCase(index, first) & inside;
            if (rows == 0)
                continue;
            Ask(tracer, _cases[index].FinalScore, rows);
            scored |= rows & tracer.Known(_cases[index].FinalScore);
        }
        var estimated = tracer.Trace(Notes) & scored;

        for (var index = 0; index < _cases.Length; index++)
        {
            if (_rowsOfCase[index] != 0)
                AddBesideScore(tracer, _cases[index], first, _rowsOfCase[index]);
        }
        tracer.Trace(Notes);
        _ranges?.Trace(tracer, first, Notes);
        return estimated;
    }

    private void Ask(Tracer tracer, int node, ulong rows)
    {
        tracer.Ask(node, rows);
        _ranges?.Ask(node, rows);
    }

    private void AddBesideScore(Tracer tracer, Case @case, int first, ulong rows)
    {
        var (outputs, caps, cautions) = (@case.Outputs, @case.Caps, @case.Cautions);
        for (var output = 0; output < outputs.Count; output++)
            Ask(tracer, outputs[output], rows);
        for (var cap = 0; cap < caps.Count; cap++)
            Notes.Add(caps[cap].Note, first, rows & tracer.Holds(caps[cap].Lowers));
        for (var caution = 0; caution < cautions.Count; caution++)
        {
            Notes.Add(cautions[caution].Note, first, rows & tracer.Holds(cautions[caution].Condition));
            _ranges?.Ask(cautions[caution].Condition, rows);
        }
    }
}

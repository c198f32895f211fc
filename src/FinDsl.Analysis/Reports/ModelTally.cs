using System.Numerics;
using System.Runtime.InteropServices;

namespace FinDsl.Analysis.Reports;

/// <summary>What one model says of a portfolio's rows, counted in one pass.</summary>
internal sealed class ModelTally
{
    private readonly ModelInfo _model;
    private readonly int[] _inZone;

    /// <summary>For each signal, a bit for each row that is given it.</summary>
    private readonly Dictionary<Signal, ulong[]> _rowsWith;

    public ModelTally(ScoreTable results, int[] rows)
    {
        (_model, _inZone) = (results.Model, new int[results.Model.Zones.Count + 1]);
        _rowsWith = ReportParts.Signals.ToDictionary(signal => signal, _ => new ulong[(rows.Length + 63) / 64]);
        var rowsOfZone = _model.Zones.Select(zone => _rowsWith.GetValueOrDefault(zone.Signal)).ToArray();

        // Rows with the same notes share one list, so the commonest reasons are found without wording them all.
        var (reasons, canVote) = (new Dictionary<object, (int Count, int First)>(), _model.CanVote());
        for (var place = 0; place < rows.Length; place++)
        {
            var (row, code) = (rows[place], results.ZoneCodes[rows[place]]);
            Estimated += results.StatusAt(row) == Status.Estimated ? 1 : 0;
            if (!results.HasScoreAt(row))
            {
                ref var reason = ref CollectionsMarshal.GetValueRefOrAddDefault(reasons, results.NotesAt(row), out var isKnown);
                reason = (reason.Count + 1, isKnown ? reason.First : row);
            }
            else if (code > 0 && canVote && results.AbstentionAt(row) != Abstention.None)
            {
                Abstained++;
            }
            else if (code > 0)
            {
                _inZone[code]++;
                rowsOfZone[code - 1]?[place / 64] |= 1UL << place;
            }
        }
        Unscored = reasons.Values.Sum(reason => reason.Count);
        TypicalUnscored = reasons.Count == 0 ? null : reasons.Values.MaxBy(reason => reason.Count).First;
    }

    public int Estimated { get; }

    public int Unscored { get; }

    /// <summary>The first row that has the commonest reason for no score.</summary>
    public int? TypicalUnscored { get; }

    /// <summary>
    /// Those whose zone says nothing, as the model is for another sector or a ratio flatters it. They are in no other count.
    /// </summary>
    public int Abstained { get; }

    public int Zoned => Abstained + _inZone.Sum();

    public int CountOf(ZoneInfo zone) => _model.Zones.Select((one, place) => one == zone ? _inZone[place + 1] : 0).Sum();

    public int CountOf(Signal signal) => _model.Zones.Where(zone => zone.Signal == signal).Sum(CountOf);

    /// <summary>Of the rows on which both models have an opinion, how many get the same from both.</summary>
    public (int Same, int Both) Against(ModelTally other)
    {
        var (same, both) = (0, 0);
        foreach (var (signal, rows) in _rowsWith)
        {
            foreach (var (otherSignal, otherRows) in other._rowsWith)
            {
                var count = 0;
                for (var word = 0; word < rows.Length; word++)
                    count += BitOperations.PopCount(rows[word] & otherRows[word]);
                (same, both) = (same + (signal == otherSignal ? count : 0), both + count);
            }
        }
        return (same, both);
    }
}

namespace FinDsl.Analysis;

/// <summary>How far the models agree about one statement, as a count of the opinions that give each signal.</summary>
/// <remarks>
/// Models of one <see cref="ModelInfo.Family"/> share their ratios, so together they are one opinion. Where its members give different
/// signals, the family has no clear verdict and counts as grey. A result with no signal is no opinion, nor is one with
/// an <see cref="Abstention"/>.
/// </remarks>
internal readonly record struct Agreement(int Distress, int Grey, int Safe)
{
    public int Opinions => Distress + Grey + Safe;

    /// <summary>The signal of more than half of the opinions; <see cref="Signal.None"/> where they are split, or there are none.</summary>
    public Signal Majority =>
        2 * Distress > Opinions ? Signal.Distress
        : 2 * Grey > Opinions ? Signal.Grey
        : 2 * Safe > Opinions ? Signal.Safe
        : Signal.None;

    public int this[Signal signal] => signal switch
    {
        Signal.Distress => Distress,
        Signal.Grey => Grey,
        Signal.Safe => Safe,
        _ => 0,
    };

    /// <summary>The agreement about one row of a table that several models scored.</summary>
    public static Agreement Of(IEnumerable<ScoreTable> results, int row)
    {
        var families = new Dictionary<string, Signal>();
        foreach (var scores in results)
        {
            if (scores.OpinionAt(row) is var signal and not Signal.None)
                families[scores.Model.Family] = families.GetValueOrDefault(scores.Model.Family, signal) == signal ? signal : Signal.Grey;
        }

        int Count(Signal signal) => families.Values.Count(opinion => opinion == signal);
        return new(Count(Signal.Distress), Count(Signal.Grey), Count(Signal.Safe));
    }
}

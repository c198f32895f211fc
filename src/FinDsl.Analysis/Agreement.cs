namespace FinDsl.Analysis;

/// <summary>How far the models agree about one statement, as a count of the opinions that give each signal.</summary>
/// <remarks>
/// Models of one <see cref="ModelInfo.Family"/> share their ratios, so together they are one opinion. Where its members give different
/// signals, the family has no clear verdict and counts as grey. A result with no signal is no opinion, nor is one with
/// an <see cref="Abstention"/>.
/// </remarks>
internal readonly record struct Agreement(int Distress, int Grey, int Safe)
{
    private const int MostOnStack = 256;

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
    public static Agreement Of(IReadOnlyList<ScoreTable> results, int row)
    {
        // Each family's opinion, at the place of its first model that has one.
        var opinions = results.Count <= MostOnStack ? stackalloc Signal[results.Count] : new Signal[results.Count];
        for (var model = 0; model < results.Count; model++)
        {
            var signal = results[model].OpinionAt(row);
            if (signal == Signal.None)
                continue;
            var (first, family) = (0, results[model].Model.Family);
            while (first < model && (opinions[first] == Signal.None || results[first].Model.Family != family))
                first++;
            opinions[first] = first == model || opinions[first] == signal ? signal : Signal.Grey;
        }
        return new(opinions.Count(Signal.Distress), opinions.Count(Signal.Grey), opinions.Count(Signal.Safe));
    }
}

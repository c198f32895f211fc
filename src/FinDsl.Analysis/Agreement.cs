namespace FinDsl.Analysis;

/// <summary>How far the models agree about one statement, as a count of the opinions that give each signal.</summary>
/// <remarks>
/// Models of one <see cref="ModelInfo.Family"/> share their ratios, so together they are one opinion. Where its members give different
/// signals, the family has no clear verdict and counts as grey. A result with no signal, or from a model that was fitted on another
/// sector, is no opinion; nor is that of a check.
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
    public static Agreement Of(IEnumerable<ScoreTable> results, int row) => Of(results.Select(scores => (scores.Model, scores[row])));

    public static Agreement Of(IEnumerable<(ModelInfo Model, Verdict Verdict)> results)
    {
        var families = new Dictionary<string, Signal>();
        foreach (var (model, verdict) in results.Where(result => result.Model.Purpose == Purpose.Prediction))
        {
            if (verdict.Signal is var signal and not Signal.None && !IsOutOfSector(verdict.Notes))
                families[model.Family] = families.GetValueOrDefault(model.Family, signal) == signal ? signal : Signal.Grey;
        }

        int Count(Signal signal) => families.Values.Count(opinion => opinion == signal);
        return new(Count(Signal.Distress), Count(Signal.Grey), Count(Signal.Safe));
    }

    /// <summary>Whether a result's notes say that its model was fitted on another sector than the company's.</summary>
    public static bool IsOutOfSector(IReadOnlyList<Note> notes) => notes.Any(IsOutOfSector);

    public static bool IsOutOfSector(Note note) => note is { Kind: NoteKind.Caution, Name: Note.OutOfSector };
}

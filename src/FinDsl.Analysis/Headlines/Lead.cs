using FinDsl.Analysis.Ratings;

namespace FinDsl.Analysis.Headlines;

/// <summary>Finds the model whose result is the answer: the user's own, else a rating of the library's, else the only one.</summary>
internal sealed class Lead
{
    /// <summary>The one that is preferred first.</summary>
    private readonly ScoreTable[] _candidates;

    public Lead(IReadOnlyList<ScoreTable> results)
    {
        var predicting = results.Where(scores => scores.Model.Purpose == Purpose.Prediction).ToList();
        var own =
            predicting.Where(scores => !scores.Model.IsOfLibrary()).GroupBy(scores => Finality(scores.Model)).MaxBy(alike => alike.Key);
        var ratings = predicting.Where(scores => scores.Model.IsLibraryRating()).OrderBy(scores => scores.Model.Id != PolishSample.Rating);
        _candidates = own?.ToList() is [var policy] ? [policy]
            : ratings.Any() ? [.. ratings]
            : predicting is [var only] ? [only]
            : [];
    }

    public bool Exists => _candidates.Length > 0;

    public bool IsLibraryRating => Exists && _candidates[0].Model.IsLibraryRating();

    /// <summary>The first choice, which names the column where rows have different ones.</summary>
    public ModelInfo Model => _candidates[0].Model;

    /// <summary>The full rating, unless it has to do without a factor and the other need not. Null where none has a score.</summary>
    public ScoreTable? At(int row)
    {
        ScoreTable? withBlanks = null;
        foreach (var scores in _candidates)
        {
            if (!scores.HasScoreAt(row))
                continue;
            if (!scores.NotesAt(row).Any(note => note is { Kind: NoteKind.Caution, Name: RatingText.BlankFactors }))
                return scores;
            withBlanks ??= scores;
        }
        return withBlanks;
    }

    /// <summary>
    /// Of several own models, one that reads others, or decides more, is the policy. Among equals none leads.
    /// </summary>
    private static (bool, bool, bool) Finality(ModelInfo model) =>
        (model.Zones.Count > 0, model.Plan.Names.Any(name => name.IsOfOtherModel), model.Outputs.Count > 0);
}

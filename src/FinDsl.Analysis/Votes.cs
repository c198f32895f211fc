namespace FinDsl.Analysis;

/// <summary>Why a result with a signal is no opinion among the published models.</summary>
internal enum Abstention
{
    None,
    Check,

    /// <summary>
    /// The model was estimated on data, mostly from the same ratios as the others, and is set against them, not among them.
    /// </summary>
    Fitted,

    OtherSector,

    /// <summary>The model is for one narrow trade, and the company's sector is unknown.</summary>
    UnknownSector,

    /// <summary>A term is far out, or has the wrong sign, and flatters the score.</summary>
    Flattered,
}

internal static class Votes
{
    /// <summary>A caution whose name begins so says that a term far outside its usual range flatters the score.</summary>
    public const string ExtremePrefix = "extreme_";

    public static bool CanVote(this ModelInfo model) => AbstentionOf(model) == Abstention.None;

    public static bool IsForNarrowTrade(this ModelInfo model) => model.FittedOn.Count > 0 && !model.FittedOn.Any(IsBroad);

    public static Abstention AbstentionAt(this ScoreTable results, int row)
    {
        var model = results.Model;
        if (!model.CanVote())
            return AbstentionOf(model);
        if (model.IsForNarrowTrade() && results.Evaluation.Table.CategoryAt(row, CategoryInfo.Sector) is null)
            return Abstention.UnknownSector;

        // Cautions come last in a list. This runs for each model and row of a portfolio, and so without LINQ.
        var (notes, abstention) = (results.NotesAt(row), Abstention.None);
        for (var place = notes.Count - 1; place >= 0 && notes[place] is { Kind: NoteKind.Caution } caution; place--)
        {
            if (IsOutOfSector(caution))
                return Abstention.OtherSector;
            abstention = Flatters(caution) ? Abstention.Flattered : abstention;
        }
        return abstention;
    }

    /// <summary><see cref="Signal.None"/> where the result is no opinion.</summary>
    public static Signal OpinionAt(this ScoreTable results, int row) =>
        results.ZoneAt(row) is { } zone && results.AbstentionAt(row) == Abstention.None ? zone.Signal : Signal.None;

    public static bool IsOutOfSector(Note note) => note is { Kind: NoteKind.Caution, Name: Note.OutOfSector };

    public static string Rule(Language language) => language.Say(
        "Versions of one model are one opinion, grey where they differ. A model has none outside its sector, or where an extreme ratio "
            + "flatters its score.",
        "Wersje jednego modelu to jedna opinia; gdy się różnią, jest nią szara strefa. Nie liczy się modelu dla innej branży ani wyniku, "
            + "który poprawia skrajna wartość wskaźnika.");

    /// <summary>Most companies are in one of these, so a model of theirs is a fair guess for a company of unknown sector.</summary>
    private static bool IsBroad(string sector) => sector is "production" or "construction" or "trade" or "services";

    private static bool Flatters(Note note) =>
        note.Kind == NoteKind.Caution && (
            note.Name == Note.NegativeEquity || note.Name.StartsWith(ExtremePrefix, StringComparison.Ordinal));

    private static Abstention AbstentionOf(ModelInfo model) =>
        model.Purpose == Purpose.Check ? Abstention.Check : model.Basis == Basis.Fitted ? Abstention.Fitted : Abstention.None;
}

using FinDsl.Analysis.Scoring;
using FinDsl.Cli.Pages;

namespace FinDsl.Cli.Scores;

/// <summary>Notes that share the line that says whom they concern.</summary>
internal sealed record NoteGroup(IEnumerable<TalliedNote> Notes, string Concerned);

/// <summary>Under a table of scores: the caps, the cautions, what is lacking and what was estimated, each said once.</summary>
internal static class NoteList
{
    private const int MostInCrowd = 3;

    public static void Write(
        Page page, Portfolio portfolio, Func<IEnumerable<TalliedNote>, IEnumerable<NoteGroup>> group, bool ofRatios = false)
    {
        void Section(string heading, Func<TalliedNote, bool> holds, int most)
        {
            var notes = portfolio.Notes.Entries.Where(holds).OrderByDescending(entry => entry.Statements.Count)
                .ThenByDescending(entry => portfolio.IsCrowded ? entry.Models.Count : 0).ToList();
            if (notes.Count > 0)
                page.Heading(heading);

            // A caution keeps its own line, so that one about the statement is never put down to a model. So does a cap.
            var apart = notes.Take(most).GroupBy(note => note.Role is NoteRole.Caution or NoteRole.Cap ? note : null);
            foreach (var (same, concerned) in apart.SelectMany(group))
                Item(page, Sentences(same, page.Language), concerned);
            if (notes.Count > most)
            {
                var more = notes.Count - most;
                var rest = page.Say($"{more} more: choose models with -m to see them.", $"Pozostałe ({more}): wybierz modele opcją -m.");
                page.Paragraph(new(rest, Tone.Faint), "  ");
            }
        }

        var most = portfolio.IsCrowded && !ofRatios ? MostInCrowd : int.MaxValue;
        var caps = page.Say("Caps that lowered a zone", "Ograniczenia, które obniżyły ocenę") + $" ({VerdictColumns.CapMark})";
        Section(caps, entry => entry.Role == NoteRole.Cap, int.MaxValue);
        var cautions = page.Say("Cautions", "Ostrzeżenia") + $" ({VerdictColumns.CautionMark})";
        Section(cautions, entry => entry.Role == NoteRole.Caution, int.MaxValue);
        var unused = page.Say("Given values that were not used", "Podane wartości, których nie użyto");
        Section(unused, entry => entry.Role == NoteRole.PassedOver, int.MaxValue);

        WriteRemedies(page, portfolio.Remedies);
        bool IsReason(TalliedNote entry, NoteRole role) => entry.Role == role && !(portfolio.IsCrowded && portfolio.Remedies.Cover(entry));
        Section(page.Say("Why there is no score", "Dlaczego brak wyniku"), entry => IsReason(entry, NoteRole.NoScore), most);
        var unnamed = portfolio.Totals
            .Where((totals, model) => !portfolio.Shown.Contains(model) && totals[Status.NotApplicable] == 0)
            .Select(totals => totals.Model).Where(model => !portfolio.Remedies.HasOneFor(model)).ToList();
        if (unnamed.Count > 0)
            page.Paragraph(page.Say("No score at all: ", "Bez żadnego wyniku: ") + string.Join(", ", unnamed), "  ");
        var unknown = page.Say("Why an output is unknown", "Dlaczego brak wielkości wynikowej");
        Section(unknown, entry => IsReason(entry, NoteRole.NoOutput), most);

        var estimates = page.Say("Estimates", "Szacunki") + $" ({VerdictColumns.EstimateMark})";
        Section(estimates, entry => entry.Role == NoteRole.Estimate, most);

        WriteNotApplicable(page, portfolio);
    }

    /// <summary>The models by name, or in a crowd the first few.</summary>
    public static string Models(Page page, Portfolio portfolio, IReadOnlyList<ModelInfo> models) =>
        portfolio.IsCrowded && models.Count > MostInCrowd + 1
            ? $"{string.Join(", ", models.Take(MostInCrowd))} (+{models.Count - MostInCrowd})"
            : string.Join(", ", models);

    private static void WriteNotApplicable(Page page, Portfolio portfolio)
    {
        var concerned = portfolio.Totals.Where(totals => totals.NotApplicable.Count > 0)
            .GroupBy(totals => totals.NotApplicable.Among(portfolio.Count, page.Language), totals => totals.Model).ToList();
        if (concerned.Count == 0)
            return;
        page.Heading(page.Say("Not applicable (n/a)", "Nie dotyczy"));
        Item(page, [page.Say("The model has no variant for this kind of company.", "Model nie ma wariantu dla firmy tego rodzaju.")], "");
        foreach (var models in concerned)
            Item(page, [], $"{models.Key}: {string.Join(", ", models)}");
    }

    private static void WriteRemedies(Page page, Remedies remedies)
    {
        if (remedies.Options.Any() || remedies.Items.Any())
            page.Heading(page.Say("To compute more", "Aby policzyć więcej"));
        foreach (var (advice, models) in remedies.Options)
            Item(page, [advice.In(page.Language)], string.Join(", ", models));
        if (remedies.Items.Any())
            Item(page, [page.Say("Give these items, in the input or with --set:", "Podaj te pozycje w danych albo opcją --set:")], "");
        foreach (var models in remedies.Items)
            page.Paragraph($"{models.Key.In(page.Language)} ({string.Join(", ", models)})", "      ");
    }

    private static void Item(Page page, IEnumerable<string> sentences, string concerned)
    {
        foreach (var sentence in sentences)
            page.Paragraph(sentence, "  - ");
        if (concerned.Length > 0)
            page.Paragraph(new(concerned, Tone.Faint), "      ");
    }

    /// <summary>"Missing: Cash." and "Missing: Equity." become "Missing: Cash; Equity."</summary>
    private static IEnumerable<string> Sentences(IEnumerable<TalliedNote> notes, Language language) => notes
        .Select(note => note.Sentence(language).Split(": ", 2))
        .GroupBy(parts => (Opening: parts[0], HasEnding: parts.Length > 1), parts => parts[^1])
        .Select(same => same.Key.HasEnding
            ? $"{same.Key.Opening}: {string.Concat(same.SkipLast(1).Select(ending => ending.TrimEnd('.') + "; "))}{same.Last()}"
            : same.Key.Opening);
}

using FinDsl.Analysis;
using FinDsl.Analysis.Scoring;
using FinDsl.Cli.Pages;

namespace FinDsl.Cli.Scores;

/// <summary>How far the models agree, in the words that every table of scores uses.</summary>
internal static class AgreementView
{
    public static IReadOnlyList<Signal> Signals { get; } = [Signal.Distress, Signal.Grey, Signal.Safe];

    public static string Title(Page page) => page.Say("How far the models agree", "Zgodność modeli");

    /// <summary>The names of the rows that <see cref="Cells"/> fills.</summary>
    public static IEnumerable<Phrase> Labels(Page page) =>
        [.. Signals.Select(signal => new Phrase(page.Language.Word(signal))), page.Say("majority", "większość")];

    /// <summary>The counts, set right in the width of a score, and then the majority.</summary>
    public static IEnumerable<Phrase> Cells(Language language, Agreement agreement, int width)
    {
        foreach (var signal in Signals)
            yield return agreement[signal] == 0 ? new Phrase("-".PadLeft(width), Tone.Faint) : $"{agreement[signal]}".PadLeft(width);
        var share = agreement.Majority == Signal.None ? "" : Share(agreement);
        yield return new($"{share.PadLeft(width)} {Word(language, agreement)}", Phrase.ToneOf(agreement.Majority));
    }

    public static Phrase Majority(Language language, Agreement agreement) => new(
        agreement.Majority == Signal.None ? Word(language, agreement) : $"{Word(language, agreement)} {Share(agreement)}",
        Phrase.ToneOf(agreement.Majority));

    /// <summary>For statements that are too many to list.</summary>
    public static void WriteMajorities(Page page, Portfolio portfolio)
    {
        page.Heading(page.Say("Statements by the verdict of most models", "Liczba sprawozdań według oceny większości modeli"));
        GridColumn Column(string heading, Signal signal) =>
            new(heading, [new(page.Language.Number(portfolio.WithMajority(signal)), Phrase.ToneOf(signal))]) { AlignsRight = true };
        var none = Column(page.Say("no majority", "bez większości"), Signal.None);
        new Grid([.. Signals.Select(signal => Column(page.Language.Word(signal), signal)), none]).WriteTo(page);
    }

    public static void Explain(Page page, Portfolio portfolio)
    {
        page.Line();
        page.Paragraph(new(Votes.Rule(page.Language), Tone.Faint));
        if (portfolio.HasUncheckedSector)
        {
            page.Paragraph(page.Say(
                "Where the sector is unknown, models of a broad sector count, and those of one trade do not: give --sector.",
                "Gdy branża jest nieznana, liczą się modele dla szerokich branż, a dla wąskich nie: podaj --sector."));
        }
    }

    private static string Share(Agreement agreement) => $"{agreement[agreement.Majority]}/{agreement.Opinions}";

    private static string Word(Language language, Agreement agreement) =>
        agreement is { Majority: Signal.None, Opinions: > 0 } ? language.Say("split", "rozbieżne") : language.Word(agreement.Majority);
}

using FinDsl.Analysis.Fitting;
using FinDsl.Analysis.Ratings;
using FinDsl.Cli.Pages;

namespace FinDsl.Cli.Validation;

/// <summary>What <c>fit</c> found, and what to do next.</summary>
internal static class FitPage
{
    public static void Write(Page page, IStudy study, FitTargets targets)
    {
        var (language, written) = (page.Language, string.Join(", ", new[] { targets.Model, targets.Report }.OfType<string>()));
        page.Line(new Phrase(page.Say($"Wrote {written}.", $"Zapisano {written}."), Tone.Strong));
        foreach (var line in study.Account(language))
            page.Paragraph(line);
        page.Table(language.FactorTable(study));
        page.Paragraph(new(language.FactorKey(study.Method), Tone.Faint));
        if (study is RatingStudy rating)
            Write(page, rating);
        if (study is Study linear)
        {
            foreach (var segment in linear.Model.Segments)
                Write(page, segment, linear.Sample.Ratios);
        }

        if (targets.Model is null)
        {
            page.Heading(page.Say(
                "The report quotes the model. To use it, fit again with -o FILE.fin.",
                "Raport przytacza model. Aby go używać, powtórz estymację z -o PLIK.fin."));
            return;
        }
        var models = string.Join(' ', targets.Companions.Append(targets.Model).Select(path => "--models " + path));
        page.Heading(page.Say("Next, try it on companies that it has not seen:", "Teraz sprawdź go na firmach, których nie widział:"));
        page.Line($"  findsl backtest {page.Say("others", "inne")}.csv --label {Word(study.Factors.Population.Labels.Column)} {models}");
    }

    private static void Write(Page page, RatingStudy study)
    {
        foreach (var omission in page.Language.Omissions(study))
            page.Paragraph(omission);
        page.Table(page.Language.GradeTable(study));
        page.Paragraph(new(page.Language.Scale(), Tone.Faint));
    }

    private static string Word(string text) => text.Contains(' ') ? $"\"{text}\"" : text;

    private static void Write(Page page, Segment segment, IReadOnlyList<ModelInfo> ratios)
    {
        var formula = segment.Formula;
        string Shown(double number) => page.Language.Number(number, "0.###############");
        GridColumn Numbers(string heading, IEnumerable<double> numbers, Phrase last) =>
            new(heading, [.. numbers.Select(number => new Phrase(Shown(number))), last]) { AlignsRight = true };

        var cutoff = Shown(formula.Cutoff);
        page.Heading(page.Say($"{segment.Title}: distress below {cutoff}", $"{segment.Title}: zagrożenie poniżej {cutoff}"));
        new Grid(
        [
            new(page.Say("Ratio", "Wskaźnik"), [.. ratios.Select(ratio => new Phrase(ratio.Id)), page.Say("(constant)", "(wyraz wolny)")]),
            Numbers(page.Say("Lower cap", "Dolna granica"), formula.Caps.Select(cap => cap.Low), ""),
            Numbers(page.Say("Upper cap", "Górna granica"), formula.Caps.Select(cap => cap.High), ""),
            Numbers(page.Say("Weight", "Waga"), formula.Line.Weights, Shown(formula.Line.Intercept)),
        ]).WriteTo(page);
    }
}

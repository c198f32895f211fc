using FinDsl.Analysis.Fitting;
using FinDsl.Cli.Pages;

namespace FinDsl.Cli.Validation;

/// <summary>What <c>fit</c> found, and what to do next.</summary>
internal static class FitPage
{
    public static void Write(Page page, Study study, string file, IReadOnlyList<string> companions)
    {
        page.Line(new Phrase(page.Say($"Wrote {file}.", $"Zapisano {file}."), Tone.Strong));
        foreach (var line in study.Account(page.Language))
            page.Paragraph(line);
        foreach (var segment in study.Model.Segments)
            Write(page, segment, study.Sample.Ratios);

        var models = string.Join(' ', companions.Append(file).Select(path => "--models " + path));
        page.Heading(page.Say("Next, try it on companies that it has not seen:", "Teraz sprawdź go na firmach, których nie widział:"));
        page.Line($"  findsl backtest {page.Say("others", "inne")}.csv --label {Word(study.Sample.Labels.Column)} {models}");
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

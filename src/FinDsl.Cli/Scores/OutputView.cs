using FinDsl.Analysis.Headlines;
using FinDsl.Analysis.Scoring;
using FinDsl.Cli.Pages;

namespace FinDsl.Cli.Scores;

/// <summary>What models report beside their scores, in a table for each model that scored anything.</summary>
internal static class OutputView
{
    private const int NarrowestLabel = 20;

    /// <summary>One company: outputs against years.</summary>
    public static void WriteYears(Page page, Portfolio portfolio)
    {
        foreach (var (index, totals) in portfolio.Totals.Index().Where(model => HasOutputs(model.Item)))
        {
            var outputs = totals.Model.Outputs;
            GridColumn Year(ScoredStatement statement) => Figures(
                statement.Period.IsKnown ? statement.Period.ToString() : page.Say("Value", "Wartość"),
                outputs.Select(output => Cell(page, output, statement.Verdicts[index])));
            page.Heading(Title(page, totals.Model));
            page.InParts([Labels(page, outputs)], [.. portfolio.Statements.Select(Year)]);
        }
    }

    /// <summary>A few companies: each statement's outputs, and the cap that set its zone.</summary>
    public static void WriteStatements(Page page, Portfolio portfolio, GridColumn[] keys)
    {
        foreach (var (index, totals) in portfolio.Totals.Index().Where(model => HasOutputs(model.Item) || model.Item.Capped > 0))
        {
            var model = totals.Model;
            var verdicts = portfolio.Statements.Select(statement => statement.Verdicts[index]).ToList();
            GridColumn[] Outputs(Func<OutputInfo, string> heading) =>
                [.. model.Outputs.Select(output => Figures(heading(output), verdicts.Select(verdict => Cell(page, output, verdict))))];
            GridColumn[] Caps(Func<Note, string> words) => totals.Capped == 0
                ? []
                : [new(page.Say("Capped by", "Ograniczenie"), [.. verdicts.Select(verdict => Deciding(model, verdict, words))])];

            var labelled = Outputs(output => output.Label.In(page.Language));
            var capNames = Caps(note => note.Name);
            GridColumn[][] layouts =
            [
                [.. labelled, .. Caps(note => model.LabelOfCap(note).In(page.Language))],
                [.. labelled, .. capNames],
                [.. Outputs(output => output.Name), .. capNames],
            ];
            page.Heading(model.Outputs.Count > 0 ? Title(page, model) : page.Say($"Caps of {model.Id}", $"Ograniczenia modelu {model.Id}"));
            page.InParts(keys, Array.Find(layouts, columns => new Grid([.. keys, .. columns]).Fits(page)) ?? layouts[^1]);
        }
    }

    /// <summary>Many companies: the range of each output, the sum of each amount, and how often each condition holds.</summary>
    public static void WriteTotals(Page page, Portfolio portfolio)
    {
        foreach (var totals in portfolio.Totals.Where(HasOutputs))
        {
            var outputs = totals.Outputs;
            GridColumn[] Column(string heading, Func<OutputTotals, bool> applies, Func<OutputTotals, string> cell) => outputs.Any(applies)
                ? [Figures(heading, outputs.Select(one => new Phrase(applies(one) ? cell(one) : "")))]
                : [];
            GridColumn[] Count(string heading, Func<OutputTotals, bool> applies, Func<OutputTotals, double> count) =>
                Column(heading, applies, one => page.Language.Number(count(one)));
            GridColumn[] Measure(string heading, Func<OutputTotals, bool> applies, Func<OutputTotals, double?> value) =>
                Column(heading, one => one.Known > 0 && applies(one), one => page.Language.Output(one.Output, value(one)));
            static bool IsCondition(OutputTotals one) => one.Output.Kind == FigureKind.YesNo;

            GridColumn[] Columns(bool withMean) =>
            [
                .. Count(page.Say("known", "znane"), _ => true, one => one.Known),
                .. Count(page.Say("unknown", "brak"), one => one.Known < totals.Scored, one => totals.Scored - one.Known),
                .. Count(page.Say("yes", "tak"), one => one.Known > 0 && IsCondition(one), one => one.Sum ?? 0),
                .. Measure(page.Say("lowest", "minimum"), one => !IsCondition(one), one => one.Lowest),
                .. Measure(page.Say("mean", "średnia"), one => withMean && !IsCondition(one), one => one.Mean),
                .. Measure(page.Say("highest", "maksimum"), one => !IsCondition(one), one => one.Highest),
                .. Measure(page.Say("total", "suma"), one => one.Output.Kind == FigureKind.Money, one => one.Sum),
            ];
            page.Heading(Title(page, totals.Model) + page.Say(", over the statements with a score", ", dla sprawozdań z wynikiem"));
            var labels = Labels(page, totals.Model.Outputs);
            page.InParts([labels], Columns(withMean: new Grid([labels, .. Columns(withMean: true)]).Fits(page)));
            if (totals.SummedPeriods > 1)
                page.Paragraph(new(page.Language.SumsOver(totals.SummedPeriods), Tone.Plain));
        }
    }

    /// <summary>The probability of the library's ratings is shown only where its limits stand beside it.</summary>
    private static bool HasOutputs(ModelTotals totals) => totals.Outputs.Count > 0 && totals.Scored > 0 && !totals.Model.IsLibraryRating();

    private static string Title(Page page, ModelInfo model) => page.Say($"Outputs of {model.Id}", $"Wielkości wynikowe modelu {model.Id}");

    private static GridColumn Labels(Page page, IEnumerable<OutputInfo> outputs) =>
        new("", [.. outputs.Select(output => new Phrase(output.Label.In(page.Language)))]) { ShrinksTo = NarrowestLabel };

    private static GridColumn Figures(string heading, IEnumerable<Phrase> cells) => new(heading, [.. cells]) { AlignsRight = true };

    private static Phrase Cell(Page page, OutputInfo output, Verdict verdict)
    {
        if (verdict.Score is null)
            return new("-", Tone.Faint);
        var value = verdict.Outputs[output.Name];
        return new(page.Language.Output(output, value), value is null ? Tone.Faint : Tone.Plain);
    }

    private static Phrase Deciding(ModelInfo model, Verdict verdict, Func<Note, string> words) =>
        string.Join("; ", model.DecidingCaps(verdict.Zone, verdict.Notes).Select(words));
}

using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Html;
using static FinDsl.Analysis.Reports.ReportParts;

namespace FinDsl.Analysis.Reports;

/// <summary>Each model's working for the last period in which its formula gave a score, as <c>explain</c> gives it.</summary>
internal sealed class FoldedWorking(Dossier dossier, Years years, Language language)
{
    public Markup Section()
    {
        var papers = dossier.Results.Index().SelectMany(model =>
            years.Worked(model.Item).TakeLast(1).Select(row => dossier.Explain(row, model.Index))).ToList();
        var folds = Markup.Each(papers, Fold);
        var currency = dossier.Batch.Origins?.OtherCurrency(papers.Select(paper => paper.Row)) is { } other
            ? language.Say(
                $"Amounts are in {other}, and are scored as if in PLN.",
                $"Kwoty są w {other}, a oceniono je tak, jakby były w złotych.")
            : language.Say("Amounts are in PLN.", "Kwoty w złotych.");
        var introduction = language.Say(
            $"Each model's last score, down to where each figure was read. {currency}",
            $"Ostatni wynik każdego modelu, aż do źródła każdej liczby. {currency}");
        return Folded("working", language.Say("The working", "Obliczenia"), introduction, folds);
    }

    private static Markup Lines(IEnumerable<string> lines) => Markup.Each(lines, line => $"<div>{line}</div>");

    // The anchor is inside, so that following a link to it unfolds the working.
    private Markup Fold(Workpaper paper) => $"""
        <details><summary>{paper.Model.Title.In(language)}, {years.Label(paper.Row)}:
        <span class="mark {paper.Verdict.Signal.Style()}">{paper.Verdict.Signal.Shape()} {language.Result(paper.Verdict)}</span>
        <small>{language.Hindrance(paper.Verdict, paper.Ruling)}</small></summary>
        <div id="working-{paper.Model.Id}" class="working">
        {Markup.Each(paper.Cautions.Select(note => language.Caution(note)).Concat(language.PassedOver(paper)), text => Caution(text))}
        {Remark(string.Join(". ", language.About(paper)))}{Calculation(paper, WorkingPart.Score)}{Caps(paper)}{Outputs(paper)}
        {Costs(paper)}
        {Findings(language.TurnsHeading(), language.Turns(paper))}
        <h3>{language.Say("Inputs", "Dane wejściowe")}</h3>{Sources(paper)}
        {Markup.Each(paper.Model.Notes, note => $"<small>{note.In(language)}</small>")}</div></details>

        """;

    private Markup Caps(Workpaper paper) => Markup.When(
        paper.Ruling.Caps.Count > 0,
        $"<h3>{language.CapsHeading()}</h3>{Calculation(paper, WorkingPart.Caps)}<p><b>{language.Conclusion(paper)}</b></p>");

    private Markup Outputs(Workpaper paper)
    {
        var table = HtmlTable.Of(
            paper.Outputs,
            new(language.Say("Output", "Wielkość"), output => Name(output.Info.Name, output.Info.Label)),
            new(language.Say("Value", "Wartość"), output => $"{language.Output(output.Info, output.Value)}", "number"),
            new(language.Say("Working", "Obliczenie"), output => Lines(language.Working(output, dossier))));
        return Markup.When(!table.IsEmpty, $"<h3>{language.OutputsHeading()}</h3>{Calculation(paper, WorkingPart.Outputs)}{table}");
    }

    private Markup Calculation(Workpaper paper, WorkingPart part)
    {
        List<HtmlColumn<Figure>> columns =
        [
            new(language.Say("Step", "Krok"), figure => Name(figure.Step)),
            new(language.Say("Value", "Wartość"), figure => $"{language.Value(figure.Step)}", "number"),
            new(language.Say("Working", "Obliczenie"), figure => Lines(language.Working(figure, paper, dossier))),
        ];
        if (paper.Constant is not null && part == WorkingPart.Score)
        {
            string Term(Figure figure) => figure.Step.Term is { } term ? language.Signed(term) : "";
            columns.Add(new(language.Say("Contribution", "Wkład"), figure => $"{Term(figure)}", "number"));
        }
        return HtmlTable.Of(paper.Calculation(part).Where(figure => part != WorkingPart.Outputs || figure.Step.Output is null), columns);
    }

    private Markup Sources(Workpaper paper) => HtmlTable.Of(
        paper.Sources.OrderBy(figure => (figure.Row != paper.Row, dossier.PeriodAt(figure.Row), figure.Row)),
        new(language.Say("Item", "Pozycja"), figure => Name(figure.Step)),
        new(language.Say("Period", "Okres"), figure => $"{language.Statement(dossier, figure.Row, paper.Row)}"),
        new(language.Say("Value", "Wartość"), figure => $"{language.Value(figure.Step)}", "number"),
        new(language.Say("Origin", "Pochodzenie"), figure => Lines(language.Derivation(figure, dossier))));

    private Markup Costs(Workpaper paper)
    {
        if (language.NoCosts(paper) is { } none)
            return $"<h3>{language.CostsHeading()}</h3><p>{none}</p>";
        return Findings(language.CostsHeading(), language.Costs(paper));
    }

    private Markup Findings(string heading, IEnumerable<(WorkingStep Step, string Text)> findings)
    {
        var items = Markup.Each(findings, one =>
            $"<li><code>{one.Step.Name}</code> {language.LabelOf(one.Step)} ({language.Value(one.Step)}): {one.Text}</li>");
        return Markup.When(!items.IsEmpty, $"<h3>{heading}</h3><ul>{items}</ul>");
    }

    private Markup Name(WorkingStep step) => Name(step.Name, step.Label);

    private Markup Name(string name, LocalText label) =>
        $"<code>{name}</code><small>{(label.In(language) == name ? null : label.In(language))}</small>";
}

using FinDsl.Analysis.Html;
using FinDsl.Analysis.Impact;
using FinDsl.Analysis.Previews;
using FinDsl.Cli.Documents;
using FinDsl.Cli.Reviews;
using FinDsl.Compiler;
using FinDsl.Compiler.Comparison;
using FinDsl.LanguageServer.Protocol;
using FinDsl.LanguageServer.Workspaces;
using static FinDsl.Analysis.Reports.ReportParts;

namespace FinDsl.Cli.Workbench.Drafts;

internal sealed record PreviewRequest(EditedFile Draft, PortfolioRequest Portfolio);

/// <summary>What stands beside the editor: a text's slips, and if it can be compared, what <c>findsl diff --data</c> would say.</summary>
internal sealed class Preview(DraftCompiler compiler, Uploads uploads, PreviewRequest asked, Language language)
{
    private const int MostProblems = 4;

    public object Reply()
    {
        var upload = uploads.Find(asked.Portfolio.Upload);
        CompiledFile old, now;
        DraftImpact? impact;
        Markup meaning, examples;
        lock (compiler.Gate)
        {
            (old, now) = (compiler.Compile(asked.Draft, asked.Draft.Baseline), compiler.Compile(asked.Draft, asked.Draft.Text));
            var (before, after) = (VersionOf(old), VersionOf(now));
            if (!after.CanBeCompared)
                return ReplyWith(now, picture: null);

            // A baseline with errors has no results, so the text is shown on its own.
            var review = Compare(before.CanBeCompared ? before : after, after);
            impact = new(review, DraftCompiler.IdsIn(now.Tree));
            meaning = before.CanBeCompared ? Meaning(review.Difference) : Caution(NoBaseline);
            examples = Examples(now);
        }

        lock (upload.Gate)
        {
            var scored = impact.On(upload, asked.Portfolio);
            var charts = new RuleCharts(scored.Results, scored.Read.Batch?.Count ?? 0, language).Draw(now.Tree, old.Tree);
            var key = language.Say(
                "A dashed line is the rule before the edit. Pale columns show where the loaded companies lie.",
                "Linia przerywana to reguła sprzed zmiany. Jasne słupki pokazują, gdzie leżą wczytane firmy.");
            var rules = Section("rules", language.Say("Tables, curves and zones", "Tabele, krzywe i strefy"), key, charts);
            var moves = new MovesView(scored, language);
            var isEdited = asked.Draft.Text != asked.Draft.Baseline;
            var answers = Remark(FormAnswers.Reminder(asked.Portfolio, language));
            return ReplyWith(
                now, $"{moves.Picture(isEdited)}{answers}{Markup.When(isEdited, meaning)}{rules}{moves.Names()}{examples}");
        }
    }

    private string NoBaseline => language.Say(
        "The saved version has errors, so there is nothing to compare with until you save.",
        "Zapisana wersja ma błędy, więc do chwili zapisu nie ma z czym porównywać.");

    private static ModelVersion VersionOf(CompiledFile file) => new(file.Uri, file.Group.Compilation);

    private static Review Compare(ModelVersion old, ModelVersion now) =>
        new(old, now, Difference.Between(old.Compilation, now.Compilation, new TableMatching()), HasData: true);

    /// <summary>With no picture, the page keeps the last one and dims it.</summary>
    private object ReplyWith(CompiledFile file, Markup? picture)
    {
        var slips =
            file.Group.Compilation.Diagnostics.OrderBy(slip => (slip.At.Source != file.Tree.Source, slip.Severity != Severity.Error));
        var lines = Markup.Each(slips.Take(MostProblems), slip =>
        {
            var place = language.Say($"line {slip.Line}", $"linia {slip.Line}");
            var link =
                slip.At.Source == file.Tree.Source ? Controls.Button("line", $"{slip.Line}", place, "link") : $"{slip.Path}, {place}";
            var style = slip.Severity == Severity.Error ? "distress" : "grey";
            return $"<div class=\"notice {style}\">{link}: {slip.Text.In(language)}</div>";
        });
        var more = slips.Count() - MostProblems;
        return new
        {
            file.Group.Compilation.HasErrors,
            Markers = slips.Where(slip => slip.At.Source == file.Tree.Source).Select(slip => Problem.Of(slip, language)).ToList(),
            Problems = lines.ToString() + Remark(more > 0 ? language.Say($"And {more} more.", $"I jeszcze {more}.") : null),
            Picture = picture?.ToString(),
        };
    }

    private Markup Meaning(Difference difference)
    {
        var document = new ReviewDocument(language);
        var changes = HtmlRenderer.Render(document.Changes(difference));
        return Section(
            "meaning", language.Say("What the edit means", "Co znaczy ta zmiana"), null, $"<p>{document.Verdict(difference)}</p>{changes}");
    }

    private Markup Examples(CompiledFile file)
    {
        var ids = DraftCompiler.IdsIn(file.Tree);
        var tests = Markup.Each(file.Group.Compilation.Tests.Where(test => ids.Contains(test.Model)), test =>
        {
            var examples = Markup.Each(test.Examples, example => example.Passed
                ? (Markup)$"<li class=\"mark safe\">✓ {example.Name}</li>"
                : $"<li class=\"mark distress\">✗ <b>{language.Say("Fails", "Niezgodny")}</b>: {example.Name}</li>");
            var unreached = Markup.Each(test.Unreached, band => $"<li>{band.In(language)}</li>");
            var heading = $"{language.Say("Reached by no example", "Bez przykładu")}: {test.Unreached.Count}";
            var gaps = Markup.When(!unreached.IsEmpty, $"<details><summary>{heading}</summary><ul>{unreached}</ul></details>");
            var body = examples.IsEmpty
                ? Remark(language.Say("It has no examples.", "Nie ma przykładów."))
                : $"<ul class=\"plain\">{examples}</ul>{gaps}";
            return $"<h3>{test.Model}</h3>{body}";
        });
        return Section("examples", language.Say("Examples", "Przykłady"), null, tests);
    }
}

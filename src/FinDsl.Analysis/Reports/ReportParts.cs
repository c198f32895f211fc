using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Headlines;
using FinDsl.Analysis.Html;

namespace FinDsl.Analysis.Reports;

/// <summary>What both reports are built from. A signal always has a shape and a word, and in a bar a pattern, besides its colour.</summary>
internal static class ReportParts
{
    public static IReadOnlyList<Signal> Signals { get; } = [Signal.Distress, Signal.Grey, Signal.Safe];

    public static string Style(this Signal signal) => signal.Keyword() ?? "none";

    public static string Shape(this Signal signal) =>
        signal switch { Signal.Distress => "▼", Signal.Grey => "◆", Signal.Safe => "▲", _ => "" };

    public static string Marked(this Language language, Signal signal) => $"{signal.Shape()} {language.Word(signal)}".Trim();

    /// <summary>It follows the number, since in small print a tilde before one reads as a minus.</summary>
    public static string Mark(this Status status) => status == Status.Estimated ? "*" : "";

    public static bool IsCapped(Verdict verdict) => verdict.Zone is not null && verdict.Notes.Any(note => note.Kind == NoteKind.Capped);

    public static string ChecksRule(this Language language) => language.Say(
        "These do not predict failure, and have no part in the summary.", "Nie prognozują upadłości i nie wchodzą do podsumowania.");

    public static string Share(this Language language, double part, double whole) => language.Number(part / whole, "0%");

    /// <summary>Nothing where there is nothing to put under the heading.</summary>
    public static Markup Section(string id, string heading, string? introduction, Markup body, string style = "") =>
        Markup.When(!body.IsEmpty, $"<section id=\"{id}\" class=\"{style}\"><h2>{heading}</h2>\n{Remark(introduction)}{body}</section>\n");

    /// <summary>The same, closed until it is asked for. It is printed only when open.</summary>
    public static Markup Folded(string id, string heading, string? introduction, Markup body) => Markup.When(!body.IsEmpty, $"""
        <section id="{id}"><details class="part"><summary><h2>{heading}</h2></summary>
        {Remark(introduction)}{body}</details></section>

        """);

    public static Markup Remark(string? text) => Markup.When(text is not null, $"<p class=\"faint\">{text}</p>\n");

    public static Markup Caution(string text, string mark = "!") => $"<p class=\"caution\"><b>{mark}</b> {text}</p>\n";

    public static Markup Tile(Signal signal, string figure, string caption) =>
        $"<div class=\"tile {signal.Style()}\"><b>{figure}</b>{caption}</div>";

    /// <summary>It repeats figures that stand beside it, so a screen reader skips it.</summary>
    public static Markup Bar(params IEnumerable<(Signal Signal, int Count)> parts)
    {
        var spans = Markup.Each(
            parts.Where(part => part.Count > 0), part => $"<span class=\"{part.Signal.Style()}\" style=\"flex:{part.Count}\"></span>");
        return $"<span class=\"bar\" aria-hidden=\"true\">{spans}</span>";
    }

    public static Markup Named(this Language language, ModelInfo model) =>
        $"{model.Title.In(language)}{Markup.When(model.Title.In(language) != model.Id, $"<small>{model.Id}</small>")}";

    public static Markup Unfold(this Language language) =>
        $"<label class=\"unfold\"><input type=\"checkbox\"> {language.Say("Unfold and print all", "Rozwiń i drukuj wszystko")}</label>\n";

    public static Markup Header(string kind, string title, params IEnumerable<string?> facts) =>
        $"<header><p>{kind}</p><h1>{title}</h1><p>{string.Join(" · ", facts.Where(fact => !string.IsNullOrEmpty(fact)))}</p></header>\n";

    /// <summary>The page outlives the messages of the run, so it must say itself that it rests on part of the input.</summary>
    public static Markup Losses(this Language language, Dossier dossier)
    {
        if (dossier.Losses is not [var first, ..])
            return Markup.None;
        var count = language.Number(dossier.Losses.Count);
        var example = $"{first.Place.Text.In(language)}: {first.Message.In(language)}";
        return Caution(language.Say(
            $"Rows or files left out because they could not be read: {count}. The first is {example}",
            $"Wiersze lub pliki pominięte, bo nie dało się ich odczytać: {count}. Pierwszy z nich to {example}"));
    }

    public static Markup Footer(this Language language, Dossier dossier, IEnumerable<int> rows)
    {
        const int MostFiles = 12;
        var files = rows.Select(row => dossier.Batch.Places[row].File).Distinct().Select(Path.GetFileName).Distinct().ToList();
        var list = string.Join(", ", files.Take(MostFiles))
            + (files.Count > MostFiles ? $", … ({language.Count(files.Count, Noun.File)})" : "");
        var strict = dossier.Strict ? language.Say("No estimates were allowed.", "Nie dopuszczono oszacowań.") : null;
        var limit = language.Say(
            "A result is a model's reading of the figures given. It is no credit decision, rating agency's rating or legal advice.",
            "Wynik to ocena podanych liczb według modelu. Nie jest decyzją kredytową, ratingiem agencji ani poradą prawną.");
        return $"{language.Fingerprints(dossier)}<footer>{language.MadeFrom(list)} {strict} {limit}</footer>";
    }

    /// <summary>A few stand on the page, and so on paper. Of many, the library's published models are folded.</summary>
    private static Markup Fingerprints(this Language language, Dossier dossier)
    {
        const int MostUnfolded = 3;
        var models = dossier.Results.Select(results => results.Model)
            .ToLookup(model => dossier.Results.Count <= MostUnfolded || !model.IsOfLibrary() || model.IsLibraryRating());
        string List(bool isShown) => string.Join(", ", models[isShown].Select(model => $"{model.Id} {model.Fingerprint}"));

        var (heading, others) = (language.Say("Fingerprints", "Odciski modeli"), language.Say("More fingerprints", "Odciski pozostałych"));
        var shown = Markup.When(models.Contains(true), $"<p><small>{heading}: {List(true)}</small></p>\n");
        var folded = Markup.When(
            models.Contains(false), $"<details class=\"aside\"><summary>{others}</summary><small>{List(false)}</small></details>\n");
        return $"{folded}{shown}";
    }

    public static string MadeFrom(this Language language, string inputs)
    {
        var version = typeof(ReportParts).Assembly.GetName().Version!.ToString(3);
        return language.Say($"Made by FinDsl {version} from {inputs}.", $"Sporządzono programem FinDsl {version}. Dane: {inputs}.");
    }
}

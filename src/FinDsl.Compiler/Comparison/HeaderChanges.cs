using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

/// <summary>How what a model says about itself differs, and its examples.</summary>
internal static class HeaderChanges
{
    public static Edit Presence(ModelPair model) => Own(model, (model.Old is null, StandardLibrary.ModelIds.Contains(model.Id)) switch
    {
        (true, false) => new("model added", "dodano model"),
        (true, true) => new("model added, in place of the library's model of that name", "dodano model, w miejsce modelu z biblioteki"),
        (false, false) => new("model removed", "usunięto model"),
        (false, true) =>
            new("model removed, so the name means the library's model", "usunięto model, więc nazwa oznacza model z biblioteki"),
    });

    public static Edit Own(ModelPair model, Sentence sentence) => new(model.Old?.Bound!.Syntax, model.New?.Bound!.Syntax, null, sentence);

    public static IEnumerable<Edit> Between(ModelPair model, IReadOnlyDictionary<string, string> newNames)
    {
        var (old, @new) = (model.Old!.Bound!, model.New!.Bound!);
        var (was, now) = (old.Header, @new.Header);
        var own = Sentence.About(new("parent", "model bazowy"), old.Syntax.Parent?.Text, @new.Syntax.Parent?.Text, Touches.Structure)
            .Concat(Sentence.AboutWording(new("title", "tytuł"), old.Syntax.Label, @new.Syntax.Label))
            .Concat(Notes([.. was.Notes.Except(now.Notes)], [.. now.Notes.Except(was.Notes)]))
            .Concat(Examples(old.Syntax, @new.Syntax, newNames));
        return
        [
            .. Name(model),
            .. own.Select(sentence => Own(model, sentence)),
            .. Direction(model),
            .. Inherited(
                model,
                about => about is PurposeSyntax,
                Sentence.AboutFact(new("purpose", "przeznaczenie"), PurposeOf(was), PurposeOf(now))),
            .. FittedOn(model),
            .. Inherited(
                model, about => about.Keyword.Text == "source", Sentence.AboutWording(new("source", "źródło"), was.Source, now.Source)),
            .. Inherited(
                model,
                about => about is BasisSyntax,
                Sentence.AboutFact(new("basis", "podstawa"), BasisOf(was), BasisOf(now), Touches.Wording)),
        ];
    }

    public static IEnumerable<Edit> Name(ModelPair model)
    {
        var was = model.Old!.Info!.Id;
        Sentence sentence = model.IsReplacement
            ? new($"model added, and compared with the removed {was}", $"dodano model; porównano z usuniętym {was}")
            : new($"model renamed from {was}", $"nowa nazwa modelu {was}", Touches.NameInResults);
        return was == model.Id ? [] : [Own(model, sentence)];
    }

    public static IEnumerable<Edit> Direction(ModelPair model) => Inherited(
        model,
        about => about is DirectionSyntax,
        Sentence.AboutFact(new("direction", "kierunek"), Direction(model.Old!.Bound!.Header), Direction(model.New!.Bound!.Header)));

    public static IEnumerable<Edit> FittedOn(ModelPair model) => Inherited(
        model,
        about => about is FittedOnSyntax,
        Sentence.About(new("fitted on", "branże modelu"), Sectors(model.Old!.Bound!.Header), Sectors(model.New!.Bound!.Header)));

    public static IEnumerable<Edit> Regrouping(ModelPair model) =>
        (model.Old!.Bound!.VariantCategory?.Name.Text, model.New!.Bound!.VariantCategory?.Name.Text) is ({ } was, { } now) && was != now
            ? [Own(model, new($"variants are now chosen by {now}, were by {was}", $"o wariancie decyduje teraz {now}, było {was}"))]
            : [];

    /// <summary>Each sentence comes with the declarations it is about, so that one a parent makes is said once.</summary>
    private static IEnumerable<Edit> Inherited(ModelPair model, Func<About, bool> test, IEnumerable<Sentence> sentences)
    {
        Declaration? Last(CompiledModel side) => side.Lineage.Models.SelectMany(one => one.Body.OfType<About>()).LastOrDefault(test);
        return sentences.Select(sentence => new Edit(Last(model.Old!), Last(model.New!), null, sentence));
    }

    private static LocalText Direction(ModelHeader header) =>
        header.HigherIsBetter ? new("higher is better", "im więcej, tym lepiej") : new("lower is better", "im mniej, tym lepiej");

    private static LocalText PurposeOf(ModelHeader header) =>
        new(header.Purpose.Keyword(), header.Purpose == Purpose.Check ? "test" : "prognoza");

    private static LocalText BasisOf(ModelHeader header) => new(header.Basis.Keyword(), header.Basis switch
    {
        Basis.Published => "model opublikowany",
        Basis.Partial => "model częściowy",
        Basis.Adapted => "model dostosowany",
        Basis.Fitted => "model oszacowany na danych",
        _ => throw new ArgumentOutOfRangeException(nameof(header)),
    });

    private static string? Sectors(ModelHeader header) =>
        header.FittedOn.Count == 0 ? null : string.Join(", ", header.FittedOn.OrderBy(sector => sector, StringComparer.Ordinal));

    private static IEnumerable<Sentence> Notes(List<LocalText> gone, List<LocalText> come) =>
        Enumerable.Range(0, Math.Max(gone.Count, come.Count))
            .SelectMany(index =>
                Sentence.AboutWording(new("note", "uwaga"), gone.ElementAtOrDefault(index), come.ElementAtOrDefault(index)));

    private static IEnumerable<Sentence> Examples(ModelSyntax old, ModelSyntax @new, IReadOnlyDictionary<string, string> newNames)
    {
        static ILookup<string, ExampleLine> Lines(ModelSyntax model) =>
            model.Body.OfType<ExampleSyntax>().SelectMany(example => example.Lines.Select(line => (example.Name, line)))
                .ToLookup(entry => entry.Name, entry => entry.line);
        string Renamed(string name) => newNames.TryGetValue(name, out var other) ? other : name;

        var (before, after) = (Lines(old), Lines(@new));
        foreach (var name in after.Concat(before).Select(example => example.Key).Distinct())
        {
            var (was, now) = (before[name].ToLookup(line => Key(line, Renamed)), after[name].ToLookup(line => Key(line, same => same)));
            var subject = new LocalText($"example \"{name}\"", $"przykład \"{name}\"");
            var sentences = was.Count == 0 ? [new($"example \"{name}\" added", $"dodano przykład \"{name}\"", Touches.Wording)]
                : now.Count == 0 ? [new($"example \"{name}\" removed", $"usunięto przykład \"{name}\"", Touches.Wording)]
                : Sentence.About(subject, Missing(was, now), Missing(now, was), Touches.Wording);
            foreach (var sentence in sentences)
                yield return sentence;
        }
    }

    private static string? Missing(ILookup<string, ExampleLine> lines, ILookup<string, ExampleLine> others)
    {
        var missing = lines.Where(line => !others.Contains(line.Key)).Select(line => line.First().At.OneLine()).ToList();
        return missing.Count == 0 ? null : string.Join("; ", missing);
    }

    // An expected number matches to the digits written, so there 2.0 is not 2.
    private static string Key(ExampleLine line, Func<string, string> nameOf)
    {
        var values = line.Values.Select(value => value.Number is not { } number
            ? nameOf(value.At.Text)
            : $"{Words.Number(number.Value)}~{(line.IsGiven ? 0 : line.Within?.ToDouble() ?? number.HalfLastDigit)}");
        return $"{line.IsGiven} {nameOf(line.Name.Text)} {string.Join(" ", values)}";
    }
}

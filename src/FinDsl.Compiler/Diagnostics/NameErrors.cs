using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using static FinDsl.Compiler.Diagnostics.DiagnosticKind;

namespace FinDsl.Compiler.Diagnostics;

/// <summary>The wording of slips in names and in how a model is put together.</summary>
internal static class NameErrors
{
    private const int MostListed = 12;

    public static Diagnostic UnknownValue(Word name, IEnumerable<string> known) =>
        Unknown(name, new("input or value", "pozycji ani wartości"), known);

    public static Diagnostic UnknownFunction(Word name, IEnumerable<string> known) => Unknown(name, new("function", "funkcji"), known);

    public static Diagnostic UnknownModel(Word name, IEnumerable<string> known) => Unknown(name, new("model", "modelu"), known);

    public static Diagnostic UnknownCategory(Word name, IEnumerable<string> known) =>
        Unknown(name, new("category", "kategorii"), known, listThem: true);

    public static Diagnostic UnknownZone(Word name, IEnumerable<string> known, bool isNearestMeant = true) =>
        Unknown(name, new("zone", "strefy"), known, listThem: true, isNearestMeant);

    public static Diagnostic UnknownStatus(Word name, IEnumerable<string> known) =>
        Unknown(name, new("status", "statusu"), known, listThem: true);

    public static Diagnostic UnknownSignal(Word name, IEnumerable<string> known) =>
        Unknown(name, new("signal", "sygnału"), known, listThem: true);

    public static Diagnostic UnknownKindOfNote(Word name, IEnumerable<string> known) =>
        Unknown(name, new("kind of note", "rodzaju uwag"), known, listThem: true);

    public static Diagnostic NotInOtherModel(Word name, IEnumerable<string> known) => Unknown(
        name.Member, new($"result or value of '{name.Model.Text}'", $"w modelu '{name.Model.Text}' wartości"), known, listThem: true);

    public static Diagnostic OtherModelAtTopLevel(Word name) => new(UnknownName, name.At, new(
        $"Only a model can read another. Move what uses '{name.Text}' into a model.",
        $"Z innego modelu może korzystać tylko model. Przenieś zapis z '{name.Text}' do wnętrza modelu."));

    public static Diagnostic ModelAsValue(Word name)
    {
        var score = name.Text + ".score";
        var message = new LocalText(
            $"'{name.Text}' is a model. Name what you need of it, such as '{score}' or '{name.Text}.zone'.",
            $"'{name.Text}' to model. Wskaż, o którą jego wartość chodzi, np. '{score}' albo '{name.Text}.zone'.");
        return new(UnknownName, name.At, message, Fix.Write(name.At, score));
    }

    /// <summary>Null unless the word is one that people write for the statement's year.</summary>
    public static Diagnostic? ForYear(Word name)
    {
        var message = new LocalText(
            $"The year in which the statement's period ends is '{PeriodYear.Name}', not '{name.Text}'.",
            $"Rok, w którym kończy się okres sprawozdania, to '{PeriodYear.Name}', a nie '{name.Text}'.");
        return name.Text.ToLowerInvariant() is "year" or "rok" or "period" or "okres"
            ? new(UnknownName, name.At, message, Fix.Write(name.At, PeriodYear.Name))
            : null;
    }

    public static Diagnostic NoZones(Location at, string model) => new(UnknownName, at, new(
        $"The model '{model}' has no zones. Add 'zones {{ … }}' to it, or use its score.",
        $"Model '{model}' nie ma stref. Dopisz w nim 'zones {{ … }}' albo użyj jego wyniku."));

    /// <summary>Null where the category has the value.</summary>
    public static Diagnostic? UnlessValueOf(CategorySyntax category, Word value) => category.Has(value.Text) ? null : Unknown(
        value,
        new(category.Name.Text, $"w kategorii '{category.Name.Text}' wartości"),
        category.Values.Select(known => known.Name.Text),
        listThem: true);

    public static Diagnostic NotInVariant(Word name, CategorySyntax category, IEnumerable<string> values) => new(UnknownName, name.At, new(
        $"'{name.Text}' is not defined for {Variant(category, values)}, though other variants define it.",
        $"Brakuje definicji '{name.Text}' dla {Variant(category, values)}, choć inne warianty ją mają."));

    public static Diagnostic NotAFunction(Word name) => new(
        MissingOperator,
        name.At,
        new(
            $"'{name.Text}' is a value, not a function. To multiply, write '*' before the bracket.",
            $"'{name.Text}' to wartość, a nie funkcja. Aby pomnożyć, wpisz '*' przed nawiasem."),
        Fix.Multiply(name.At.AtEnd));

    public static Diagnostic NotAValue(Word name) => new(BadArguments, name.At, new(
        $"'{name.Text}' is a function. Give it arguments in brackets.", $"'{name.Text}' to funkcja. Podaj jej argumenty w nawiasie."));

    public static Diagnostic Twice(Word name, Location first) => new(Duplicate, name.At, new(
        $"'{name.Text}' is already given {Words.Place(first, name.At)}. Keep one of them, or rename one.",
        $"'{name.Text}' podano już {Words.Place(first, name.At)}. Zostaw jeden z tych zapisów albo zmień nazwę."));

    public static Diagnostic Circular(Location at, IReadOnlyList<string> path) => new(Cycle, at, new(
        $"'{path[0]}' is defined in terms of itself: {Shown(path)}.",
        $"Definicja '{path[0]}' odwołuje się do samej siebie: {Shown(path)}."));

    public static string Shown(IReadOnlyList<string> path) =>
        string.Join(" -> ", path.Count <= MostListed ? path : [.. path.Take(MostListed - 2), "…", path[path.Count - 1]]);

    public static Diagnostic ModelWithoutScore(Word model) => new(NoScore, model.At, new(
        $"The model '{model.Text}' has no score. Add 'score = …'.", $"Model '{model.Text}' nie ma wzoru na wynik. Dopisz 'score = …'."));

    public static Diagnostic VariantWithoutScore(Location at, CategorySyntax category, IEnumerable<string> values) => new(NoScore, at, new(
        $"There is no score for {Variant(category, values)}. Add 'score = …' to the variant or to the model.",
        $"Nie ma wzoru na wynik dla {Variant(category, values)}. Dopisz 'score = …' w wariancie albo w modelu."));

    public static Diagnostic ArgumentCount(Word function, int least, int most, int given)
    {
        LocalText wanted = least == most ? new($"{least}", $"{least}") : new($"at least {least}", $"co najmniej {least}");
        return new(BadArguments, function.At, new(
            $"'{function.Text}' takes {wanted} argument{(least == 1 ? "" : "s")}, but has {given}.",
            $"Liczba argumentów funkcji '{function.Text}' musi wynosić {wanted}, a wynosi {given}."));
    }

    public static Diagnostic WeightMissing(Location at) => new(BadArguments, at, new(
        "Each part of 'weighted' is a weight, a colon and a value, as in 60%: cover_points.",
        "Każdy składnik w 'weighted' to waga, dwukropek i wartość, np. '60%: punkty_plynnosci'."));

    public static Diagnostic WeightMisplaced(Location at) =>
        new(BadArguments, at, new("Only 'weighted' takes weights.", "Wagi podaje się tylko w funkcji 'weighted'."));

    public static Diagnostic BenchmarkOfExpression(Location at) => new(BadArguments, at, new(
        "'benchmark' takes the name of a ratio, because the sector's figure is looked up by that name.",
        "W 'benchmark' podaje się nazwę wskaźnika, bo po tej nazwie szuka się wartości dla branży."));

    public static Diagnostic VariantTwice(Word value, Location first) => new(VariantOverlap, value.At, new(
        $"Two variants are for '{value.Text}': this one and the one {Words.Place(first, value.At)}.",
        $"Dla '{value.Text}' są dwa warianty: ten oraz wariant {Words.Place(first, value.At)}."));

    public static Diagnostic VariantsOverTwoCategories(Word category, string first) => new(VariantOverlap, category.At, new(
        $"This model's variants are chosen by '{first}', so one chosen by '{category.Text}' would overlap them. "
            + $"Use 'if {category.Text} is …' in a value.",
        $"O wariantach tego modelu decyduje '{first}', więc wariant według '{category.Text}' nakładałby się na nie. "
            + $"Użyj we wzorze 'if {category.Text} is …'."));

    public static Diagnostic TooManyOperations(Location at) => TooMany(
        at, Limits.Operations, new("operations after its functions are expanded", "działań w modelu, po rozwinięciu jego funkcji,"));

    public static Diagnostic TooLargeForCSharp(Location at) => TooMany(
        at,
        Limits.GeneratedOperations,
        new(
            "operations to become C#; load a larger one with FinCompiler",
            "działań w modelu tłumaczonym na C# (większy wczytaj przez FinCompiler)"));

    public static Diagnostic TooManyZones(Location at) => TooMany(at, Limits.Zones, new("zones", "stref w modelu"));

    public static Diagnostic TooManyCautions(Location at) => TooMany(
        at, Limits.Cautions, new($"cautions, {Note.OutOfSector} included", $"ostrzeżeń w modelu, razem z '{Note.OutOfSector}',"));

    public static Diagnostic TooManyAncestors(Location at) => TooMany(at, Limits.Nesting, new("ancestors", "kolejnych modeli bazowych"));

    public static Diagnostic TooManyOtherModels(Location at) =>
        TooMany(at, Limits.OtherModels, new("other models that it reads", "innych modeli, z których model korzysta,"));

    public static Diagnostic TooManyYears(Location at, int limit) => TooMany(at, limit, new("years in an example", "lat w przykładzie"));

    public static Diagnostic SameCSharpName(Word model, string other, string name) => new(NameClash, model.At, new(
        $"The models '{other}' and '{model.Text}' would both be called {name} in C#. Rename one.",
        $"Modele '{other}' i '{model.Text}' miałyby w C# tę samą nazwę {name}. Zmień nazwę jednego z nich."));

    public static Diagnostic NeverUsed(Word name) => new(Unused, name.At, new(
        $"Nothing uses '{name.Text}'. Is it missing from the score?",
        $"Nic nie korzysta z '{name.Text}'. Czy nie brakuje tej wartości we wzorze na wynik?"));

    /// <param name="cap">The child's cap.</param>
    /// <param name="inherited">The cap of that name in an ancestor's variant.</param>
    /// <param name="category">What chooses the variants.</param>
    /// <param name="values">The values for which an inherited variant has such a cap.</param>
    public static Diagnostic CapHiddenByVariant(Word cap, Location inherited, CategorySyntax category, IEnumerable<string> values)
    {
        var variant = $"variant {category.Name.Text} is {string.Join(", ", values)}";
        return new(HiddenCap, cap.At, new(
            $"This cap does not apply in the inherited '{variant}', which has its own '{cap.Text}' {Words.Place(inherited, cap.At)}. "
                + $"Write the cap that should apply there in this model's own '{variant} {{ … }}'.",
            $"To ograniczenie nie działa w odziedziczonym '{variant}', który ma własne '{cap.Text}' {Words.Place(inherited, cap.At)}. "
                + $"Ograniczenie, które ma tam obowiązywać, zapisz w tym modelu w '{variant} {{ … }}'."));
    }

    public static Diagnostic DeclaresNothing(FinSource file) => new(EmptyFile, new(file, 0, 0), new(
        "The file declares nothing. Was it saved, or is all of it a comment?",
        "Plik niczego nie deklaruje. Czy został zapisany i czy całość nie jest komentarzem?"));

    public static Diagnostic ModelWithoutSource(Word model) => new(NoSource, model.At, new(
        $"The model '{model.Text}' does not say where it comes from. Add 'source \"…\"'.",
        $"Model '{model.Text}' nie podaje, skąd pochodzi. Dopisz 'source \"…\"'."));

    /// <param name="name">What was written.</param>
    /// <param name="what">What it should have been, such as "function"; in Polish, in the genitive.</param>
    /// <param name="known">What could have been written.</param>
    /// <param name="listThem">Whether to list those, where none is near.</param>
    /// <param name="isNearestMeant">Whether one that is near is worth suggesting.</param>
    private static Diagnostic Unknown(
        Word name, LocalText what, IEnumerable<string> known, bool listThem = false, bool isNearestMeant = true)
    {
        var message = new LocalText($"There is no {what} named {Words.Quote(name.At)}.", $"Nie ma {what} o nazwie {Words.Quote(name.At)}.");
        if (isNearestMeant && Spelling.Nearest(name.Text, known) is { } nearest)
            return new(UnknownName, name.At, message.Then(Words.DidYouMean(nearest)), Fix.Write(name.At, nearest));
        if (!listThem || !known.Any())
            return new(UnknownName, name.At, message);

        var choices = Words.OneOf(known.Take(MostListed));
        return new(UnknownName, name.At, message.Then(new($"Choose {choices}.", $"Wybierz {choices}.")));
    }

    private static LocalText Variant(CategorySyntax category, IEnumerable<string> values) =>
        new($"{category.Name.Text} {Words.And(values)}", $"wariantu '{category.Name.Text} is {string.Join(", ", values)}'");

    private static Diagnostic TooMany(Location at, int limit, LocalText what) =>
        new(Limit, at, new($"A model may have at most {limit:N0} {what}.", $"Liczba {what} nie może przekraczać {limit}."));
}

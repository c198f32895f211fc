using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

/// <summary>How two declarations of one member differ in themselves, whatever happened to the names they use.</summary>
internal static class MemberChanges
{
    public static IEnumerable<Sentence> Between(Shapes? old, Shapes? @new, LabelChanges labels)
    {
        var (was, now) = (old?.Owner.Syntax, @new?.Owner.Syntax);
        if ((now ?? was) is ZonesSyntax)
            return ZoneChanges.Between(old?.Owner, @new?.Owner);
        if ((now ?? was) is CapSyntax && (old is null || @new is null))
            return [CapChanges.Presence((@new ?? old)!.Owner, isAdded: old is null)];
        if (old is null || @new is null)
        {
            var (text, touches) = (Declared((now ?? was)!), (now ?? was) is CategorySyntax ? Touches.Reading : Touches.Computation);
            return [Sentence.Presence(isAdded: old is null, text, touches)];
        }

        var formulas = new FormulaChanges(old, @new);
        var own = (was, now) switch
        {
            (ValueSyntax a, ValueSyntax b) => Value(a, b, formulas),
            (InputSyntax a, InputSyntax b) => Input(a, b, formulas).Concat(labels.Between(a, b)),
            (FunctionSyntax a, FunctionSyntax b) => old.Whole == @new.Whole ? Parameters(a, b) : Function(a, b, formulas),
            (CautionSyntax a, CautionSyntax b) =>
                formulas.Between(a.Condition, b.Condition, new("condition", "warunek"))
                    .Concat(Sentence.AboutWording(new("text", "treść"), a.Text, b.Text)),
            (CapSyntax, CapSyntax) => CapChanges.Between(old, @new),
            (CategorySyntax a, CategorySyntax b) => Category(a, b),
            _ when was!.GetType() != now!.GetType() => Sentence.AboutFact(new("declaration", "deklaracja"), Declared(was), Declared(now)),
            _ => throw now.Unhandled(),
        };
        return [.. Identity(old.Owner, @new.Owner), .. own, .. Reasons(old, @new)];
    }

    private static LocalText Declared(Member member) => member switch
    {
        ValueSyntax { Kind: not StepKind.Score } value => LocalText.Verbatim(value.Formula.At.OneLine()),
        CautionSyntax caution =>
            new($"caution when {caution.Condition.At.OneLine()}", $"ostrzeżenie z warunkiem „{caution.Condition.At.OneLine()}”"),
        _ => LocalText.Verbatim(member.At.OneLine()),
    };

    private static IEnumerable<Sentence> Identity(Symbol old, Symbol @new)
    {
        if (old.Name != @new.Name)
        {
            var renamed = new LocalText($"renamed from {old.Name}", $"zmiana nazwy z {old.Name}");
            yield return @new.Syntax is InputSyntax
                ? new($"input {renamed}, so it reads another column", $"{renamed}, więc pozycja czyta inną kolumnę")
                : new(renamed, @new.Syntax is CautionSyntax or CapSyntax ? Touches.NameInResults : Touches.Name);
        }
        var (was, now) = (Home(old), Home(@new));
        if (!was.Equals(now))
            yield return new($"is now {now}, was {was}", $"jest teraz {now}, było {was}", Touches.Structure);
    }

    private static LocalText Home(Symbol member) =>
        member.Surroundings.Model is not null ? new("declared in the model", "w modelu")
        : StandardLibrary.Owns(member.Syntax.At.Source) ? new("the library's", "z biblioteki")
        : new("declared at the top level", "na najwyższym poziomie");

    private static IEnumerable<Sentence> Value(ValueSyntax old, ValueSyntax @new, FormulaChanges formulas)
    {
        static LocalText Kind(ValueSyntax value) => value.Kind switch
        {
            StepKind.Amount => new("amount", "kwota"),
            StepKind.Ratio => new("ratio", "wskaźnik"),
            StepKind.Points => new("points", "punkty"),
            StepKind.Condition => new("condition", "warunek"),
            StepKind.Score => new("score", "wynik"),
            _ => throw new ArgumentOutOfRangeException(nameof(value)),
        };
        return
        [
            .. formulas.Between(old.Formula, @new.Formula, @new.Kind == StepKind.Condition ? Kind(@new) : new("formula", "wzór")),
            .. Range(new("norm", "norma"), old.Norm, @new.Norm, Touches.Norm),
            .. Sentence.AboutFact(new("kind", "rodzaj"), Kind(old), Kind(@new), Touches.Structure),
            .. Sentence.AboutWording(new("label", "etykieta"), old.Label, @new.Label),
        ];
    }

    private static IEnumerable<Sentence> Input(InputSyntax old, InputSyntax @new, FormulaChanges formulas) =>
    [
        .. Sentence.AboutFact(new("unit", "jednostka"), Unit(old), Unit(@new), Touches.Reading),
        .. Range(new("valid range", "dopuszczalny zakres"), old.Range, @new.Range, Touches.Computation),
        .. formulas.Plainly(old.Derive, @new.Derive, new("derivation", "sposób wyliczenia")),
        .. formulas.Plainly(old.Estimate, @new.Estimate, new("estimate", "szacunek")),
    ];

    private static LocalText Unit(InputSyntax input) => input.Unit switch
    {
        InputUnit.Money => new("money", "kwota"),
        InputUnit.Number => new("number", "liczba"),
        InputUnit.YesNo => new("yes or no", "tak lub nie"),
        _ => throw new ArgumentOutOfRangeException(nameof(input)),
    };

    private static IEnumerable<Sentence> Function(FunctionSyntax old, FunctionSyntax @new, FormulaChanges formulas) =>
        old.Parameters.Select(name => name.Text).SequenceEqual(@new.Parameters.Select(name => name.Text))
            ? formulas.Between(old.Body, @new.Body, new("formula", "wzór"))
            : Sentence.AboutFact(new("formula", "wzór"), Declared(old), Declared(@new));

    private static IEnumerable<Sentence> Parameters(FunctionSyntax old, FunctionSyntax @new) =>
        from pair in old.Parameters.Zip(@new.Parameters, (was, now) => (Was: was.Text, Now: now.Text))
        where pair.Was != pair.Now
        select new Sentence(
            $"parameter {pair.Was} renamed to {pair.Now}", $"parametr {pair.Was} nazywa się teraz {pair.Now}", Touches.Name);

    private static IEnumerable<Sentence> Category(CategorySyntax old, CategorySyntax @new)
    {
        var (before, after) = (old.Values.ToDictionary(value => value.Name.Text), @new.Values.ToDictionary(value => value.Name.Text));
        IEnumerable<Sentence> Value(string name)
        {
            before.TryGetValue(name, out var was);
            after.TryGetValue(name, out var now);
            return was is null || now is null
                ? Sentence.About(new("value", "wartość"), was?.Name.Text, now?.Name.Text, Touches.Reading)
                : LabelChanges.Between(was, now).Select(sentence => sentence.After(LocalText.Verbatim($"{name}: ")));
        }

        return after.Keys.Union(before.Keys).SelectMany(Value).Concat(LabelChanges.Moves(old, @new));
    }

    private static IEnumerable<Sentence> Range(LocalText subject, RangeSyntax? old, RangeSyntax? @new, Touches touches) =>
        Computations.Of(old) == Computations.Of(@new) ? [] : Sentence.About(subject, old?.At.OneLine(), @new?.At.OneLine(), touches);

    private static IEnumerable<Sentence> Reasons(Shapes old, Shapes @new)
    {
        static List<string> Of(Shapes member) =>
            [.. member.Parts.OfType<UndefinedSyntax>().SelectMany(undefined => new[] { undefined.Why.English, undefined.Why.Polish })];
        var (was, now) = (Of(old), Of(@new));
        return was.Count != now.Count
            ? []
            : Sentence.About(
                new("reason for being undefined", "powód braku wartości"),
                Sentence.Quoted(was.Except(now)),
                Sentence.Quoted(now.Except(was)),
                Touches.Wording);
    }
}

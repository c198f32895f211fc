using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

/// <summary>Says which keys of a table, or points of a curve, now get what. Rows that stay as they were are not named.</summary>
internal sealed class RowChanges(Shapes old, Shapes @new, FormulaChanges formulas)
{
    private readonly ValueSyntax? _value = @new.Owner.Syntax as ValueSyntax;

    /// <summary>Of two tables of one kind, or two curves.</summary>
    public IEnumerable<Sentence> Between(Expression was, Expression now) => (was, now) switch
    {
        (TableSyntax a, TableSyntax b) => Bands(a, b).Concat(IfUnknown(Graded(b.Subject), a.IfUnknown, b.IfUnknown)),
        (CurveSyntax a, CurveSyntax b) => Points(a, b).Concat(IfUnknown(Graded(b.Subject), a.IfUnknown, b.IfUnknown)),
        (AnswerTableSyntax a, AnswerTableSyntax b) =>
            Answers(a, b).Concat(IfUnknown(LocalText.Verbatim(b.Category.Text), a.IfUnknown, b.IfUnknown)),
        _ => throw now.Unhandled(),
    };

    private static string? NameOf(Expression subject) => (Shapes.Unbracketed(subject) as NameSyntax)?.Name.Text;

    private static LocalText Graded(Expression subject) =>
        NameOf(subject) is { } name ? LocalText.Verbatim(name) : new("a value", "wartość");

    private IEnumerable<Sentence> Bands(TableSyntax was, TableSyntax now)
    {
        static string KeyOf(Shapes shapes, Expression result) => $"{shapes.Of(result).Id}";
        static Expression Result(TableSyntax table, Shapes shapes, string key) =>
            table.Bands.Rows.First(row => KeyOf(shapes, row.Result) == key).Result;

        var isInDays = NameOf(now.Subject) is { } name && @new.Owner.Surroundings.Find(NameGroup.Value, name) is { } subject
            && BandChanges.IsInDays(subject);
        var (before, after) = (Scale.Of(was.Bands, row => KeyOf(old, row)), Scale.Of(now.Bands, row => KeyOf(@new, row)));
        return new BandChanges(before, after, isInDays).Say(
            Graded(now.Subject), (values, stretch) => Row(values, Result(was, old, stretch.Was), Result(now, @new, stretch.Now)));
    }

    /// <summary>Value by value, however the rows group them. Values that fare alike share a sentence.</summary>
    private IEnumerable<Sentence> Answers(AnswerTableSyntax was, AnswerTableSyntax now)
    {
        var (before, after) = (old.Results(was), @new.Results(now));
        var edits =
            from answer in after.Keys.Union(before.Keys)
            let pair = (Was: before.TryGetValue(answer, out var a) ? a : null, Now: after.TryGetValue(answer, out var b) ? b : null)
            group (answer, pair) by (pair.Was is null ? null : old.Of(pair.Was), pair.Now is null ? null : @new.Of(pair.Now)) into alike
            where alike.Key.Item1 != alike.Key.Item2
            select (Keys: Keys(now.Category, [.. alike.Select(edit => edit.answer)]), alike.First().pair);

        var has = @new.AsksOwnZone(now.Category) && _value is { Kind: StepKind.Ratio or StepKind.Amount } value
            && ReferenceEquals(Shapes.Unbracketed(value.Formula), now)
                ? value.Name.Text
                : null;
        return edits.SelectMany(edit => Row(edit.Keys, edit.pair.Was, edit.pair.Now, has));
    }

    /// <summary>Answers as a policy names them: "poor management", "grade C".</summary>
    private LocalText Keys(Word key, List<string> answers)
    {
        if (@new.AsksOwnZone(key))
        {
            var zones = new BoundCase([], @new.Owner.Surroundings).Zones;
            var list = Words.Or(answers.Select(zone => ZoneChanges.Named(zones, zone)));
            return answers.Exists(zone => Keywords.SignalNamed(zone) != Signal.None)
                ? new($"zone {list}", $"strefa {list}")
                : new($"grade {list}", $"klasa {list}");
        }

        var category = @new.Owner.Surroundings.Find(NameGroup.Value, key.Text)?.Syntax as CategorySyntax;
        LocalText Labelled(string answer) =>
            (category?.Values.FirstOrDefault(value => value.Name.Text == answer)?.Label
                ?? (key.IsQualified ? Words.Signal(Keywords.SignalNamed(answer)) : null)) is { } label
                ? new(answer, $"„{label}” ({answer})")
                : LocalText.Verbatim(answer);
        var values = Words.Or(answers.Select(Labelled));
        return category is null ? new($"{key.Text} {values}", $"{key.Text} {values}") : new($"{values} {key.Text}", $"{key.Text} {values}");
    }

    private IEnumerable<Sentence> IfUnknown(LocalText key, Clause<Expression>? was, Clause<Expression>? now)
    {
        var keys = new LocalText($"{key} that is unknown", $"{key} w razie braku danych");
        return (was?.Value, now?.Value) switch
        {
            (null, null) => [],
            (null, { } result) =>
                [new($"{keys} now gets {Given(result)}, was unknown", $"{keys} daje teraz {Given(result)}, było: brak wartości")],
            ({ } result, null) =>
                [new($"{keys} now stays unknown, got {Given(result)}", $"{keys} nie daje już wartości, było {Given(result)}")],
            var (before, after) => formulas.IsSame(before, after) ? [] : Row(keys, before, after),
        };
    }

    /// <param name="keys">Whom the row is for.</param>
    /// <param name="was">Null for an answer that only the new version has.</param>
    /// <param name="now">Null for one that only the old has.</param>
    /// <param name="has">The name of what a grade has, such as pd.</param>
    private IEnumerable<Sentence> Row(LocalText keys, Expression? was, Expression? now, string? has = null)
    {
        if (was is null)
            return [new($"{keys} is new, and gets {Given(now!)}", $"{keys} to nowa wartość i daje {Given(now!)}")];
        if (now is null)
            return [new($"{keys} is gone, and got {Given(was)}", $"{keys} już nie występuje, było {Given(was)}")];
        if (Folded.TablesIn(was).Count > 0 && Folded.TablesIn(now).Count > 0)
            return formulas.Between(was, now, new("value", "wartość")).Select(one => one.After(new($"for {keys}, ", $"{keys}: ")));

        var (before, after) = (Folded.Of(was), Given(now));
        return has is null
            ? [new($"{keys} now gets {after}, was {before}", $"{keys} daje teraz {after}, było {before}")]
            : [new($"{keys} now has {has} {after}, was {before}", $"{keys} ma teraz {has} {after}, było {before}")];
    }

    /// <summary>Points are paired by where they are, and then by what they give: those have moved.</summary>
    private List<Sentence> Points(CurveSyntax was, CurveSyntax now)
    {
        var key = Graded(now.Subject);
        LocalText At(CurvePoint point) =>
            new($"{Given(point.Y)} at {key} of {point.X.At.OneLine()}", $"{Given(point.Y)}, gdy {key} wynosi {point.X.At.OneLine()}");

        var gone = was.Points.Where(point => !now.Points.Any(other => formulas.IsSame(point.X, other.X))).ToList();
        var sentences = new List<Sentence>();
        foreach (var point in now.Points)
        {
            if (was.Points.FirstOrDefault(other => formulas.IsSame(other.X, point.X)) is { Y: var gave })
            {
                var before = gave.At.OneLine();
                if (!formulas.IsSame(gave, point.Y))
                    sentences.Add(new($"the curve now gives {At(point)}, was {before}", $"krzywa daje teraz {At(point)}, było {before}"));
            }
            else if (gone.Find(other => formulas.IsSame(other.Y, point.Y)) is { } moved)
            {
                var before = moved.X.At.OneLine();
                sentences.Add(new(
                    $"the curve now gives {At(point)}, was at {before}", $"krzywa daje teraz {At(point)}, było przy {before}"));
                gone.Remove(moved);
            }
            else
            {
                sentences.Add(new($"the curve has a new point: {At(point)}", $"krzywa ma nowy punkt: {At(point)}"));
            }
        }
        return [.. sentences, .. gone.Select(point =>
            new Sentence($"the curve loses a point: {At(point)}", $"krzywa traci punkt: {At(point)}"))];
    }

    private LocalText Given(Expression result)
    {
        var text = result.At.OneLine();
        return _value?.Kind == StepKind.Points && result.AsNumeral() is not null
            ? new(text + (text is "1" or "-1" ? " point" : " points"), text + " pkt")
            : LocalText.Verbatim(text);
    }
}

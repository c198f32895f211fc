using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

/// <summary>
/// How the labels and aliases of an input or a category differ. Tables are read by them, so an edit is mere wording only where the same
/// texts match as before.
/// </summary>
internal sealed class LabelChanges(ILabelMatching matching)
{
    private static readonly LocalText OtherHeadings = new(
        "; this changes which headings of a table are read as the input",
        "; od tego zależy, które nagłówki tabeli są czytane jako ta pozycja");

    private static readonly LocalText OtherTexts = new(
        "; this changes which texts in a table are read as the value",
        "; od tego zależy, które teksty w tabeli są czytane jako ta wartość");

    public static IEnumerable<string> TextsOf(LocalText label, IEnumerable<string> aliases) => [label.English, label.Polish, .. aliases];

    /// <summary>The keys of the headings that give an input, in a fixed order.</summary>
    public IEnumerable<string> HeadingKeys(InputSyntax input) =>
        Labels.Of(input).Texts.Append(input.Name.Text).Select(matching.KeyOfHeading).Distinct().OrderBy(key => key, StringComparer.Ordinal);

    public IEnumerable<Sentence> Between(InputSyntax old, InputSyntax @new)
    {
        var changed = InOneOnly(HeadingKeys(old), HeadingKeys(@new));
        return Edits(Labels.Of(old), Labels.Of(@new), text => changed.Contains(matching.KeyOfHeading(text)), OtherHeadings);
    }

    public static IEnumerable<Sentence> Between(CategoryValueSyntax old, CategoryValueSyntax @new)
    {
        var (was, now) = (Labels.Of(old), Labels.Of(@new));
        var changed = InOneOnly(was.Texts.Select(Folding.Plain), now.Texts.Select(Folding.Plain));
        return Edits(was, now, text => changed.Contains(Folding.Plain(text)), OtherTexts);
    }

    /// <summary>The texts that pass from one value to another, if only because the values are in another order.</summary>
    public static IEnumerable<Sentence> Moves(CategorySyntax old, CategorySyntax @new)
    {
        var (before, after) = (old.Describe(), @new.Describe());
        return
            from text in old.Values.Concat(@new.Values).SelectMany(value => Labels.Of(value).Texts.Append(value.Name.Text)).Distinct()
            let was = before.Find(text)?.Name
            let now = after.Find(text)?.Name
            where was is not null && now is not null && was != now
            select new Sentence(
                $"\"{text}\" in a table is now read as {now}, was {was}",
                $"tekst „{text}” w tabeli jest teraz czytany jako {now}, a był jako {was}",
                Touches.Reading);
    }

    private static HashSet<string> InOneOnly(IEnumerable<string> old, IEnumerable<string> @new)
    {
        var keys = new HashSet<string>(old);
        keys.SymmetricExceptWith(@new);
        return keys;
    }

    private static IEnumerable<Sentence> Edits(Labels old, Labels @new, Func<string, bool> isReadDifferently, LocalText why)
    {
        IEnumerable<Sentence> Judged(IEnumerable<Sentence> edits, IEnumerable<string> texts) => texts.Any(isReadDifferently)
            ? edits.Select(edit => new Sentence($"{edit.Text}{why}", $"{edit.Text}{why}", Touches.Reading))
            : edits;

        var (gone, come) = (old.Aliases.Except(@new.Aliases).ToList(), @new.Aliases.Except(old.Aliases).ToList());
        var aliases = Sentence.About(new("alias", "alias"), Sentence.Quoted(gone), Sentence.Quoted(come), Touches.Wording);
        var labels = Sentence.AboutWording(new("label", "etykieta"), old.Label, @new.Label).ToList();
        var (was, now) = (old.LabelOrName, @new.LabelOrName);

        // Two sentences are one for each language; a single one stands for both.
        var judged = labels is [var english, var polish]
            ? Judged([english], [was.English, now.English]).Concat(Judged([polish], [was.Polish, now.Polish]))
            : Judged(labels, InOneOnly(TextsOf(was, []), TextsOf(now, [])));
        return Judged(aliases, [.. gone, .. come]).Concat(judged);
    }

    private sealed record Labels(string Name, LocalText? Label, IReadOnlyList<string> Aliases)
    {
        public LocalText LabelOrName => Label ?? LocalText.Verbatim(Name);

        public IEnumerable<string> Texts => TextsOf(LabelOrName, Aliases);

        public static Labels Of(InputSyntax input) => new(input.Name.Text, input.Label, input.Aliases);

        public static Labels Of(CategoryValueSyntax value) => new(value.Name.Text, value.Label, value.Aliases);
    }
}

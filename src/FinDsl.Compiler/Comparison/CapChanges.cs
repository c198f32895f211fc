using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

/// <summary>How a cap differs, said of the rule as its own text words it.</summary>
internal static class CapChanges
{
    public static Sentence Presence(Symbol cap, bool isAdded)
    {
        var (rule, zone, condition) = (Rule(cap), Zone(cap), Folded.Of(((CapSyntax)cap.Syntax).Condition));
        return isAdded
            ? new(
                $"{rule} is now capped at {zone}, when {condition}",
                $"{rule}: ocena teraz nie lepsza niż {zone}, z warunkiem „{condition}”")
            : new($"{rule} is no longer capped at {zone}", $"{rule}: ocena nie jest już ograniczona do {zone}");
    }

    public static IEnumerable<Sentence> Between(Shapes old, Shapes @new)
    {
        var (was, now) = ((CapSyntax)old.Owner.Syntax, (CapSyntax)@new.Owner.Syntax);
        var (rule, before, after) = (Rule(@new.Owner), Zone(old.Owner), Zone(@new.Owner));
        if (old.NewZoneName(was.Zone.Text) != now.Zone.Text)
        {
            yield return new(
                $"{rule} is now capped at {after}, was {before}", $"{rule}: ocena teraz nie lepsza niż {after}, było {before}");
        }

        var formulas = new FormulaChanges(old, @new);
        if (formulas.Threshold(was.Condition, now.Condition) is var (subject, from, to))
        {
            yield return new(
                $"the cap at {after} now applies when {subject} {to}, was {from}",
                $"ograniczenie do {after} działa teraz, gdy „{subject} {to}”, było „{from}”");
        }
        else
        {
            foreach (var sentence in formulas.Between(was.Condition, now.Condition, new("condition", "warunek")))
                yield return sentence.After(new($"in the cap at {after}, ", $"w ograniczeniu do {after} "));
        }
        foreach (var sentence in Sentence.AboutWording(new("text", "treść"), was.Label, now.Label))
            yield return sentence;
    }

    private static LocalText Zone(Symbol cap) =>
        ZoneChanges.Named(new BoundCase([], cap.Surroundings).Zones, ((CapSyntax)cap.Syntax).Zone.Text);

    /// <summary>Its text, to stand within a sentence. An abbreviation such as ZUS keeps its capital.</summary>
    private static LocalText Rule(Symbol cap) => LocalText.Of(language =>
    {
        var text = cap.Label.In(language).TrimEnd('.');
        return text.Length > 1 && !char.IsUpper(text[1]) ? char.ToLowerInvariant(text[0]) + text.Substring(1) : text;
    });
}

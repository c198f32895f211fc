using FinDsl.Compiler;
using FinDsl.Compiler.Formatting;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Analysis.Fitting;

/// <summary>
/// What a fitted model's file says of its origin. It holds no date and no folder, so the same input gives the same bytes.
/// </summary>
/// <param name="Name">The model's name.</param>
/// <param name="Inputs">The names of the files that the sample came from.</param>
/// <param name="Companions">The names of the user's files that the factors were compiled with.</param>
internal sealed record Provenance(string Name, string Inputs, IReadOnlyList<string> Companions)
{
    public IEnumerable<string> CompanionNotes(Language language) => Companions.Count == 0 ? [] :
    [
        language.Say("Use it with the files that declare its ratios: ", "Używaj go z plikami, które deklarują jego wskaźniki: ")
            + $"{string.Join(", ", Companions)}.",
    ];
}

/// <summary>What the files of all methods share. A user's text stays text in them.</summary>
internal static class FinText
{
    public const string FirstLine = "# Written by findsl fit. Fitting again replaces this file.";

    /// <summary>The whole file, formatted.</summary>
    /// <param name="study">What it is of.</param>
    /// <param name="provenance">Where it is from.</param>
    /// <param name="sectors">Of the rows that it was fitted on.</param>
    /// <param name="notes">The same notes in either language.</param>
    /// <param name="members">All that follows the notes.</param>
    public static string Model(
        IStudy study, Provenance provenance, IEnumerable<string?> sectors, Func<Language, IEnumerable<string>> notes, string members)
    {
        var (name, inputs, label) = (provenance.Name, provenance.Inputs, study.Factors.Population.Labels.Column);
        var (method, named) = (study.Method.Title(), sectors.Distinct().Order(StringComparer.Ordinal).ToList());
        var lines = notes(Language.English).Zip(notes(Language.Polish), (english, polish) => "note " + Text(english, polish));
        var text = $$"""
            {{FirstLine}}

            model {{name}} {
            title {{Text($"{method.English}: {name}", $"{method.Polish}: {name}")}}
            source {{Text($"Fitted on {inputs}, with the label '{label}'", $"Oszacowano na danych {inputs}, z etykietą '{label}'")}}
            basis {{(study.Method is Method.Logit or Method.Lda ? Basis.Adapted : Basis.Fitted).Keyword()}}
            {{Lines(named.Contains(null) ? lines : lines.Prepend("fitted on " + string.Join(", ", named)))}}

            {{members}}
            }

            """;
        return Formatter.Format(SyntaxTree.Parse(new FinSource(name, text))) ?? text;
    }

    public static string Lines(IEnumerable<string> lines) => string.Join('\n', lines);

    public static string Text(string english, string polish) => $"{Quoted(english)} pl {Quoted(polish)}";

    public static string Quoted(string text) =>
        $"\"{string.Concat(text.Select(one => IsUnseen(one) ? ' ' : one)).Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";

    public static bool IsUnseen(char one) => char.IsControl(one) || one is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}

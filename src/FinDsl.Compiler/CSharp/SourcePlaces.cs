using System.Text;
using FinDsl.Compiler.Text;

namespace FinDsl.Compiler.CSharp;

/// <summary>
/// Leads from generated code to <c>.fin</c> lines. Code is written with marks, which a later step fills in, so that a model whose lines
/// have only moved need not be written again.
/// </summary>
internal static class SourcePlaces
{
    /// <summary>A control character, which <see cref="Spell"/> keeps out of users' text.</summary>
    private const char Edge = '\u0001';

    public static string OfModel => $"{Edge}0{Edge}";

    public static string OfName(int position) => $"{Edge}{Spell.Number(position + 1)}{Edge}";

    /// <summary>The model's place and those of its plan's names, as one text, which compares by content.</summary>
    public static string List(Location model, IEnumerable<Location?> names) => string.Join("\n", names.Prepend(model).Select(Describe));

    public static string FillIn(string code, string list)
    {
        var (places, pieces, text) = (list.Split('\n'), code.Split(Edge), new StringBuilder(code.Length));
        for (var piece = 0; piece < pieces.Length; piece++)
            text.Append(piece % 2 == 0 ? pieces[piece] : places[int.Parse(pieces[piece], null)]);
        return text.ToString();
    }

    /// <summary>With no folder, so that the code is the same on every machine.</summary>
    private static string Describe(Location? place) =>
        place is { } at ? $"{Spell.Comment(at.Source.Path.Split('/', '\\').Last())}({Spell.Number(at.Line)})" : "";
}

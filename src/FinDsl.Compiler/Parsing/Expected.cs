using Superpower;

namespace FinDsl.Compiler.Parsing;

/// <summary>What a parser would have taken. The Polish is in the genitive, to follow "Oczekiwano".</summary>
internal static class Expected
{
    /// <summary>Superpower carries an expectation as one string, so the two languages travel with this between them.</summary>
    private const char Between = '\n';

    public static readonly LocalText Name = new("a name", "nazwy");
    public static readonly LocalText Number = new("a number", "liczby");
    public static readonly LocalText Text = new("a text in quotes", "tekstu w cudzysłowie");
    public static readonly LocalText Operand = new("a number, a name or '('", "liczby, nazwy lub '('");
    public static readonly LocalText Range = new("a range (such as < 1, or 1 .. 2)", "przedziału (np. < 1 albo 1 .. 2)");

    /// <summary>Keywords or symbols, in quotes.</summary>
    public static LocalText Token(params string[] choices) => Diagnostics.Words.Or(choices.Select(choice => $"'{choice}'"));

    /// <summary>Says what was expected, where the parser fails at its first token.</summary>
    public static TokenListParser<Syntax.TokenKind, T> Expecting<T>(this TokenListParser<Syntax.TokenKind, T> parser, LocalText what) =>
        parser.Named(Pack(what));

    public static string Pack(LocalText what) => what.English + Between + what.Polish;

    public static LocalText Unpack(string packed)
    {
        var halves = packed.Split(Between);
        return new(halves[0], halves[1]);
    }
}

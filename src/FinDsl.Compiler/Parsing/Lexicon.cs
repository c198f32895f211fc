namespace FinDsl.Compiler.Parsing;

/// <summary>Every keyword. The parser takes no other, and the editor's completion and colours are tested against these.</summary>
internal static class Lexicon
{
    public static readonly string[] Units = ["money", "number", "yes_no"];
    public static readonly string[] Bases = ["published", "partial", "adapted", "fitted"];
    public static readonly string[] Purposes = ["prediction", "check"];
    public static readonly string[] Signals = ["distress", "grey", "safe"];
    public static readonly string[] ExampleVerbs = ["given", "expect"];

    /// <summary>The words that start an operand.</summary>
    public static readonly string[] Prefixes = ["if", "not", "table", "curve", "undefined"];

    /// <summary>The words that go on with a formula after an operand.</summary>
    public static readonly string[] Infixes = ["and", "or", "otherwise", "is", "then", "else", "rounded"];

    /// <summary>The words that may follow an operand, and so are not taken for another.</summary>
    public static readonly HashSet<string> Joiners =
        [.. Infixes, .. DeclarationKeyword.All.Select(keyword => keyword.AfterFormula).OfType<string>()];

    public static readonly HashSet<string> All =
    [
        .. DeclarationKeyword.All.SelectMany(keyword => keyword.Clauses.Append(keyword.Word)),
        .. Units, .. Bases, .. Purposes, .. Signals, .. ExampleVerbs, .. Prefixes, .. Joiners,
        "extends", "on", "better", "to", "pl", "within", "unknown", "percent", "PLN",
    ];

    /// <summary>What a parser says it expected of some keywords.</summary>
    public static LocalText Expectation(params string[] words) => words.All(All.Contains)
        ? Expected.Token(words)
        : throw new ArgumentException($"The lexicon lacks one of: {string.Join(", ", words)}.", nameof(words));
}

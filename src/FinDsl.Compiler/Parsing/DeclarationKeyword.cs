using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Parsing;

/// <summary>Where a declaration may stand.</summary>
[Flags]
internal enum Levels
{
    File = 1,
    Model = 2,
    Variant = 4,
}

/// <summary>A word that starts a declaration, with all that the parser's recovery and the editor need to know of it.</summary>
/// <param name="Word">The keyword.</param>
/// <param name="Levels">Where it may stand.</param>
/// <param name="Group">The group of the name that it declares; null where it declares none.</param>
/// <param name="Starts">Whether the word at a position is this keyword, and not a name, by the tokens around it.</param>
internal sealed record DeclarationKeyword(string Word, Levels Levels, NameGroup? Group, Func<Lookahead, int, bool> Starts)
{
    private const Levels InModels = Levels.Model | Levels.Variant, Anywhere = Levels.File | InModels;

    /// <summary>In the order in which messages list them.</summary>
    public static IReadOnlyList<DeclarationKeyword> All { get; } =
    [
        new("model", Levels.File, NameGroup.Model, NamesBlock),
        new("category", Levels.File, NameGroup.Value, NamesBlock),
        Value("ratio"),
        Value("amount"),
        Value("points"),
        new("condition", Anywhere, NameGroup.Value, (ahead, at) => ahead.DeclaresName(at) && ahead.NamesMember(at, TokenKind.Equal))
        {
            FormulaAfter = ["="],
        },
        new("input", Anywhere, NameGroup.Value, (ahead, at) => ahead.NamesMember(at, TokenKind.Colon))
        {
            Clauses = ["in", "alias", "derive", "estimate"], FormulaAfter = ["derive", "estimate"], AfterFormula = "estimate",
        },
        new("function", Anywhere, NameGroup.Function, (ahead, at) => ahead.NamesFunction(at)) { FormulaAfter = ["="] },
        new("caution", Anywhere, NameGroup.Caution, (ahead, at) => ahead.WordAt(at + 2) == "when")
        {
            Clauses = ["when"], FormulaAfter = ["when"],
        },
        new("score", InModels, NameGroup.Outcome, (ahead, at) => ahead.DefinesScore(at)) { FormulaAfter = ["="] },
        new("zones", InModels, NameGroup.Outcome, HasBands),
        new("cap", InModels, NameGroup.Cap, (ahead, at) => ahead.DeclaresName(at) && ahead.WordAt(at + 2) == "at")
        {
            Clauses = ["at", "when"], FormulaAfter = ["when"],
        },
        new("output", Levels.Model, null, (ahead, at) => ahead.ListsOutputs(at)) { Clauses = ["as"] },
        new("title", Levels.Model, null, HasText),
        new("source", Levels.Model, null, HasText),
        new("note", Levels.Model, null, HasText),
        // Before "fitted on", it is a value of that name.
        new("basis", Levels.Model, null, (ahead, at) =>
            Lexicon.Bases.Contains(ahead.WordAt(at + 1)) && (ahead.WordAt(at + 1), ahead.WordAt(at + 2)) is not ("fitted", "on")),
        new("purpose", Levels.Model, null, (ahead, at) => Lexicon.Purposes.Contains(ahead.WordAt(at + 1))),
        new("fitted", Levels.Model, null, (ahead, at) => ahead.WordAt(at + 1) == "on"),
        new("higher", Levels.Model, null, IsBetter),
        new("lower", Levels.Model, null, IsBetter),
        new("variant", Levels.Model, null, (ahead, at) => ahead.WordAt(at + 2) == "is"),
        new("example", Levels.Model, null, HasText),
    ];

    private static readonly Dictionary<string, DeclarationKeyword> ByWord = All.ToDictionary(keyword => keyword.Word);

    /// <summary>The keywords that may follow its name, ahead of any formula.</summary>
    public IReadOnlyList<string> Clauses { get; private init; } = [];

    /// <summary>The tokens after which it has a formula.</summary>
    public IReadOnlyList<string> FormulaAfter { get; private init; } = [];

    /// <summary>The keyword that may follow a formula of it.</summary>
    public string? AfterFormula { get; private init; }

    /// <summary>Whether it is written <c>KEYWORD NAME = formula</c>.</summary>
    public bool NamesFormula => Group == NameGroup.Value && FormulaAfter is ["="];

    public static DeclarationKeyword? Find(string? word) => word is not null && ByWord.TryGetValue(word, out var keyword) ? keyword : null;

    public static IEnumerable<string> WordsAt(Levels level) =>
        All.Where(keyword => keyword.StandsAt(level)).Select(keyword => keyword.Word);

    public bool StandsAt(Levels level) => (Levels & level) != 0;

    private static DeclarationKeyword Value(string word) =>
        new(word, Anywhere, NameGroup.Value, (ahead, at) => ahead.NamesMember(at, TokenKind.Equal))
        {
            FormulaAfter = ["="],
            AfterFormula = "norm",
        };

    private static bool NamesBlock(Lookahead ahead, int at) =>
        ahead.Is(at + 1, TokenKind.Name) && (ahead.Is(at + 2, TokenKind.OpenBrace) || ahead.WordAt(at + 2) == "extends");

    private static bool HasBands(Lookahead ahead, int at) => ahead.Is(at + 1, TokenKind.OpenBrace) || ahead.WordAt(at + 1) == "rounded";

    private static bool HasText(Lookahead ahead, int at) => ahead.Is(at + 1, TokenKind.String);

    private static bool IsBetter(Lookahead ahead, int at) => ahead.WordAt(at + 1) == "is" && ahead.WordAt(at + 2) == "better";
}

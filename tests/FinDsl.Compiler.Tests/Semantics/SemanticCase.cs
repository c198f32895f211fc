namespace FinDsl.Compiler.Tests;

/// <summary>A line of cases.txt.</summary>
internal sealed record SemanticCase(string Formula, string Figures, string Expected)
{
    public static string Declarations { get; } = File.ReadAllText(PathOf("declarations.fin"));

    public static IReadOnlyList<SemanticCase> All { get; } =
    [
        .. File.ReadLines(PathOf("cases.txt")).Where(line => line.Length > 0 && line[0] != '#')
            .Select(line => line.Split('|', StringSplitOptions.TrimEntries)).Select(parts => new SemanticCase(parts[0], parts[1], parts[2])),
    ];

    /// <summary>A model from a formula, from its members, or from all that follows its name.</summary>
    public static string Model(string id, string formula) => formula.StartsWith("extends ", StringComparison.Ordinal)
        ? $"model {id} {formula}\n"
        : $"model {id} {{ {(formula.Contains("score =") ? "" : "score = ")}{formula} }}\n";

    private static string PathOf(string file) => Repository.PathOf("tests/FinDsl.Compiler.Tests/Semantics/" + file);
}

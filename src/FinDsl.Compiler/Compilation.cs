using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Examples;
using FinDsl.Compiler.Lowering;
using FinDsl.Compiler.Syntax;
using FinDsl.Interpretation;

namespace FinDsl.Compiler;

/// <summary>Files compiled together: their slips and, if none is an error, their models.</summary>
public sealed class Compilation
{
    /// <param name="trees">The files.</param>
    /// <param name="earlier">A compilation of some of the same trees. What depends on those alone is taken from it.</param>
    internal Compilation(IReadOnlyList<SyntaxTree> trees, Compilation? earlier = null)
    {
        var diagnostics = trees.SelectMany(tree => tree.Findings).ToList();
        Trees = trees;
        var members = trees.SelectMany(TopLevel.MembersOf).ToList();
        if (earlier?.Trees.SelectMany(TopLevel.MembersOf).SequenceEqual(members, ByReference<Member>.Instance) != true)
            earlier = null;
        TopLevel = earlier?.TopLevel ?? TopLevel.Bind(members);

        var known = (earlier?.Compiled ?? []).ToLookup(model => model.Lineage);
        var lineages = Lineage.Of(trees, diagnostics.Add);
        Compiled = [.. lineages.Select(lineage => known[lineage].FirstOrDefault() ?? CompiledModel.Compile(lineage, TopLevel))];
        Diagnostics = Tidy(diagnostics.Concat(TopLevel.Diagnostics).Concat(Compiled.SelectMany(model => model.Diagnostics)));
    }

    /// <summary>Every error and warning, by file and position. A failing example is an error.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Whether any diagnostic is an error.</summary>
    public bool HasErrors => Diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error);

    /// <summary>The models of these files, ready to score.</summary>
    /// <exception cref="CompilationException">There are errors.</exception>
    public ModelSet Models => field ??= HasErrors
        ? throw new CompilationException(Diagnostics)
        : new(
            [.. Compiled.Select(model => new InterpretedModel(model.Info!, () => Models))],
            () => new(VocabularyLowerer.Lower(TopLevel).Plan));

    internal IReadOnlyList<SyntaxTree> Trees { get; }

    internal TopLevel TopLevel { get; }

    internal IReadOnlyList<CompiledModel> Compiled { get; }

    internal IReadOnlyList<ExampleReport> Tests => [.. Compiled.Select(model => model.Examples).OfType<ExampleReport>()];

    /// <summary>A member is bound again for each variant and each child, but its slip is reported once.</summary>
    internal static List<Diagnostic> Tidy(IEnumerable<Diagnostic> diagnostics) =>
    [
        .. diagnostics.GroupBy(diagnostic => (diagnostic.At, diagnostic.Id)).Select(same => same.First())
            .OrderBy(diagnostic => diagnostic.Path, StringComparer.Ordinal).ThenBy(diagnostic => diagnostic.At.Start),
    ];
}

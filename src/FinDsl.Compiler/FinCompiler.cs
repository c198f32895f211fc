using FinDsl.Compiler.Comparison;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler;

/// <summary>Loads <c>.fin</c> models at run time. They see the standard vocabulary and library.</summary>
/// <example><code>IModel model = FinCompiler.Compile(FinSource.Read("risk.fin")).Models["supplier_risk"];</code></example>
public static class FinCompiler
{
    /// <summary>Compiles files together and runs their examples. No text makes it throw: slips are diagnostics.</summary>
    public static Compilation Compile(IEnumerable<FinSource> sources) =>
        new([.. Guard.NotNull(sources).Select(source => SyntaxTree.Parse(Guard.NotNull(source, nameof(sources))))]);

    /// <inheritdoc cref="Compile(IEnumerable{FinSource})"/>
    public static Compilation Compile(params FinSource[] sources) => Compile(sources.AsEnumerable());

    /// <summary>Says what changed in meaning from one version of some files to another, and which models it can move.</summary>
    /// <exception cref="CompilationException">Either version has errors.</exception>
    public static ChangeReport Compare(Compilation before, Compilation after)
    {
        if (Array.Find([Guard.NotNull(before), Guard.NotNull(after)], version => version.HasErrors) is { } broken)
            throw new CompilationException(broken.Diagnostics);
        return new(Difference.Between(before, after));
    }
}

using FinDsl.Compiler.Text;

namespace FinDsl.LanguageServer.Names;

/// <summary>What a name stands for.</summary>
/// <param name="Syntax">A member, a category's value, a zone, a parameter's word, or a built-in function.</param>
/// <param name="At">The name in its declaration; null for a built-in function.</param>
internal sealed record Referent(object Syntax, Location? At);

/// <summary>A name where it is written.</summary>
internal sealed class Occurrence(Location at)
{
    public Location At => at;

    /// <summary>What it means in its own model, which may differ between variants; the base comes first.</summary>
    public List<Referent> Referents { get; } = [];

    public bool IsDeclaration => Referents.Exists(referent => referent.At == at);
}

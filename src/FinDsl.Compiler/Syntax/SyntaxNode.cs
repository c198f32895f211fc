using FinDsl.Compiler.Text;

namespace FinDsl.Compiler.Syntax;

/// <summary>A declaration or an expression.</summary>
internal abstract record SyntaxNode(Location At)
{
    /// <summary>Ends a switch that names every kind of node, so that a new kind is not silently passed over.</summary>
    public InvalidOperationException Unhandled() => new($"There is no case for {GetType().Name} here.");
}

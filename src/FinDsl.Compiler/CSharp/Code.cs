namespace FinDsl.Compiler.CSharp;

internal enum Precedence
{
    Loose,
    Sum,
    Product,
    Unary,
    Call,

    /// <summary>A constant: free to repeat, but the C# compiler knows its value.</summary>
    Literal,
    Variable,
}

/// <summary>A C# expression.</summary>
internal readonly record struct Code(string Text, Precedence Precedence)
{
    /// <summary>The text, in brackets if it binds more loosely than this.</summary>
    public string At(Precedence least) => Precedence >= least ? Text : $"({Text})";

    public override string ToString() => Text;
}

/// <summary>A node's value in generated code.</summary>
/// <param name="Value">The number; for a condition, whether it is true.</param>
/// <param name="Marks">Flags, any of which says that the value is estimated. They mean nothing where it is unknown.</param>
/// <param name="Fails">For a condition, whether it is false. It is unknown where it is neither.</param>
internal sealed record NodeCode(Code Value, IReadOnlyList<string> Marks, string? Fails = null);

namespace FinDsl.Compiler.CSharp;

/// <summary>
/// How a kernel is spelled for one of .NET's vector types. It cannot be generic over them: .NET 8 gives them no common interface, and
/// behind a wrapper a long kernel passes what the JIT will inline, and runs forty times slower.
/// </summary>
/// <param name="IsWide">
/// Whether it is <c>Vector512</c>, whose masks are vectors of doubles, where those of <c>Vector</c> are of longs.
/// </param>
internal sealed record VectorWidth(bool IsWide)
{
    public static VectorWidth Default { get; } = new(IsWide: false);

    public static VectorWidth Wide { get; } = new(IsWide: true);

    /// <summary>The name of the vector type, and of the class with its functions.</summary>
    public string Type => IsWide ? "Vector512" : "Vector";

    /// <summary>Ends the names of its kernels.</summary>
    public string Suffix => IsWide ? "Wide" : "";

    public string Mask => IsWide ? "Vector512<double>" : "Vector<long>";

    public string SquareRoot => IsWide ? "Vector512.Sqrt" : "Vector.SquareRoot";

    public string Filled(string element, string value) => IsWide ? $"Vector512.Create({value})" : $"new Vector<{element}>({value})";

    public string MaskFromLongs(string longs) => IsWide ? $"{longs}.AsDouble()" : longs;

    public string MaskAsLongs(string mask) => IsWide ? $"({mask}).AsInt64()" : mask;
}

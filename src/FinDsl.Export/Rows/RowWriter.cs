namespace FinDsl.Export.Rows;

internal enum CellType
{
    Text,
    Number,
}

internal readonly record struct Column(string Name, CellType Type = CellType.Text);

/// <summary>Writes results for programs: the cells of a row in the order of its columns, then <see cref="EndRow"/>.</summary>
internal abstract class RowWriter
{
    /// <summary>Null is unknown.</summary>
    public abstract void Text(string? text);

    /// <summary>Null is unknown, and so is a number that is not finite.</summary>
    public abstract void Number(double? number);

    /// <summary>Text that a format with colours shows in that of its signal.</summary>
    public virtual void Verdict(string? word, Signal signal) => Text(word);

    public abstract void EndRow();

    /// <summary>Writes whatever follows the last row, and all that is still buffered.</summary>
    public abstract void Complete();

    protected static double? Finite(double? number) => number is { } given && double.IsFinite(given) ? given : null;
}

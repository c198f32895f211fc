namespace FinDsl.Export.Rows;

internal enum CellType
{
    Text,
    Number,
    Boolean,

    /// <summary>Numbers in some rows and booleans in others.</summary>
    Mixed,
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

    /// <summary>A format without booleans has <c>yes</c> and <c>no</c>, in every language. Null is unknown.</summary>
    public virtual void Boolean(bool? holds) => Text(holds is { } known ? Keyword(known) : null);

    /// <summary>A model's output: a plain number, or a boolean for a condition. A format for people shows it as its kind asks.</summary>
    public virtual void Output(OutputInfo output, double? value)
    {
        if (output.Kind == FigureKind.YesNo)
            Boolean(Finite(value) is { } answer ? answer != 0 : null);
        else
            Number(value);
    }

    /// <summary>An unknown cell in a column of any type.</summary>
    public virtual void Blank() => Text(null);

    public abstract void EndRow();

    public void WriteRow(List<ColumnCells> columns, int row)
    {
        foreach (var cells in columns)
            cells.WriteTo(this, row);
        EndRow();
    }

    /// <summary>Writes the first rows of all the columns.</summary>
    public virtual void WriteRows(List<ColumnCells> columns, int count)
    {
        for (var row = 0; row < count; row++)
            WriteRow(columns, row);
    }

    /// <summary>A writer of later rows into memory, which another core can fill. Null where the format has no such parts.</summary>
    public virtual RowWriter? NewPart() => null;

    /// <summary>Writes the rows of a part from <see cref="NewPart"/>, which is then spent.</summary>
    public virtual void Append(RowWriter part) => throw new NotSupportedException();

    /// <summary>Writes whatever follows the last row, and all that is still buffered.</summary>
    public abstract void Complete();

    protected static string Keyword(bool holds) => holds ? "yes" : "no";

    protected static double? Finite(double? number) => number is { } given && double.IsFinite(given) ? given : null;
}

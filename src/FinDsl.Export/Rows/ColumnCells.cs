namespace FinDsl.Export.Rows;

/// <summary>One column's cells for some rows. A format that stores columns takes the plain kinds whole.</summary>
internal abstract class ColumnCells
{
    public abstract void WriteTo(RowWriter rows, int row);
}

/// <summary>A number that is not finite is unknown.</summary>
internal sealed class NumberCells(double[] numbers) : ColumnCells
{
    public double[] Numbers => numbers;

    public override void WriteTo(RowWriter rows, int row) => rows.Number(numbers[row]);
}

/// <summary>A word, or null for unknown, and the signal whose colour it has.</summary>
internal sealed record CellWord(string? Text, Signal Signal = Signal.None);

/// <summary>Each row has the place of one of a few words.</summary>
internal sealed class WordCells(byte[] codes, CellWord[] words) : ColumnCells
{
    public byte[] Codes => codes;

    public CellWord[] Words => words;

    public override void WriteTo(RowWriter rows, int row) => rows.Verdict(words[codes[row]].Text, words[codes[row]].Signal);
}

internal sealed class TextCells(string?[] texts) : ColumnCells
{
    public override void WriteTo(RowWriter rows, int row) => rows.Text(texts[row]);
}

internal sealed class OutputCells(OutputInfo output, double?[] values) : ColumnCells
{
    public override void WriteTo(RowWriter rows, int row) => rows.Output(output, values[row]);
}

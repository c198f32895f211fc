using FinDsl.Export.Rows;

namespace FinDsl.Cli.Pages;

/// <summary>Rows as a table for people. It holds them all, since the widest cell sets the width of its column.</summary>
internal sealed class GridWriter(Page page, IReadOnlyList<Column> columns) : RowWriter
{
    private readonly List<Phrase>[] _cells = [.. columns.Select(_ => new List<Phrase>())];
    private int _column;

    public override void Text(string? text) => _cells[_column++].Add(new(text ?? ""));

    public override void Number(double? number) => Text(Finite(number) is { } known ? page.Language.Score(known) : null);

    public override void Output(OutputInfo output, double? value) => Text(value is null ? null : page.Language.Output(output, value));

    public override void Verdict(string? word, Signal signal) => _cells[_column++].Add(new(word ?? "", Phrase.ToneOf(signal)));

    public override void EndRow() => _column = 0;

    public override void Complete()
    {
        GridColumn Filled(Column column, int index) =>
            new(column.Name, [.. _cells[index]]) { AlignsRight = column.Type is CellType.Number or CellType.Mixed };
        new Grid([.. columns.Select(Filled)]).WriteTo(page);
    }
}

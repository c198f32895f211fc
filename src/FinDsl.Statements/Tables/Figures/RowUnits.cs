namespace FinDsl.Statements.Tables;

/// <summary>The units of a table that gives each statement's in a column.</summary>
internal sealed class RowUnits(Layout layout)
{
    private readonly Dictionary<string, double?> _sizes = [];

    /// <summary>Those of the first rows.</summary>
    public List<Unit> Sampled { get; } =
    [
        .. layout.Block.Rows.Take(layout.Sample.Count).SelectMany(row => layout.Keys.Units.Select(line => row[line].Text)).Distinct()
            .Select(Unit.InCell).OfType<Unit>(),
    ];

    /// <summary>Whether the column has more than currencies.</summary>
    public bool StatesSizes => Sampled.Exists(unit => unit.Size > 1);

    /// <summary>Null, with the line, where a cell names no unit, or is blank beside others that give a multiple.</summary>
    public double? SizeOf(Rows rows, out int line)
    {
        var (largest, isBlank) = (1.0, true);
        foreach (var each in layout.Keys.Units)
        {
            line = each;
            var text = rows.RepeatedText(line);
            if (text.Length == 0)
                continue;
            if ((_sizes.GetValueOrDefault(text) ?? Unit.InCell(text)?.Size) is not { } size)
                return null;
            (_sizes[text], largest, isBlank) = (size, Math.Max(largest, size), false);
        }
        line = layout.Keys.Units[0];
        return isBlank && StatesSizes ? null : largest;
    }
}

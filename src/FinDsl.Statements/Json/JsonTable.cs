using System.Text.Json;
using FinDsl.Statements.Tables;

namespace FinDsl.Statements.Json;

/// <summary>Lays objects out as a header and rows. A key that first comes far down starts a wider header, which has no number.</summary>
internal sealed class JsonTable
{
    private const int MostKeys = 16_384;

    private readonly Dictionary<string, int> _columns = [];

    public IEnumerable<SheetRow> RowsOf(IEnumerable<(int Number, JsonElement Value)> records)
    {
        var (held, headed) = (new List<SheetRow>(), 0);
        using var each = records.GetEnumerator();
        for (var more = true; more;)
        {
            // The rows before a break in the text go out before it is reported.
            JsonException? broken = null;
            try
            {
                while (held.Count < SheetScanner.HeadRows && each.MoveNext())
                    held.Add(RowOf(each.Current.Number, each.Current.Value));
                more = held.Count == SheetScanner.HeadRows;
            }
            catch (JsonException failure)
            {
                broken = failure;
            }

            if (_columns.Count > headed)
                yield return new(0, [.. _columns.Keys.Select(Cell.Of)]);
            headed = _columns.Count;
            foreach (var row in held)
                yield return row;
            held.Clear();
            if (broken is not null)
                throw new UnreadableException(Problems.BrokenJson(broken.LineNumber + 1));
        }
    }

    private static Cell CellOf(JsonElement value) => value.ValueKind switch
    {
        JsonValueKind.Null => default,
        JsonValueKind.String => Cell.Of(value.GetString()),
        JsonValueKind.Number when value.TryGetDouble(out var number) =>
            Cell.Of(number, shown: Math.Abs(number) < 1e15 ? null : value.GetRawText()),
        _ => Cell.Of(value.GetRawText()),
    };

    private SheetRow RowOf(int number, JsonElement record)
    {
        if (record.ValueKind == JsonValueKind.Array)
            return new(number, [.. record.EnumerateArray().Select(CellOf)]);
        if (record.ValueKind != JsonValueKind.Object)
            return new(number, [], Problems.NotAnObject);

        var cells = new Cell[_columns.Count];
        foreach (var member in record.EnumerateObject())
        {
            if (!_columns.TryGetValue(member.Name, out var column))
                _columns[member.Name] = column = _columns.Count;
            if (column == MostKeys)
                throw new UnreadableException(Problems.TooManyKeys(MostKeys), number);
            if (column >= cells.Length)
                Array.Resize(ref cells, column + 1);
            if (!cells[column].IsBlank)
                return new(number, [], Problems.RepeatedKey(member.Name));
            cells[column] = CellOf(member.Value);
        }
        return new(number, cells);
    }
}

using System.Text;
using System.Text.Encodings.Web;

namespace FinDsl.Export.Rows;

/// <summary>An object on a line for each row: as JSON Lines, or inside an array.</summary>
internal sealed class JsonWriter(Stream? stream, IReadOnlyList<Column> columns, bool asArray) : RowWriter
{
    private readonly Utf8Buffer _buffer = new(stream);
    private readonly byte[][] _keys =
        [.. columns.Select((column, i) => Encoding.UTF8.GetBytes($"{(i == 0 ? '{' : ',')}\"{Escape(column.Name)}\":"))];
    private int _column;
    private bool _hasRows;

    public override RowWriter NewPart() => new JsonWriter(stream: null, columns, asArray);

    public override void Append(RowWriter part)
    {
        if (part is not JsonWriter { _hasRows: true } rows)
            return;
        BeginRow();
        _buffer.Move(rows._buffer);
        _hasRows = true;
    }

    public override void Text(string? text)
    {
        if (!BeginCell(text is not null))
            return;
        _buffer.Add((byte)'"');
        _buffer.Add(Escape(text!));
        _buffer.Add((byte)'"');
    }

    public override void Number(double? number)
    {
        if (BeginCell(Finite(number).HasValue))
            _buffer.Add(number.GetValueOrDefault());
    }

    public override void Boolean(bool? holds)
    {
        if (BeginCell(holds.HasValue))
            _buffer.Add(holds == true ? "true"u8 : "false"u8);
    }

    public override void EndRow()
    {
        _buffer.Add(asArray ? "}"u8 : "}\n"u8);
        (_column, _hasRows) = (0, true);
    }

    public override void Complete()
    {
        if (asArray)
            _buffer.Add(_hasRows ? "\n]\n"u8 : "[]\n"u8);
        _buffer.Flush();
    }

    // This encoder leaves Polish letters readable and still escapes every control character. It is unsafe only inside HTML.
    private static string Escape(string text) => JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(text);

    /// <summary>What comes before a part's first row is written when the part is appended.</summary>
    private void BeginRow()
    {
        if (asArray && (_hasRows || stream is not null))
            _buffer.Add(_hasRows ? ",\n  "u8 : "[\n  "u8);
    }

    private bool BeginCell(bool isKnown)
    {
        if (_column == 0)
            BeginRow();
        _buffer.Add(_keys[_column++]);
        if (!isKnown)
            _buffer.Add("null"u8);
        return isKnown;
    }
}

using System.Buffers;

namespace FinDsl.Export.Rows;

/// <summary>CSV; in Polish, as Polish Excel opens it: with a byte order mark, semicolons and decimal commas.</summary>
internal sealed class CsvWriter : RowWriter
{
    // Both separators, because a spreadsheet may split on the one that this file does not use.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\r\n\t");

    private readonly Utf8Buffer _buffer;
    private readonly byte _separator;
    private readonly byte _decimalMark;
    private readonly bool _isScreen;
    private bool _inRow;

    public CsvWriter(Stream stream, IReadOnlyList<Column> columns, Language language, bool isScreen)
    {
        (_buffer, _isScreen) = (new(stream), isScreen);
        (_separator, _decimalMark) = language == Language.Polish ? ((byte)';', (byte)',') : ((byte)',', (byte)'.');
        if (language == Language.Polish && !isScreen)
            _buffer.Add("\uFEFF"u8);
        foreach (var column in columns)
            Text(column.Name);
        EndRow();
    }

    private CsvWriter(CsvWriter whole) =>
        (_buffer, _separator, _decimalMark, _isScreen) = (new(stream: null), whole._separator, whole._decimalMark, whole._isScreen);

    public override RowWriter NewPart() => new CsvWriter(this);

    public override void Append(RowWriter part) => _buffer.Move(((CsvWriter)part)._buffer);

    public override void Text(string? text)
    {
        BeginCell();
        if (string.IsNullOrEmpty(text))
            return;

        // A spreadsheet would run this as a formula.
        var isFormula = text[0] is '=' or '+' or '-' or '@' or '\t' or '\r';
        if (!isFormula && _buffer.TryAddPlain(text))
            return;
        text = (isFormula ? "'" : "") + (_isScreen ? ScreenText.Printable(text) : text);
        _buffer.Add(text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"")}\"" : text);
    }

    public override void Number(double? number)
    {
        BeginCell();
        if (Finite(number) is { } known)
            _buffer.Add(known, _decimalMark);
    }

    public override void EndRow()
    {
        _buffer.Add((byte)'\n');
        _inRow = false;
    }

    public override void Complete() => _buffer.Flush();

    private void BeginCell()
    {
        if (_inRow)
            _buffer.Add(_separator);
        _inRow = true;
    }
}

using System.Buffers.Binary;
using OpenMcdf;

namespace FinDsl.Statements.Workbooks;

/// <summary>Finds the error values of an XLS file among its records ([MS-XLS]), since ExcelDataReader gives them as blanks.</summary>
internal static class XlsErrors
{
    private const int HeaderLength = 4;

    /// <summary>A cell's record begins with its row, its column and its style, in two bytes each.</summary>
    private const int ColumnOffset = 2, ValueOffset = 6;

    private enum Kind : ushort
    {
        Formula = 0x0006,
        End = 0x000A,
        Password = 0x002F,
        Sheet = 0x0085,
        TruthOrError = 0x0205,
        Begin = 0x0809,
    }

    /// <summary>Their columns, by sheet and row, all from 0. Null where the file is encrypted, or breaks the format's rules.</summary>
    public static ILookup<(int Sheet, int Row), int>? Find(Stream file)
    {
        try
        {
            using var storage = RootStorage.Open(file, StorageModeFlags.LeaveOpen);
            if (!storage.TryOpenStream("Workbook", out var book) && !storage.TryOpenStream("Book", out book))
                return null;
            using var records = new BufferedStream(book);
            return Scan(records)?.ToLookup(error => (error.Sheet, error.Row), error => error.Column);
        }
        catch (Exception failure) when (!OutOfMemory.Caused(failure))
        {
            // ExcelDataReader is more lenient, and has the last word on whether the file can be read.
            return null;
        }
    }

    private static List<(int Sheet, int Row, int Column)>? Scan(Stream stream)
    {
        var (errors, sheetStarts) = (new List<(int, int, int)>(), new List<long>());
        var (sheet, depth) = (-1, 0);
        foreach (var (start, kind, content) in Records(stream))
        {
            var bytes = content.Span;
            switch (kind)
            {
                case Kind.Password:
                    return null;
                case Kind.Sheet when sheet < 0 && IsOfCells(bytes):
                    sheetStarts.Add(BinaryPrimitives.ReadUInt32LittleEndian(bytes));
                    break;
                case Kind.Begin:
                    sheet = depth == 0 ? sheetStarts.IndexOf(start) : sheet;
                    depth++;
                    break;
                case Kind.End:
                    depth--;
                    break;

                // A chart within a sheet begins a deeper level, and keeps its own copy of the cells that it plots.
                case Kind.Formula or Kind.TruthOrError when depth == 1 && IsError(kind, bytes):
                    var row = BinaryPrimitives.ReadUInt16LittleEndian(bytes);
                    var column = BinaryPrimitives.ReadUInt16LittleEndian(bytes[ColumnOffset..]);
                    errors.Add((sheet, row, column));
                    break;
            }
        }
        return errors;
    }

    private static bool IsOfCells(ReadOnlySpan<byte> sheet) => sheet is [_, _, _, _, _, 0, ..];

    /// <summary>A formula's value is no number where it ends in FF FF, and then 2 marks an error. Other cells have a flag.</summary>
    private static bool IsError(Kind kind, ReadOnlySpan<byte> cell) =>
        kind == Kind.Formula ? cell[ValueOffset..] is [2, _, _, _, _, _, 0xFF, 0xFF, ..] : cell[ValueOffset..] is [_, 1, ..];

    /// <summary>Each record's content lasts until the next is read. Padding may follow the last.</summary>
    private static IEnumerable<(long Start, Kind Kind, ReadOnlyMemory<byte> Content)> Records(Stream stream)
    {
        var (header, content, start) = (new byte[HeaderLength], new byte[ushort.MaxValue], 0L);
        while (stream.ReadAtLeast(header, HeaderLength, throwOnEndOfStream: false) == HeaderLength)
        {
            var length = BinaryPrimitives.ReadUInt16LittleEndian(header.AsSpan(2));
            if (stream.ReadAtLeast(content.AsSpan(0, length), length, throwOnEndOfStream: false) < length)
                yield break;
            yield return (start, (Kind)BinaryPrimitives.ReadUInt16LittleEndian(header), content.AsMemory(0, length));
            start += HeaderLength + length;
        }
    }
}

using System.Text.Json;
using FinDsl.Statements.Csv;
using FinDsl.Statements.Tables;

namespace FinDsl.Statements.Json;

/// <summary>JSON and JSON Lines. A row is an object, numbered by its line in JSON Lines and by its place in an array.</summary>
internal static class JsonFile
{
    /// <summary>An array or JSON Lines may be of any size, but one object is read whole.</summary>
    private const int MostMegabytesInObject = 256;

    private const string Form = "JSON";

    public static bool Begins(ReadOnlySpan<byte> head) => Start(head) is [(byte)'{' or (byte)'[', .. var rest]
        && rest.TrimStart(" \t\r\n"u8) is [] or [(byte)'"' or (byte)'{' or (byte)'[' or (byte)']' or (byte)'}', ..];

    public static Rows RowsOf(PeekedStream text)
    {
        var head = Start(text.Head);
        var records = head[0] == '[' ? Numbered(JsonSerializer.DeserializeAsyncEnumerable<JsonElement>(text).ToBlockingEnumerable())
            : IsLines(head) ? Lines(text)
            : Whole(text);
        return new CellRows(Damage.Guard(Form, new JsonTable().RowsOf(records)));
    }

    private static ReadOnlySpan<byte> Start(ReadOnlySpan<byte> head) =>
        Csv.Encodings.WithoutByteOrderMark(head).TrimStart(" \t\r\n"u8);

    /// <summary>Whether the second line begins another object, or the first is a whole one with more to follow.</summary>
    private static bool IsLines(ReadOnlySpan<byte> head) => head.IndexOfAny("\r\n"u8) is > 0 and var end
        && head[end..].TrimStart(" \t\r\n"u8) is [var next, ..] && head[..end].TrimEnd(" \t"u8) is [.., var last]
        && ((next == '{' && last is not ((byte)'[' or (byte)':')) || (last == '}' && next is not ((byte)',' or (byte)'}' or (byte)']')));

    private static IEnumerable<(int, JsonElement)> Numbered(IEnumerable<JsonElement> records) =>
        records.Select((record, index) => (index + 1, record));

    private static IEnumerable<(int, JsonElement)> Lines(Stream text)
    {
        using var reader = new StreamReader(text, leaveOpen: true);
        for (var number = 1; reader.ReadLine() is { } line; number++)
        {
            if (line.Length > CsvRecords.LongestRow)
                throw new UnreadableException(Problems.RowTooLong(CsvRecords.LongestRow >> 20), number);
            if (!string.IsNullOrWhiteSpace(line))
                yield return (number, Parse(line));
        }
    }

    /// <summary>Undefined where the line is not JSON.</summary>
    private static JsonElement Parse(string line)
    {
        try
        {
            return JsonSerializer.Deserialize<JsonElement>(line);
        }
        catch (JsonException)
        {
            return default;
        }
    }

    /// <summary>
    /// One statement; an object that wraps the array; or objects under keys, such as years, that are then the first column.
    /// </summary>
    private static IEnumerable<(int, JsonElement)> Whole(Stream text)
    {
        using var copy = TableFile.Copy(text, MostMegabytesInObject);
        var root = JsonSerializer.Deserialize<JsonElement>(copy);
        var members = root.EnumerateObject().ToList();
        IEnumerable<JsonElement> records = members.FindAll(member => member.Value.ValueKind == JsonValueKind.Array) is [var array]
            && array.Value.EnumerateArray().Any(record => record.ValueKind == JsonValueKind.Object) ? array.Value.EnumerateArray()
            : members.Count > 0 && members.TrueForAll(member => member.Value.ValueKind == JsonValueKind.Object) ? members.Select(Keyed)
            : [root];
        foreach (var record in Numbered(records))
            yield return record;
    }

    private static JsonElement Keyed(JsonProperty member)
    {
        var rest = member.Value.EnumerateObject().Any() ? "," + member.Value.GetRawText()[1..] : "}";
        return Parse("{\"\":" + JsonSerializer.Serialize(member.Name) + rest);
    }
}

using System.Text.Json;

namespace FinDsl.Json;

/// <summary>Reads a verdict as it was written here, or by <c>findsl explain</c>, or as a row of <c>findsl score</c>.</summary>
internal static class VerdictReader
{
    private static readonly string[] Columns =
        ["company", "period", "model", "variant", "score", "zone", "signal", "status", "notes", "checks", "fingerprint"];

    public static Verdict Read(JsonElement json)
    {
        try
        {
            return ReadObject(json);
        }
        catch (Exception failure) when (failure is InvalidOperationException or KeyNotFoundException or FormatException)
        {
            throw new JsonException("This is not a verdict: it lacks a key, or has a value of another type.", failure);
        }
    }

    private static Verdict ReadObject(JsonElement json)
    {
        var status = Named<Status>(Required(json, "status"), Keywords.Keyword);
        var score = Number(json.GetProperty("score"));
        if (score is null == status is Status.Ok or Status.Estimated)
            throw new JsonException($"The verdict's status is {status.Keyword()}, but it has {(score is null ? "no" : "a")} score.");

        var notes = json.GetProperty("notes");
        var isRow = notes.ValueKind == JsonValueKind.String;
        var outputs = isRow
            ? json.EnumerateObject().Where(column => !Columns.Contains(column.Name)).Select(column => (column.Name, column.Value)).ToList()
            : [.. json.GetProperty("outputs").EnumerateArray().Select(output => (Required(output, "name"), output.GetProperty("value")))];
        var model = Required(json, "model");
        return new(
            ModelHeader.Bare(model, LocalText.Verbatim(model)) with { Fingerprint = Optional(json, "fingerprint") ?? "" },
            [.. outputs.Select(output => new OutputInfo(output.Name, LocalText.Verbatim(output.Name), KindOf(output.Value)))],
            score,
            Optional(json, "zone") is { } zone ? ZoneOf(json, zone) : null,
            status,
            Optional(json, "variant"),
            isRow ? NotesOfRow(notes.GetString()!) : [.. notes.EnumerateArray().Select(NoteOf)],
            [.. outputs.Select(output => KindOf(output.Value) == FigureKind.YesNo ? Answer(output.Value) : Number(output.Value))]);
    }

    private static ZoneInfo ZoneOf(JsonElement json, string name) =>
        new(name, Named<Signal>(Optional(json, "signal"), Keywords.Keyword), Text(json, "zone_label") ?? LocalText.Verbatim(name));

    private static Note NoteOf(JsonElement note) => new(
        Named<NoteKind>(Required(note, "kind"), Keywords.Keyword), Required(note, "name"), Text(note, "text") ?? LocalText.Verbatim(""));

    private static Note[] NotesOfRow(string notes) =>
    [
        .. from note in notes.Split(' ', StringSplitOptions.RemoveEmptyEntries)
           let parts = note.Split(':', 2)
           select new Note(Named<NoteKind>(parts[0], Keywords.Keyword), parts[^1], LocalText.Verbatim(note)),
    ];

    private static FigureKind KindOf(JsonElement value) =>
        value.ValueKind is JsonValueKind.True or JsonValueKind.False ? FigureKind.YesNo : FigureKind.Number;

    private static double Answer(JsonElement value) => value.GetBoolean() ? 1 : 0;

    private static double? Number(JsonElement value) => value.ValueKind == JsonValueKind.Null ? null : value.GetDouble();

    private static string Required(JsonElement json, string key) =>
        Optional(json, key) ?? throw new JsonException($"The verdict lacks '{key}'.");

    private static string? Optional(JsonElement json, string key) => json.TryGetProperty(key, out var value) ? value.GetString() : null;

    private static LocalText? Text(JsonElement json, string key) =>
        Optional(json, key) is { } english ? LocalText.FromModel(english, Optional(json, key + VerdictConverter.InPolish)) : null;

    private static T Named<T>(string? word, Func<T, string?> keywordOf)
        where T : struct, Enum =>
        Array.FindAll(Enum.GetValues<T>(), member => keywordOf(member) == word) is [var named]
            ? named
            : throw new JsonException($"'{word}' is no {typeof(T).Name}.");
}

using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace FinDsl.Json;

/// <summary>A <see cref="Verdict"/> under the keys of <c>findsl explain</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class VerdictConverter : JsonConverter<Verdict>
{
    /// <summary>Ends the key of a text's Polish, which is written only where it differs.</summary>
    internal const string InPolish = "_pl";

    /// <inheritdoc/>
    public override Verdict Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using var document = JsonDocument.ParseValue(ref reader);
        return VerdictReader.Read(document.RootElement);
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Verdict value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        WriteProperties(writer, value);
        writer.WriteEndObject();
    }

    internal static void WriteProperties(Utf8JsonWriter writer, Verdict verdict)
    {
        writer.WriteString("model", verdict.Model);
        writer.WriteString("fingerprint", verdict.Fingerprint);
        writer.WriteString("variant", verdict.Variant);
        WriteNumber(writer, "score", verdict.Score);
        writer.WriteString("zone", verdict.Zone?.Name);
        if (verdict.Zone is { } zone)
            WriteText(writer, "zone_label", zone.Label);
        writer.WriteString("signal", verdict.Signal.Keyword());
        writer.WriteString("status", verdict.Status.Keyword());
        WriteObjects(writer, "notes", verdict.Notes, note =>
        {
            writer.WriteString("kind", note.Kind.Keyword());
            writer.WriteString("name", note.Name);
            WriteText(writer, "text", note.Text);
        });
        WriteObjects(writer, "outputs", verdict.Declared, output =>
        {
            writer.WriteString("name", output.Name);
            if (output.Kind == FigureKind.YesNo && verdict.Outputs[output.Name] is { } answer)
                writer.WriteBoolean("value", answer == 1);
            else
                WriteNumber(writer, "value", verdict.Outputs[output.Name]);
        });
    }

    internal static void WriteObjects<T>(Utf8JsonWriter writer, string key, IEnumerable<T> items, Action<T> writeProperties)
    {
        writer.WriteStartArray(key);
        foreach (var item in items)
        {
            writer.WriteStartObject();
            writeProperties(item);
            writer.WriteEndObject();
        }
        writer.WriteEndArray();
    }

    internal static void WriteNumber(Utf8JsonWriter writer, string key, double? number)
    {
        if (number is { } known)
            writer.WriteNumber(key, known);
        else
            writer.WriteNull(key);
    }

    internal static void WriteText(Utf8JsonWriter writer, string key, LocalText? text)
    {
        writer.WriteString(key, text?.English);
        if (text is not null && text.Polish != text.English)
            writer.WriteString(key + InPolish, text.Polish);
    }
}

using System.ComponentModel;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace FinDsl.Json;

/// <summary>A <see cref="Period"/> as its text, or null where it is unknown.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PeriodConverter : JsonConverter<Period>
{
    /// <inheritdoc/>
    public override Period Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => Read(ref reader);

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Period value, JsonSerializerOptions options) =>
        writer.WriteStringValue(TextOf(value));

    internal static Period Read(ref Utf8JsonReader reader) => reader.TokenType switch
    {
        JsonTokenType.Null => default,
        JsonTokenType.String => Parse(reader.GetString()!),
        JsonTokenType.Number when reader.TryGetInt32(out var year) && year is >= 1 and <= 9999 => Period.OfYear(year),
        _ => throw new JsonException("A period must be a year or a string, such as \"2024-12-31\"."),
    };

    internal static string? TextOf(Period period) => !period.IsKnown ? null
        : Parse(period.ToString()) == period ? period.ToString()
        : throw new JsonException($"Period.Other(\"{period}\") would be read back as another period. Use Period.OfYear or Period.Ending.");

    private static Period Parse(string text)
    {
        if (text.Length <= 4 && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var year) && year > 0)
            return Period.OfYear(year);

        // The second is how a DateTime is serialized.
        string[] dates = ["yyyy-MM-dd", "yyyy-MM-dd'T00:00:00'", "yyyy-MM-dd'T00:00:00Z'"];
        if (DateTime.TryParseExact(text, dates, CultureInfo.InvariantCulture, DateTimeStyles.None, out var end))
            return Period.Ending(end);
        return text.Length == 0 ? default : Period.Other(text);
    }
}

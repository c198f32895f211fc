using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace FinDsl.Json;

/// <summary>A <see cref="Statement"/> as a row of <c>findsl statements</c>, with its year before under <c>previous</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class StatementConverter : JsonConverter<Statement>
{
    private const string Company = "company", Name = "name", PeriodKey = "period", Previous = "previous";

    /// <summary>They are read in any case, as a service reads its other properties.</summary>
    private static readonly string[] FixedKeys = [Company, Name, PeriodKey, CategoryInfo.Sector, Previous];

    /// <inheritdoc/>
    public override Statement Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
            throw new JsonException("A statement must be a JSON object.");

        var (statement, keys) = (new Statement(), new HashSet<string>());
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var written = reader.GetString()!;
            var key = FixedKey(written) ?? written;
            if (!keys.Add(key))
                throw new JsonException($"The statement gives '{key}' twice.");
            reader.Read();
            if (reader.TokenType == JsonTokenType.Null)
                continue;
            if (key == Previous)
                statement.Previous = Read(ref reader, typeToConvert, options);
            else
                ReadValue(ref reader, key, statement);
        }
        return statement;
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Statement value, JsonSerializerOptions options)
    {
        RequireOwnKeys(value);
        writer.WriteStartObject();
        WriteKnown(writer, Company, value.Company);
        WriteKnown(writer, Name, value.Name);
        WriteKnown(writer, PeriodKey, PeriodConverter.TextOf(value.Period));
        WriteKnown(writer, CategoryInfo.Sector, value.Sector);
        foreach (var (item, figure) in value.Items)
            writer.WriteNumber(item, figure);
        foreach (var (category, text) in value.Categories.Where(category => category.Key != CategoryInfo.Sector))
            writer.WriteString(category, CategoryText(category, text));
        if (value.Previous is { } earlier)
        {
            writer.WritePropertyName(Previous);
            Write(writer, earlier, options);
        }
        writer.WriteEndObject();
    }

    private static string? FixedKey(string key) => Array.Find(FixedKeys, known => known.Equals(key, StringComparison.OrdinalIgnoreCase));

    private static void ReadValue(ref Utf8JsonReader reader, string key, Statement statement)
    {
        switch (key, reader.TokenType)
        {
            case (PeriodKey, _):
                statement.Period = PeriodConverter.Read(ref reader);
                break;
            case (Company, JsonTokenType.String):
                statement.Company = reader.GetString();
                break;
            case (Name, JsonTokenType.String):
                statement.Name = reader.GetString();
                break;
            case (CategoryInfo.Sector, JsonTokenType.String):
                statement.Sector = reader.GetString();
                break;
            case (Company or Name or CategoryInfo.Sector, _):
                throw new JsonException($"A statement's '{key}' must be a string.");
            case (_, JsonTokenType.String):
                statement.SetCategory(key, CategoryText(key, reader.GetString()!));
                break;
            case (_, JsonTokenType.True or JsonTokenType.False):
                statement[key] = reader.GetBoolean() ? 1 : 0;
                break;
            case (_, JsonTokenType.Number) when reader.TryGetDouble(out var figure) && double.IsFinite(figure):
                statement[key] = figure;
                break;
            default:
                throw new JsonException($"'{key}' must be a number, true, false, a category's value or null.");
        }
    }

    /// <summary>A figure in quotes must not pass for a category, and so leave its item to an estimate.</summary>
    private static string CategoryText(string key, string text) => text.Any(char.IsLetter)
        ? text
        : throw new JsonException($"'{key}' is the text \"{text}\", which names no category's value. Write a figure as a JSON number.");

    private static void RequireOwnKeys(Statement statement)
    {
        var categories = statement.Categories.Select(category => category.Key).Where(category => category != CategoryInfo.Sector).ToList();
        var clash = statement.Items.Keys.Concat(categories).FirstOrDefault(key => FixedKey(key) is not null)
            ?? categories.Find(statement.Items.ContainsKey);
        if (clash is not null)
            throw new JsonException($"The statement's '{clash}' would share its JSON key with something else. Rename it.");
    }

    private static void WriteKnown(Utf8JsonWriter writer, string key, string? text)
    {
        if (text is not null)
            writer.WriteString(key, text);
    }
}

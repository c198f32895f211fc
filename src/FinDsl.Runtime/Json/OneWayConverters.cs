using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using FinDsl.CodeGeneration;
using static FinDsl.Json.VerdictConverter;

namespace FinDsl.Json;

/// <summary>An <see cref="Explanation"/> as its verdict with <c>steps</c>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ExplanationConverter : JsonConverter<Explanation>
{
    /// <inheritdoc/>
    public override Explanation Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException("An Explanation needs its model, so it cannot be read from JSON. Read the JSON as a Verdict.");

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, Explanation value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        WriteProperties(writer, value.Verdict);
        WriteObjects(writer, "steps", value.Steps, step =>
        {
            writer.WriteString("name", step.Name);
            writer.WriteString("kind", StepJson.KindOf(step));
            WriteText(writer, "label", step.Label);
            writer.WritePropertyName("value");
            if (StepJson.ValueOf(step, step.Value) is { } known)
                known.WriteTo(writer);
            else
                writer.WriteNullValue();
            WriteText(writer, "answer", step.Answer);
            writer.WriteString("origin", StepJson.OriginOf(step));
            writer.WriteString("formula", step.Formula);
            writer.WriteString("band", step.Band);
            WriteNumber(writer, "contribution", step.Term);
        });
        writer.WriteEndObject();
    }
}

/// <summary>A generated <c>Result</c> as its <see cref="Verdict"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ResultConverter<T> : JsonConverter<T>
    where T : struct, ITypedResult
{
    /// <inheritdoc/>
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException("Only a model makes its Result, so it cannot be read from JSON. Read the JSON as a Verdict.");

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        new VerdictConverter().Write(writer, value.Verdict, options);
}

/// <summary>Refuses a <see cref="StatementTable"/>, which would otherwise come back with its rows empty.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TableConverter : JsonConverter<StatementTable>
{
    private const string Cure = "A StatementTable has no JSON form. Use a list of Statement.";

    /// <inheritdoc/>
    public override StatementTable Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException(Cure);

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, StatementTable value, JsonSerializerOptions options) =>
        throw new NotSupportedException(Cure);
}

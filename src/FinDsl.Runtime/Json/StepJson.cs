using System.Text.Json;
using System.Text.Json.Nodes;
using FinDsl.Reasoning;

namespace FinDsl.Json;

/// <summary>How a step of the working is spelled in JSON, by the command and by the API.</summary>
internal static class StepJson
{
    public static string KindOf(WorkingStep step) => JsonNamingPolicy.SnakeCaseLower.ConvertName(step.Kind.ToString());

    public static string OriginOf(WorkingStep step) => step is { Kind: StepKind.Input, Origin: StepOrigin.Computed }
        ? "derived"
        : JsonNamingPolicy.SnakeCaseLower.ConvertName(step.Origin.ToString());

    /// <summary>A condition is true or false, and a category, a zone or a signal is the name of its value.</summary>
    public static JsonNode? ValueOf(WorkingStep step, double? value) => value switch
    {
        null => null,
        _ when step.Declared.IsCondition => value == 1,
        { } code when step.HasAnswers() => step.AnswerName((int)code) ?? step.Answer?.English,
        _ => value,
    };
}

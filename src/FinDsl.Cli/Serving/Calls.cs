using System.Text.Encodings.Web;
using System.Text.Json;
using Microsoft.AspNetCore.Http;

namespace FinDsl.Cli.Serving;

/// <summary>What every call to the server has in common.</summary>
internal static class Calls
{
    public const string JsonType = "application/json; charset=utf-8";

    public static JsonSerializerOptions Json { get; } = new(JsonSerializerDefaults.Web)
    {
        // It leaves Polish letters and apostrophes readable. It is unsafe only inside HTML, where no reply is put as it is.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static Language Language(this HttpRequest request) =>
        "pl".Equals(request.Query["lang"], StringComparison.OrdinalIgnoreCase) ? FinDsl.Language.Polish : FinDsl.Language.English;

    public static CallException Malformed(Exception cause) => new(
        StatusCodes.Status400BadRequest,
        new($"The request is malformed. {cause.Message}", $"Żądanie ma złą postać. {cause.Message}"));
}

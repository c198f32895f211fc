using System.Text.Json;

namespace FinDsl.Testing;

internal static class OutputWords
{
    /// <summary>A status, signal or basis as output columns spell it; null for "None".</summary>
    public static string Spelled(this Enum value) =>
        value.ToString() == "None" ? null : JsonNamingPolicy.SnakeCaseLower.ConvertName(value.ToString());
}

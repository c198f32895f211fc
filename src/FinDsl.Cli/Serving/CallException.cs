namespace FinDsl.Cli.Serving;

/// <summary>Ends a call to the server with this status, as problem details.</summary>
internal sealed class CallException(int status, LocalText detail) : Exception(detail.English)
{
    public int Status => status;

    public LocalText Detail => detail;

    /// <summary>Further members of the reply.</summary>
    public Dictionary<string, object?> Members { get; init; } = [];
}

using FinDsl;
using FinDsl.Compiler;

namespace Service;

internal static partial class Log
{
    [LoggerMessage(LogLevel.Information, "Loaded the policy {Fingerprint}")]
    public static partial void Loaded(this ILogger log, string fingerprint);

    [LoggerMessage(LogLevel.Information, "Changed: {Change}")]
    public static partial void Changed(this ILogger log, ModelChange change);

    [LoggerMessage(LogLevel.Error, "Kept the earlier policy: {Reason}")]
    public static partial void Kept(this ILogger log, string reason);

    [LoggerMessage(LogLevel.Information, "Decided {Company}: {Verdict}, by {Fingerprint}")]
    public static partial void Decided(this ILogger log, string? company, Verdict verdict, string fingerprint);
}

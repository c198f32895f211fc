using StreamJsonRpc.Protocol;

namespace FinDsl.LanguageServer.Protocol;

/// <summary>A request cannot be met. The editor shows the message.</summary>
internal sealed class RequestException(LocalText text, JsonRpcErrorCode code = RequestException.Failed) : Exception(text.English)
{
    public const JsonRpcErrorCode Failed = (JsonRpcErrorCode)(-32803);
    public const JsonRpcErrorCode NotInitialized = (JsonRpcErrorCode)(-32002);

    public LocalText Text => text;

    public JsonRpcErrorCode Code => code;
}

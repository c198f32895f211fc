using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace FinDsl.LanguageServer.Protocol;

internal static class Parameters
{
    public static T Get<T>(this JsonRpcRequest request, string name)
        where T : class => request.Find<T>(name)
            ?? throw new RequestException(new($"'{name}' is missing.", $"Brakuje parametru '{name}'."), JsonRpcErrorCode.InvalidParams);

    public static T? Find<T>(this JsonRpcRequest request, string name)
        where T : class
    {
        try
        {
            return request.TryGetArgumentByNameOrIndex(name, 0, typeof(T), out var value) ? (T?)value : null;
        }
        catch (RpcArgumentDeserializationException failure)
        {
            var detail = failure.InnerException?.Message;
            throw new RequestException(
                new($"'{name}' is malformed. {detail}", $"Parametr '{name}' ma złą postać. {detail}"), JsonRpcErrorCode.InvalidParams);
        }
    }
}

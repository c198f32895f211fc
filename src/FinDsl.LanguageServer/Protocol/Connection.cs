using System.IO.Pipelines;
using System.Text.Json;
using System.Text.Json.Serialization;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;
using StreamJsonRpc.Reflection;

namespace FinDsl.LanguageServer.Protocol;

/// <summary>
/// JSON-RPC over two streams, one message at a time. It uses StreamJsonRpc's framing and messages but not its <see cref="JsonRpc"/>,
/// which hangs up at the first malformed message, and drops the answers that are still due when the input ends.
/// </summary>
internal sealed class Connection : IAsyncDisposable
{
    private readonly PipeReader _input;
    private readonly HeaderDelimitedMessageHandler _messages;
    private long _requestsSent;

    public Connection(Stream input, Stream output)
    {
        var formatter = new SystemTextJsonFormatter
        {
            JsonSerializerOptions = new()
            {
                PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
                DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
                Converters = { new LenientText() },
                RespectNullableAnnotations = true,
                RespectRequiredConstructorParameters = true,
            },
        };
        _input = PipeReader.Create(input, new(leaveOpen: true));
        _messages = new(PipeWriter.Create(output, new(leaveOpen: true)), _input, formatter);
    }

    /// <summary>The language of the editor's user.</summary>
    public Language Language { get; set; }

    /// <summary>Whether another message has already arrived.</summary>
    public bool IsBehind
    {
        get
        {
            if (!_input.TryRead(out var read))
                return false;
            var isWaiting = !read.Buffer.IsEmpty;
            _input.AdvanceTo(read.Buffer.Start);
            return isWaiting;
        }
    }

    /// <summary>The next request or notification, or null at the end of the input. A malformed one is answered with an error.</summary>
    /// <exception cref="IOException">A header is malformed, so the next message cannot be found.</exception>
    public async Task<JsonRpcRequest?> ReadAsync()
    {
        while (true)
        {
            try
            {
                var message = await _messages.ReadAsync(default);
                if (message is null or JsonRpcRequest)
                    return (JsonRpcRequest?)message;
                Release(message);
            }
            catch (EndOfStreamException)
            {
                return null;
            }
            catch (BadRpcHeaderException failure)
            {
                throw new IOException($"The input is not the Language Server Protocol. {failure.Message}");
            }
            catch (Exception failure) when (failure is not IOException)
            {
                var code = failure is JsonException ? JsonRpcErrorCode.ParseError : JsonRpcErrorCode.InvalidRequest;
                var reason = new LocalText(
                    $"This is not a JSON-RPC message. {failure.Message}", $"To nie jest komunikat JSON-RPC. {failure.Message}");
                await RefuseAsync(RequestId.Null, new(reason, code));
            }
        }
    }

    /// <summary>Gives back the buffer that a message's parameters are read from. No other can be read until then.</summary>
    public void Release(JsonRpcMessage message) => ((IJsonRpcMessageBufferManager)_messages).DeserializationComplete(message);

    public ValueTask AnswerAsync(RequestId id, object? result) =>
        _messages.WriteAsync(new JsonRpcResult { RequestId = id, Result = result }, default);

    public ValueTask RefuseAsync(RequestId id, RequestException reason) => _messages.WriteAsync(
        new JsonRpcError { RequestId = id, Error = new() { Code = reason.Code, Message = reason.Text.In(Language) } }, default);

    public ValueTask NotifyAsync(string method, Dictionary<string, object?> parameters) =>
        _messages.WriteAsync(new JsonRpcRequest { Method = method, NamedArguments = parameters }, default);

    /// <summary>Sends a request whose answer is of no interest.</summary>
    public ValueTask AskAsync(string method, Dictionary<string, object?> parameters) => _messages.WriteAsync(
        new JsonRpcRequest { RequestId = new(++_requestsSent), Method = method, NamedArguments = parameters }, default);

    public async ValueTask DisposeAsync() => await _messages.DisposeAsync();
}

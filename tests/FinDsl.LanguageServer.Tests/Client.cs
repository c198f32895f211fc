using System.Collections.Concurrent;
using System.Globalization;
using System.IO.Pipelines;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace FinDsl.LanguageServer.Tests;

/// <summary>An editor's end of a server on another thread. It shares no code with the server, and fails on stray output.</summary>
public sealed class Client : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Pipe _toServer = new(), _fromServer = new();
    private readonly BlockingCollection<JsonNode> _received = [];
    private readonly Task<bool> _serving;
    private readonly Task _reading;
    private int _lastId;

    public Client()
    {
        _serving = Task.Factory.StartNew(Serve, TaskCreationOptions.LongRunning);
        _reading = Task.Factory.StartNew(Read, TaskCreationOptions.LongRunning);
    }

    /// <summary>What was last published for each URI, as it was spelled.</summary>
    public Dictionary<string, JsonNode> Published { get; } = [];

    /// <summary>The messages that are neither diagnostics nor an awaited answer.</summary>
    public List<JsonNode> Others { get; } = [];

    public static string Frame(string body) => $"Content-Length: {Encoding.UTF8.GetByteCount(body)}\r\n\r\n{body}";

    public void Write(string text) => _toServer.Writer.AsStream().Write(Encoding.UTF8.GetBytes(text));

    public void Notify(string method, object parameters = null) => Send(new() { ["method"] = method }, parameters);

    /// <summary>The whole response.</summary>
    public JsonNode Ask(string method, object parameters = null)
    {
        Send(new() { ["id"] = ++_lastId, ["method"] = method }, parameters);
        while (_received.TryTake(out var message, Patience))
        {
            if (message["method"] is null && (int?)message["id"] == _lastId)
                return message;
            if ((string)message["method"] == "textDocument/publishDiagnostics")
                Published[(string)message["params"]["uri"]] = message["params"];
            else
                Others.Add(message);
        }
        throw new InvalidOperationException($"No answer to {method}.", _reading.Exception);
    }

    public JsonNode Result(string method, object parameters = null)
    {
        var response = Ask(method, parameters);
        Assert.True(response.AsObject().ContainsKey("result"), response.ToJsonString());
        return response["result"];
    }

    public void Start(object parameters)
    {
        Result("initialize", parameters);
        Notify("initialized", new { });
    }

    /// <summary>Closes the input, and gives what the server left behind, or throws what stopped it.</summary>
    public (bool WasShutDown, JsonNode[] Unread) End()
    {
        _toServer.Writer.Complete();
        Assert.True(HasEndedByItself());
        _reading.Wait();
        return (_serving.GetAwaiter().GetResult(), [.. _received]);
    }

    public bool HasEndedByItself() => Task.WaitAny([_serving], Patience) == 0;

    public void Dispose()
    {
        _toServer.Writer.Complete();
        Task.WaitAny([_reading], Patience);
    }

    private static IEnumerable<string> Search(string folder) => Directory.EnumerateFiles(folder, "*.fin", SearchOption.AllDirectories);

    private bool Serve()
    {
        try
        {
            return Server.Run(_toServer.Reader.AsStream(), _fromServer.Writer.AsStream(), Search);
        }
        finally
        {
            _fromServer.Writer.Complete();
        }
    }

    private void Send(JsonObject message, object parameters)
    {
        message["jsonrpc"] = "2.0";
        if (parameters is not null)
            message["params"] = JsonSerializer.SerializeToNode(parameters);
        Write(Frame(message.ToJsonString()));
    }

    private void Read()
    {
        try
        {
            var (output, header) = (_fromServer.Reader.AsStream(), "");
            for (var next = output.ReadByte(); next >= 0; next = output.ReadByte())
            {
                header += (char)next;
                if (!header.EndsWith("\r\n\r\n", StringComparison.Ordinal))
                    continue;
                Assert.Matches(@"^Content-Length: \d+\r\n\r\n$", header);
                var body = new byte[int.Parse(header.Split(':')[1], CultureInfo.InvariantCulture)];
                output.ReadExactly(body);
                _received.Add(JsonNode.Parse(body));
                header = "";
            }
            Assert.Equal("", header);
        }
        finally
        {
            _received.CompleteAdding();
        }
    }
}

using System.Buffers;
using System.Text.Json;
using FinDsl.Statements;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;

namespace FinDsl.Cli.Serving;

/// <summary>A file that was sent to the server.</summary>
internal sealed record SentFile(string Name, byte[] Bytes)
{
    public InputFile AsInput() => new(Name, () => new MemoryStream(Bytes, writable: false));
}

/// <summary>A call's body, received whole. A long one waits in a temporary file, which goes when this is disposed.</summary>
internal sealed class RequestBody(HttpRequest request) : IAsyncDisposable
{
    public const int MostMegabytes = 100;

    private const int MostBytes = MostMegabytes * 1_000_000;
    private const int MostInMemory = 1 << 20;

    private readonly FileBufferingReadStream _content = new(request.Body, MostInMemory);

    public static async Task<T> JsonAsync<T>(HttpRequest request)
    {
        await using var body = new RequestBody(request);
        await body.ReceiveAsync();
        return await JsonSerializer.DeserializeAsync<T>(body._content, Calls.Json) ?? throw new JsonException("The body is null.");
    }

    public async Task ReceiveAsync()
    {
        if (request.ContentLength > MostBytes)
            throw TooLarge();

        using var buffer = MemoryPool<byte>.Shared.Rent(1 << 16);
        while (await _content.ReadAsync(buffer.Memory, request.HttpContext.RequestAborted) > 0)
        {
            if (_content.Length > MostBytes)
                throw TooLarge();
        }
        _content.Position = 0;
    }

    /// <summary>The files of a multipart form, or else the body itself under this name, whatever type it claims.</summary>
    public async Task<List<SentFile>> FilesAsync(string name)
    {
        if (_content.Length == 0)
        {
            throw new RefusalException(
                "The body is empty. Send the file itself, as with curl --data-binary @companies.csv.",
                "Treść żądania jest pusta. Wyślij sam plik, np. curl --data-binary @firmy.csv.");
        }
        if (request.GetMultipartBoundary() is { Length: > 0 } boundary)
            return await PartsAsync(boundary);

        var bytes = new byte[_content.Length];
        await _content.ReadExactlyAsync(bytes);
        return [new(name, bytes)];
    }

    public ValueTask DisposeAsync() => _content.DisposeAsync();

    private static CallException TooLarge() => new(StatusCodes.Status413PayloadTooLarge, new(
        $"The server takes at most {MostMegabytes} MB in one call. Send it in parts, or use findsl score.",
        $"Serwer przyjmuje naraz najwyżej {MostMegabytes} MB. Wyślij dane w częściach albo użyj polecenia findsl score."));

    /// <summary>Some clients send the path that the file has on their machine.</summary>
    private static string NameOf(ContentDispositionHeaderValue? part) => (part?.FileNameStar.Value ?? part?.FileName.Value) is { } path
        ? path[(path.LastIndexOfAny(['/', '\\']) + 1)..]
        : throw new RefusalException(
            $"The part '{part?.Name.Value}' of the form is no file. Options go in the address, as in ?model=altman_z_prime.",
            $"Część „{part?.Name.Value}” formularza nie jest plikiem. Opcje podaje się w adresie, np. ?model=altman_z_prime.");

    private async Task<List<SentFile>> PartsAsync(string boundary)
    {
        var files = new List<SentFile>();
        try
        {
            var parts = new MultipartReader(boundary, _content);
            while (await parts.ReadNextSectionAsync() is { } part)
            {
                using var copy = new MemoryStream();
                await part.Body.CopyToAsync(copy);
                files.Add(new(NameOf(part.GetContentDispositionHeader()), copy.ToArray()));
            }
        }
        catch (Exception failure) when (failure is IOException or InvalidDataException or ArgumentException)
        {
            throw Calls.Malformed(failure);
        }
        return files.Count > 0 ? files : throw new RefusalException("The form has no file.", "Formularz nie zawiera pliku.");
    }
}

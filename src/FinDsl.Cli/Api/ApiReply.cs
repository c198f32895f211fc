using System.Globalization;
using System.Text.Json;
using FinDsl.Cli.Serving;
using FinDsl.Statements;
using Microsoft.AspNetCore.Http;

namespace FinDsl.Cli.Api;

/// <summary>
/// Results, held back until the whole input is read. Only then is the status known: 200 means that nothing was left out, so a program
/// that looks no further cannot lose a row.
/// </summary>
internal sealed class ApiReply(Language language, CancellationToken cancellation) : IAsyncDisposable
{
    private const int MostListed = 10_000;

    /// <summary>Proxies and clients refuse headers not much longer.</summary>
    private const int MostHeaderCharacters = 3_000;

    private readonly List<Finding> _losses = [];
    private readonly List<string> _warnings = [];
    private long _rows, _files, _warningCount;
    private bool _hasStatements;

    public HeldReply Results { get; } = new(cancellation);

    /// <summary>Notes that something was read, and hands it on.</summary>
    public StatementBatch Noted(StatementBatch batch)
    {
        _hasStatements = true;
        return batch;
    }

    public void Hear(Finding finding)
    {
        if (finding.Loss == Loss.None)
        {
            Warn(new($"{finding.Place.Text}: {finding.Message}", $"{finding.Place.Text}: {finding.Message}"));
            return;
        }
        _rows += finding.Loss == Loss.Row ? 1 : 0;
        _files += finding.Loss == Loss.File ? 1 : 0;
        if (_losses.Count < MostListed)
            _losses.Add(finding);
    }

    public void Warn(LocalText warning)
    {
        _warningCount++;
        if (_warnings.Count < MostListed)
            _warnings.Add(warning.In(language));
    }

    public async Task SendAsync(HttpResponse response)
    {
        if (!_hasStatements)
            throw Rejection(new("No statement could be read.", "Nie odczytano żadnego sprawozdania."));
        if (_losses.Count > 0)
        {
            await SendPartAsync(response);
            return;
        }

        response.ContentType = Calls.JsonType;
        response.ContentLength = Results.Length;
        response.Headers["Findsl-Warning-Count"] = _warningCount.ToString(CultureInfo.InvariantCulture);
        if (_warningCount > 0)
            response.Headers["Findsl-Warnings"] = WarningsHeader();
        await Results.SendAsync(response.Body);
    }

    public ValueTask DisposeAsync() => Results.DisposeAsync();

    private async Task SendPartAsync(HttpResponse response)
    {
        var problem = Rejection(new(
            $"Rows left out: {_rows}. Files left out: {_files}. The rest is in results.",
            $"Pominięte wiersze: {_rows}. Pominięte pliki: {_files}. Pozostałe wyniki są w polu results."));
        (response.StatusCode, response.ContentType) = (problem.Status, ProblemReplies.ContentType);

        // The results may be too long for memory, so they are spliced in before the closing brace.
        var members = JsonSerializer.Serialize(ProblemReplies.MembersOf(problem, language), Calls.Json);
        await response.WriteAsync(members[..^1] + ",\"results\":", cancellation);
        await Results.SendAsync(response.Body);
        await response.WriteAsync("}", cancellation);
    }

    private CallException Rejection(LocalText summary)
    {
        var first =
            _losses is [var loss, ..] ? new LocalText($" {loss.Place.Text}: {loss.Message}", $" {loss.Place.Text}: {loss.Message}") : null;
        return new(StatusCodes.Status422UnprocessableEntity, new($"{summary}{first}", $"{summary}{first}"))
        {
            Members =
            {
                ["rejected_rows"] = _rows,
                ["rejected_files"] = _files,
                ["rejected"] = _losses.Select(Describe),
                ["warnings"] = _warnings,
            },
        };
    }

    private object Describe(Finding loss) => new
    {
        loss.Place.File,
        Row = loss.Place.Row > 0 ? loss.Place.Row : (int?)null,
        loss.Place.Column,
        Message = loss.Message.In(language),
    };

    /// <summary>As many as fit, as a JSON array. The default encoder writes only ASCII.</summary>
    private string WarningsHeader()
    {
        var (shown, length) = (new List<string>(), 0);
        foreach (var warning in _warnings.Select(warning => JsonSerializer.Serialize(warning)))
        {
            length += warning.Length + 1;
            if (length > MostHeaderCharacters)
                break;
            shown.Add(warning);
        }
        return $"[{string.Join(',', shown)}]";
    }
}

using System.Text.Json;
using FinDsl.Cli.Terminals;
using FinDsl.Statements;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace FinDsl.Cli.Serving;

/// <summary>Turns whatever ends a call into problem details (RFC 9457), worded as the commands word it.</summary>
internal sealed class ProblemReplies(Terminal terminal)
{
    public const string ContentType = "application/problem+json";

    public static Dictionary<string, object?> MembersOf(CallException problem, Language language)
    {
        var members = new Dictionary<string, object?>
        {
            ["title"] = ReasonPhrases.GetReasonPhrase(problem.Status),
            ["status"] = problem.Status,
            ["detail"] = problem.Detail.In(language),
        };
        return members.Concat(problem.Members).ToDictionary();
    }

    public async Task AroundAsync(HttpContext call, RequestDelegate next)
    {
        try
        {
            await next(call);
            if (call.Response is { HasStarted: false, StatusCode: StatusCodes.Status404NotFound or StatusCodes.Status405MethodNotAllowed })
                await ReplyAsync(call, NoSuchCall(call));
        }
        catch (Exception) when (call.RequestAborted.IsCancellationRequested)
        {
            // The caller has gone, and there is nobody to tell.
        }
        catch (Exception failure) when (!call.Response.HasStarted)
        {
            await ReplyAsync(call, ProblemOf(failure));
        }
    }

    private static CallException NoSuchCall(HttpContext call) => new(call.Response.StatusCode, new(
        $"There is no {call.Request.Method} {call.Request.Path.Value}. /openapi.json lists the calls.",
        $"Nie ma wywołania {call.Request.Method} {call.Request.Path.Value}. Ich listę podaje /openapi.json."));

    private static Task ReplyAsync(HttpContext call, CallException problem)
    {
        call.Response.StatusCode = problem.Status;
        return call.Response.WriteAsJsonAsync(MembersOf(problem, call.Request.Language()), Calls.Json, ContentType);
    }

    private CallException ProblemOf(Exception failure)
    {
        switch (failure)
        {
            case CallException problem:
                return problem;
            case RefusalException refusal:
                return new(StatusCodes.Status400BadRequest, refusal.Text);
            case BadHttpRequestException or JsonException:
                return Calls.Malformed(failure);
        }

        var words = OutOfMemory.Caused(failure) ? OutOfMemory.InRun : Failures.Describe(failure);
        terminal.Messages.Error(words);
        return new(StatusCodes.Status500InternalServerError, words);
    }
}

using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Scoring;
using FinDsl.Cli.Scores;
using FinDsl.Cli.Serving;
using FinDsl.Cli.Workings;
using FinDsl.Export.Rows;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace FinDsl.Cli.Api;

/// <summary>The calls for programs. <c>openapi.json</c> describes them, and they are a promise as the commands are.</summary>
internal sealed class ApiRoutes(ModelFolder folder)
{
    /// <summary>Only so many bodies are in memory and at work at once, however many callers there are.</summary>
    private static readonly SemaphoreSlim Cores = new(Environment.ProcessorCount);

    private delegate void Work(ApiQuery query, ChosenModels chosen, List<SentFile> files, ApiReply reply);

    public void AddTo(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/openapi.json", call => Results.Bytes(Resources.Bytes("openapi.json"), Calls.JsonType).ExecuteAsync(call));
        routes.MapGet("/api/models", ListAsync);
        routes.MapPost("/api/score", call => AnswerAsync(call, new(call.Request, ApiQuery.OfScore), Score));
        routes.MapPost("/api/explain", call => AnswerAsync(call, new(call.Request, ApiQuery.OfExplain), Explain));
    }

    private static void Score(ApiQuery query, ChosenModels chosen, List<SentFile> files, ApiReply reply)
    {
        var (wide, strict) = (query.Flag("wide"), query.Flag("strict"));
        var scores = new ScoreRows([.. chosen.Models.Select(model => model.Info)], wide, query.Flag("fingerprint"));
        var rows = RowFormat.Json.Open(new(reply.Results, IsScreen: false), scores.Columns, query.Language);
        var batches = query.Read(files, chosen, query.ReadingFor(chosen, reply.Hear)).Select(reply.Noted);
        var remarks = scores.Write(rows, batches, chosen, strict);
        rows.Complete();
        foreach (var warning in remarks.Warnings())
            reply.Warn(warning);
    }

    private static void Explain(ApiQuery query, ChosenModels chosen, List<SentFile> files, ApiReply reply)
    {
        var reading = query.ReadingFor(chosen, reply.Hear) with { TracksOrigins = true, Models = null };
        if (query.Read(files, chosen, reading).Select(reply.Noted).SingleOrDefault() is not { } batch)
            return;

        var dossier = new Dossier(batch, chosen.Models, chosen.Vocabulary, query.Flag("strict"));
        var named = CompanyChoice.Named(query.All("only"), dossier) ?? dossier.Companies;
        var rows = CompanyChoice.InPeriod(named, query.One("period"), dossier).SelectMany(company => company.Rows).Order();
        WorkingJson.Write(reply.Results, dossier, rows, query.Language);
    }

    private Task ListAsync(HttpContext call)
    {
        var query = new ApiQuery(call.Request, ApiQuery.OfModels);
        return call.Response.WriteAsJsonAsync(ModelList.Of(folder.Models(), query.All("model"), query.Language), Calls.Json);
    }

    private async Task AnswerAsync(HttpContext call, ApiQuery query, Work work)
    {
        await using var body = new RequestBody(call.Request);
        await body.ReceiveAsync();
        var chosen = query.Models(folder);
        await using var reply = new ApiReply(query.Language, call.RequestAborted);
        await Cores.WaitAsync(call.RequestAborted);
        try
        {
            work(query, chosen, await body.FilesAsync(query.FileName), reply);
        }
        finally
        {
            Cores.Release();
        }
        await reply.SendAsync(call.Response);
    }
}

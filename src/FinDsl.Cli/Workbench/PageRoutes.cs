using FinDsl.Cli.Serving;
using FinDsl.Cli.Terminals;
using FinDsl.Cli.Workbench.Companies;
using FinDsl.Cli.Workbench.Drafts;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace FinDsl.Cli.Workbench;

/// <summary>The page, and the calls that its scripts make. They ship together, so these calls are no promise to programs.</summary>
internal sealed class PageRoutes
{
    private readonly Uploads _uploads = new();
    private readonly DraftFiles _files;
    private readonly DraftCompiler _compiler;
    private readonly CompaniesTab _companies;

    public PageRoutes(ModelFolder folder, Terminal terminal)
    {
        (_files, _compiler) = (new(folder, terminal), new(folder));
        _companies = new(_uploads, folder, _compiler);
    }

    public void AddTo(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/", call => Results.Text(Shell.Page(LanguageAsked(call.Request)), "text/html; charset=utf-8").ExecuteAsync(call))
            .AllowAnonymous();
        routes.MapGet("/assets/{**name}", call => Asset(call).ExecuteAsync(call)).AllowAnonymous();

        routes.MapPost("/page/uploads", UploadAsync);
        Map<PortfolioRequest>(routes, "/page/progress", (asked, language) => _uploads.Find(asked.Upload).Progress.In(language));
        Map<CompaniesRequest>(routes, "/page/companies", _companies.View);
        Map<CompaniesRequest>(routes, "/page/download", _companies.Download);

        Map<object>(routes, "/page/files", (_, language) => _files.List(language));
        Map<FileRequest>(routes, "/page/open", (asked, _) => _files.Open(asked));
        Map<NewFileRequest>(routes, "/page/new", (asked, _) => _files.Start(asked));
        Map<EditedFile>(routes, "/page/save", (draft, _) => _files.Save(draft));
        Map<PreviewRequest>(routes, "/page/preview", (asked, language) => new Preview(_compiler, _uploads, asked, language).Reply());
        Map<EditorRequest>(routes, "/page/editor", (asked, language) => asked.Answer(_compiler, language));
    }

    private static void Map<T>(IEndpointRouteBuilder routes, string path, Func<T, Language, object?> answer) =>
        routes.MapPost(path, async call =>
        {
            var reply = answer(await RequestBody.JsonAsync<T>(call.Request), call.Request.Language());
            await (reply is IResult file ? file.ExecuteAsync(call) : call.Response.WriteAsJsonAsync(reply, Calls.Json));
        });

    /// <summary>That of the address, or else the browser's first.</summary>
    private static Language LanguageAsked(HttpRequest request) =>
        request.Query.ContainsKey("lang") ? request.Language()
        : request.Headers.AcceptLanguage.ToString().StartsWith("pl", StringComparison.OrdinalIgnoreCase) ? Language.Polish
        : Language.English;

    private static IResult Asset(HttpContext call)
    {
        var name = $"assets/{call.Request.RouteValues["name"]}";
        var type = Path.GetExtension(name) switch
        {
            ".js" => "text/javascript; charset=utf-8",
            ".css" => "text/css; charset=utf-8",
            ".svg" => "image/svg+xml",
            _ => Calls.JsonType,
        };
        return Resources.Find(name) is { } content ? Results.Stream(content, type) : Results.NotFound();
    }

    private async Task UploadAsync(HttpContext call)
    {
        await using var body = new RequestBody(call.Request);
        await body.ReceiveAsync();
        await call.Response.WriteAsJsonAsync(_uploads.Add(await body.FilesAsync("upload")), Calls.Json);
    }
}

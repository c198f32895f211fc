using FinDsl;
using FinDsl.Statements;
using Service;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddSingleton<LivePolicy>().AddHostedService(services => services.GetRequiredService<LivePolicy>());
var app = builder.Build();

// The body is a filing, a spreadsheet or a ZIP of them.
app.MapPost("/score/{name}", async (string name, Stream body, LivePolicy policy, CancellationToken cancellation) =>
{
    // Taken once, so that a reload cannot come between the reading and the scoring.
    var models = policy.Models;
    try
    {
        var statements = await StatementFiles.ReadAsync(body, name, new() { Models = models, MaxBytes = 20_000_000 }, cancellation);
        var decisions = statements.Select(statement => Decide(models[LivePolicy.Id], statement)).ToList();
        return Results.Ok(new { decisions, findings = statements.Findings.Select(finding => finding.ToString()) });
    }
    catch (InvalidDataException unreadable)
    {
        return Results.Problem(unreadable.Message, statusCode: StatusCodes.Status400BadRequest);
    }
});

// The body is a statement in JSON. A mistyped name is refused, and not left to an estimate.
app.MapPost("/score", (Statement statement, LivePolicy policy) =>
{
    var model = policy.Models[LivePolicy.Id];
    return model.Check(statement) is [_, ..] slips
        ? Results.Problem(string.Join(" ", slips), statusCode: StatusCodes.Status400BadRequest)
        : Results.Ok(Decide(model, statement));
});

app.Run();

Decision Decide(IModel model, Statement statement)
{
    var verdict = model.Evaluate(statement);
    app.Logger.Decided(statement.Company, verdict, verdict.Fingerprint);
    return new(statement.Company, statement.Period, verdict);
}

internal sealed record Decision(string? Company, Period Period, Verdict Verdict);

using System.Text.Json;
using System.Text.Json.Serialization;
using Consumer;
using FinDsl;
using FinDsl.Models;

// A library model. The figures are AC S.A.'s for 2018, in thousands of złoty.
var altman = AltmanZPrime.Evaluate(new()
{
    CurrentAssets = 76_527,
    ShortTermLiabilities = 31_047,
    TotalAssets = 166_433,
    RetainedEarnings = 109_363,
    Ebit = 48_779,
    Equity = 111_812,
    TotalLiabilities = 54_621,
    Sales = 237_426,
});
Console.WriteLine($"Altman Z': {altman.Score:0.000} {altman.Zone}");

// This project's own model, from trade_credit.fin, with its working.
Console.WriteLine(TradeCredit.Explain(new() { CurrentAssets = 900, ShortTermLiabilities = 600, Equity = 150, TotalAssets = 1_000 }));

// Three customers at once. The last has no figure for equity, so it gets no score.
var scores = new double[3];
var zones = new TradeCredit.Zone[3];
var statuses = new Status[3];
TradeCredit.EvaluateBatch(
    new()
    {
        CurrentAssets = [900, 400, 700],
        ShortTermLiabilities = [300, 500, 350],
        Equity = [600, 100, double.NaN],
        TotalAssets = [1_000, 800, 900],
    },
    scores,
    zones,
    statuses);
Console.WriteLine($"Batch: {string.Join(", ", zones.Zip(statuses, (zone, status) => $"{zone} ({status})"))}");

// A model chosen at run time says why it cannot score.
var verdict = ModelRegistry.Models["trade_credit"].Evaluate(new Statement { ["current_assets"] = 900, ["short_term_liabilities"] = 0 });
Console.WriteLine(verdict);

// JSON needs a context only where the program is compiled ahead of time.
var stored = JsonSerializer.Deserialize(JsonSerializer.Serialize(verdict, Shapes.Default.Verdict), Shapes.Default.Verdict)!;
var received = JsonSerializer.Deserialize("""{"period": "2024", "equty": 150}""", Shapes.Default.Statement)!;
var slips = TradeCredit.Model.Check(received);
var status = stored.Score is null ? "not_computable" : "scored";
Console.WriteLine($"Stored: {stored.Model} {status}, with {stored.Notes.Count} notes; {slips.Count} slip: {slips[0]}");

[JsonSerializable(typeof(Statement))]
[JsonSerializable(typeof(Verdict))]
[JsonSerializable(typeof(Explanation))]
internal sealed partial class Shapes : JsonSerializerContext;

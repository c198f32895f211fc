using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using FinDsl.Compiler.Comparison;

namespace FinDsl.Analysis.Impact;

/// <summary>A review for programs, as one JSON object.</summary>
internal static class ReviewJson
{
    public static void Write(Stream stream, Review review, IReadOnlyList<ModelImpact> impacts, Language language)
    {
        var difference = review.Difference;
        var root = new JsonObject
        {
            ["results_can_differ"] = difference.ResultsCanDiffer,
            ["renames_results"] = difference.RenamesResults,
            ["models"] = List(difference.Models, model => new JsonObject
            {
                ["old"] = model.Old?.Info!.Id,
                ["new"] = model.New?.Info!.Id,
                ["results_can_differ"] = model.CanDiffer,
            }),
            ["changes"] = List(difference.Changes, change => Of(change, language)),
            ["warnings"] = List(review.Warnings(), warning => warning.In(language)),
            ["impact"] = review.HasData ? List(impacts, Of) : null,
        };
        var options = new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var writer = new Utf8JsonWriter(stream, options))
            root.WriteTo(writer);
        stream.Write("\n"u8);
    }

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> nodeOf) => new([.. items.Select(nodeOf)]);

    private static JsonObject Of(Change change, Language language) => new()
    {
        ["kind"] = change.Kind.ToString().ToLowerInvariant(),
        ["model"] = change.Model,
        ["variants"] = change.Variants?.In(language),
        ["member"] = change.Member,
        ["text"] = change.Text.In(language),
        ["reaches"] = List(change.Reaches, model => model),
    };

    private static JsonObject Of(ModelImpact impact) => new()
    {
        ["model"] = impact.Model.Id,
        ["statements"] = impact.Statements,
        ["rescored"] = impact.Rescored.Count,
        ["matrix"] = List(impact.OldSlots.SelectMany(_ => impact.NewSlots, (was, now) => (was, now)), cell => new JsonObject
        {
            ["old_zone"] = cell.was.Zone?.Name,
            ["new_zone"] = cell.now.Zone?.Name,
            ["old_scored"] = cell.was.HasScore,
            ["new_scored"] = cell.now.HasScore,
            ["statements"] = impact[cell.was, cell.now],
        }),
        ["moved"] = List(impact.Moved.Largest, Of),
        ["largest_shifts"] = List(impact.Rescored.Largest, Of),
        ["gained_score"] = List(impact.Gained.Largest, Of),
        ["lost_score"] = List(impact.Lost.Largest, Of),
    };

    private static JsonObject Of(Shift shift) => new()
    {
        ["company"] = shift.Company,
        ["period"] = shift.Period.IsKnown ? shift.Period.ToString() : null,
        ["old_score"] = shift.Old.Score,
        ["new_score"] = shift.New.Score,
        ["old_zone"] = shift.Old.Zone?.Name,
        ["new_zone"] = shift.New.Zone?.Name,
    };
}

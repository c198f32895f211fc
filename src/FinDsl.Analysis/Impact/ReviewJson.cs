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
        ["through"] = new JsonObject(
            change.Reaches.Where(change.Through.ContainsKey)
                .Select(model => KeyValuePair.Create(model, (JsonNode?)List(change.Through[model], name => name)))),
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
        ["moved_by_caps"] = impact.MovedByCaps,
        ["recapped"] = impact.Recapped,
        ["lost_to_caps"] = impact.LostToCaps,
        ["outputs"] = List(impact.Outputs, Of),
    };

    private static JsonObject Of(OutputImpact output)
    {
        static JsonNode? Value(OutputInfo? info, double? value) =>
            value is null ? null : info?.Kind == FigureKind.YesNo ? value != 0 : value;
        JsonNode? Sum(double total) => output.IsCondition || !double.IsFinite(total) ? null : total;
        JsonObject Part(CountedSum part) => new() { ["statements"] = part.Count, ["total"] = Sum(part.Total) };
        return new()
        {
            ["old"] = output.Old?.Name,
            ["new"] = output.New?.Name,
            ["known_before"] = Part(output.Before),
            ["known_after"] = Part(output.After),
            ["rises"] = Part(output.Rises),
            ["falls"] = Part(output.Falls),
            ["net"] = output.IsComparable ? Sum(output.Net) : null,
            ["became_known"] = Part(output.BecameKnown),
            ["became_unknown"] = Part(output.BecameUnknown),
            ["changed"] = List(output.Changed.Largest, shift => new JsonObject
            {
                ["company"] = shift.Company,
                ["period"] = shift.Period.IsKnown ? shift.Period.ToString() : null,
                ["old_value"] = Value(output.Old, output.OldOf(shift)),
                ["new_value"] = Value(output.New, output.NewOf(shift)),
            }),
        };
    }

    private static JsonObject Of(Shift shift) => new()
    {
        ["company"] = shift.Company,
        ["period"] = shift.Period.IsKnown ? shift.Period.ToString() : null,
        ["old_score"] = shift.Old.Score,
        ["new_score"] = shift.New.Score,
        ["old_zone"] = shift.Old.Zone?.Name,
        ["new_zone"] = shift.New.Zone?.Name,
        ["old_caps"] = List(shift.Old.Caps, cap => cap),
        ["new_caps"] = List(shift.New.Caps, cap => cap),
        ["moved_by_caps"] = shift.IsMovedByCaps,
    };
}

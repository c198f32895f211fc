using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using FinDsl.Plans;
using FinDsl.Reasoning;
using static FinDsl.Json.StepJson;

namespace FinDsl.Analysis.Explaining;

/// <summary>The working for programs: an array with an object for each statement and model, written as it is made.</summary>
internal sealed class WorkingJson(Dossier dossier, Language language)
{
    public static void Write(Stream stream, Dossier dossier, IEnumerable<int> rows, Language language)
    {
        // This encoder leaves Polish letters readable and still escapes every control character.
        var options = new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using var writer = new Utf8JsonWriter(stream, options);
        var json = new WorkingJson(dossier, language);
        writer.WriteStartArray();
        foreach (var paper in rows.SelectMany(dossier.Explain))
        {
            WithReasonCodes(json.Of(paper), paper).WriteTo(writer);
            writer.Flush();
        }
        writer.WriteEndArray();
        writer.Flush();
        stream.Write("\n"u8);
    }

    private static JsonArray Each<T>(IEnumerable<T> items, Func<T, JsonNode> convert) => [.. items.Select(convert)];

    private static JsonObject WithReasonCodes(JsonObject working, Workpaper paper)
    {
        static JsonObject Of((string Code, double Points) reason) => new() { ["code"] = reason.Code, ["points"] = reason.Points };
        if (paper.Model.Outputs.Any(ReasonCodes.Is))
            working["reason_codes"] = Each(ReasonCodes.Ranked(paper), Of);
        return working;
    }

    private static JsonObject? Of(Turn? turn) => turn is null ? null : new()
    {
        ["value"] = turn.Value,
        ["inclusive"] = turn.Inclusive,
        ["zone"] = turn.Zone.Name,
        ["signal"] = turn.Zone.Signal.Keyword(),
    };

    private static JsonObject Of(Lever lever) => new()
    {
        ["name"] = lever.Step.Name,
        ["value"] = lever.Step.Value,
        ["down"] = Of(lever.Down),
        ["up"] = Of(lever.Up),
        ["further"] = Each(lever.Falling.Skip(1).Concat(lever.Rising.Skip(1)), turn => Of(turn)!),
    };

    private static JsonObject Of(AnswerLever lever) => new()
    {
        ["name"] = lever.Step.Name,
        ["value"] = ValueOf(lever.Step, lever.Step.Value),
        ["changes"] = Each(lever.Changes, change => new JsonObject
        {
            ["value"] = ValueOf(lever.Step, change.Answer),
            ["zone"] = change.Zone?.Name,
            ["signal"] = change.Zone?.Signal.Keyword(),
        }),
    };

    private static JsonObject Of(Cost cost) => new()
    {
        ["name"] = cost.Step.Name,
        ["value"] = ValueOf(cost.Step, cost.Step.Value),
        ["cost"] = cost.Amount,
        ["against"] = JsonNamingPolicy.SnakeCaseLower.ConvertName(cost.Against.ToString()),
        ["reference"] = ValueOf(cost.Step, cost.Reference),
        ["score_at_reference"] = cost.Score,
    };

    private JsonObject Of(Workpaper paper) => new()
    {
        ["company"] = dossier.Batch.Table.CompanyAt(paper.Row),
        ["period"] = PeriodAt(paper.Row),
        ["model"] = paper.Model.Id,
        ["variant"] = paper.Verdict.Variant,
        ["score"] = paper.Verdict.Score,
        ["zone"] = paper.Verdict.Zone?.Name,
        ["signal"] = paper.Verdict.Signal.Keyword(),
        ["status"] = paper.Verdict.Status.Keyword(),
        ["notes"] = Each(paper.Verdict.Notes, Of),
        ["statement_cautions"] = Each(dossier.CautionsAt(paper.Row), Of),
        ["logit"] = paper.Link == Op.Logistic ? paper.Argument : null,
        ["probit"] = paper.Link == Op.NormalCdf ? paper.Argument : null,
        ["constant"] = paper.Constant,
        ["steps"] = Each(paper.Figures.Where(figure => figure.Row == paper.Row), Of),
        ["other_statements"] = Each(paper.Figures.Where(figure => figure.Row != paper.Row).GroupBy(figure => figure.Row), figures =>
            new JsonObject
            {
                ["company"] = dossier.Batch.Table.CompanyAt(figures.Key),
                ["period"] = PeriodAt(figures.Key),
                ["steps"] = Each(figures, Of),
            }),
        ["costs"] = Each(paper.Costs, Of),
        ["zone_changes"] = Each(paper.Levers, Of),
        ["answer_changes"] = Each(paper.AnswerLevers, Of),
        ["zone_before_caps"] = paper.Ruling.OwnZone?.Name,
        ["caps"] = Each(paper.Ruling.Caps, Of),
        ["outputs"] = Each(paper.Outputs, Of),
        ["fingerprint"] = paper.Model.Fingerprint,
    };

    private JsonObject Of(CapRuling cap) => new()
    {
        ["name"] = cap.Name.Name,
        ["label"] = cap.Name.Label.In(language),
        ["zone"] = cap.Limit.Name,
        ["holds"] = cap.Holds,
        ["effect"] = JsonNamingPolicy.SnakeCaseLower.ConvertName(cap.Effect.ToString()),
    };

    private JsonObject Of(OutputWorking output) => new()
    {
        ["name"] = output.Info.Name,
        ["label"] = output.Info.Label.In(language),
        ["value"] = output.Figure is { Step: var step } ? ValueOf(step, step.Value) : null,
        ["text"] = language.Output(output.Info, output.Value),
        ["reasons"] = Each(output.Reasons, Of),
    };

    private JsonObject Of(Note note) => new() { ["kind"] = note.Kind.Keyword(), ["name"] = note.Name, ["text"] = note.Text.In(language) };

    private JsonObject Of(Figure figure) => new()
    {
        ["name"] = figure.Step.Name,
        ["kind"] = KindOf(figure.Step),
        ["label"] = figure.Step.Label.In(language),
        ["value"] = ValueOf(figure.Step, figure.Step.Value),
        ["answer"] = figure.Step.Answer?.In(language),
        ["origin"] = OriginOf(figure.Step),
        ["source"] = figure.Origin is not { } origin ? null : new JsonObject
        {
            ["file"] = origin.File,
            ["sheet"] = origin.Sheet,
            ["cell"] = origin.Cell,
            ["line"] = origin.Line > 0 ? origin.Line : null,
            ["label"] = origin.Label,
            ["left_out"] = origin.IsLeftOut,
        },
        ["formula"] = FigureWording.FormulaOf(figure),
        ["uses"] = Each(figure.Operands, operand => operand.Step.Name),
        ["band"] = figure.Step.Band,
        ["contribution"] = figure.Step.Term,
        ["text"] = Each(language.Derivation(figure, dossier), line => line),
    };

    private string? PeriodAt(int row) => dossier.PeriodAt(row) is { IsKnown: true } period ? period.ToString() : null;
}

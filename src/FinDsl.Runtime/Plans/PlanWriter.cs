using System.Globalization;

namespace FinDsl.Plans;

/// <summary>
/// Writes a model as the text that generated code carries, for its notes and its working: a record to a line, fields parted by
/// bars. Assemblies built with one release run with a later runtime, so <see cref="PlanReader"/> must read every released version.
/// </summary>
internal static class PlanWriter
{
    public const string Version = "findsl-plan 1";

    private const int NodesPerLine = 6;

    public static string Write(ModelInfo model) => string.Join("\n", [Version, .. Records(model.Header), .. Records(model.Plan)]);

    private static IEnumerable<string> Records(ModelHeader header)
    {
        yield return Record("model", header.Id, header.Title, header.Basis, header.HigherIsBetter, header.Family, header.FittedOn);
        if (header.Fingerprint.Length > 0)
            yield return Record("fingerprint", header.Fingerprint);
        if (header.Source is { } source)
            yield return Record("source", source);
        if (header.Purpose != Purpose.Prediction)
            yield return Record("purpose", header.Purpose);
        foreach (var note in header.Notes)
            yield return Record("about", note);
    }

    private static IEnumerable<string> Records(Plan plan)
    {
        foreach (var zone in plan.Zones)
            yield return Record("zone", zone.Name, zone.Signal, zone.Label);
        foreach (var output in plan.Outputs)
            yield return Record("output", output.Name, output.Label, output.Kind);
        foreach (var input in plan.Inputs)
        {
            yield return input.IsYesNo
                ? Record("question", input.Name, input.Label, input.Role, input.Aliases)
                : Record("input", input.Name, input.Label, input.IsMoney, input.Role, input.Aliases);
        }
        foreach (var category in plan.Categories)
        {
            yield return Record("category", category.Name);
            foreach (var value in category.Values)
                yield return Record("value", value.Name, value.Label, value.Aliases);
        }
        foreach (var name in plan.Names)
        {
            yield return Record("name", name.Name, name.Kind, name.Label, name.IsMoney, name.Formula, name.Estimate);
            if (name.Answers is { } answers)
                yield return name.IsCondition ? Record("condition") : Record("answers", Fields([.. answers]));
            if (name.AnswerNames is { } answerNames)
                yield return Record("answer-names", answerNames);
        }
        foreach (var note in plan.Notes)
            yield return Record("note", note.Kind, note.Name, note.Text);
        foreach (var table in plan.Tables)
        {
            yield return Record("table", table.SelectMany(band => Fields(band.Upper, band.IncludesUpper, band.Value, band.Text)));
            if (table[0].Formula is not null)
                yield return Record("formulas", table.Select(band => band.Formula));
        }
        for (var first = 0; first < plan.Nodes.Length; first += NodesPerLine)
            yield return Record("nodes", plan.Nodes.Skip(first).Take(NodesPerLine).Select(Spell));
        foreach (var record in plan.Cases.SelectMany(Records))
            yield return record;
        yield return Record("variants", plan.VariantCategory, plan.BaseApplies);
    }

    private static IEnumerable<string> Records(Case @case)
    {
        yield return Record("case", @case.Score, @case.Zone, @case.Codes.Select(Spell));
        foreach (var caution in @case.Cautions)
            yield return Record("caution", caution.Note, caution.Condition);
        foreach (var cap in @case.Caps)
            yield return Record("cap", cap.Note, cap.Zone, cap.Value, cap.Lowers);
        if (@case.Caps.Count + @case.Outputs.Count > 0)
            yield return Record("final", @case.FinalScore, @case.FinalZone, @case.Outputs.Select(Spell));
    }

    private static string Spell(Node node) => node.Op
        + string.Concat(Enumerable.Range(0, node.OperandCount).Select(position => " " + Spell(node.Operand(position))))
        + (node.Ref >= 0 ? " @" + Spell(node.Ref) : "")
        + (node.Note >= 0 ? " !" + Spell(node.Note) : "")
        + (node.Number != 0 ? " =" + Spell(node.Number) : "");

    private static string Spell(int number) => number.ToString(CultureInfo.InvariantCulture);

    private static string Spell(double number) => Numerals.RoundTrip(number);

    private static string Record(params object?[] parts) =>
        string.Join("|", Fields(parts).Select(field => field.Replace("\\", "\\b").Replace("|", "\\p").Replace("\n", "\\n")));

    private static IEnumerable<string> Fields(params object?[] parts) => parts.SelectMany(part => part switch
    {
        LocalText text => [text.English, text.Polish == text.English ? "" : text.Polish],
        IEnumerable<string> list => list,
        bool flag => [flag ? "1" : "0"],
        int number => [Spell(number)],
        double number => [Spell(number)],
        _ => [part?.ToString() ?? ""],
    });
}

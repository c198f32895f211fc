using System.Globalization;
using System.Xml.Linq;
using FinDsl.Compiler;

namespace FinDsl.Analysis.Importing;

/// <summary>The records of ModelVerification as examples. They hold the producer's own results, so they test the import too.</summary>
internal sealed class PmmlExamples(ImportDraft draft, IReadOnlyList<DeclaredField> inputs, PmmlOutputs outputs)
{
    private const int MostRecords = 1_000;

    public IEnumerable<string> Write()
    {
        if (draft.Model.Child("ModelVerification") is not { } verification)
            return [];
        var fields = verification.RequiredChild("VerificationFields").All("VerificationField").ToList();
        var (rows, examples, room) = (verification.Rows().ToList(), new List<string>(), Limits.FileBytes / 3);
        foreach (var (index, row) in rows.Take(MostRecords).Index().TakeWhile(_ => room > 0))
        {
            draft.Spend(fields.Count);
            var cells = fields.Select(field => (Field: field, Text: CellOf(row, field))).Where(cell => cell.Text.Length > 0).ToList();
            var expected = cells.Select(cell => Expected(cell.Field, cell.Text, row)).OfType<string>().Distinct().ToList();
            if (expected.Count == 0)
                continue;
            var lines = cells.Select(cell => Given(cell.Field, cell.Text, row)).OfType<string>().Concat(expected);
            examples.Add($"example \"Verification record {index + 1}\" {{\n{string.Join('\n', lines)}\n}}");
            room -= examples[^1].Length;
        }
        if (examples.Count < rows.Count)
            draft.Note(ImportWording.FewerExamples(examples.Count, rows.Count));
        return examples;
    }

    private static string CellOf(XElement row, XElement field)
    {
        var column = field.Text("column") ?? field.Required("field");
        return (row.CellOf(column) ?? row.CellOf(System.Xml.XmlConvert.EncodeLocalName(column)))?.Trim() ?? "";
    }

    private static bool IsBlank(string text) => text is "NA" or "NaN" or ".";

    private string? Given(XElement field, string text, XElement row)
    {
        if (inputs.FirstOrDefault(input => input.Rules.Name == field.Text("field")) is not { } input)
            return null;
        var isUnknown = IsBlank(text) || (input.Rules.MissingValues.Contains(text) && PmmlElements.Parse(text) is null);
        var value = input.Rules.DataType switch
        {
            "string" => input.ValueNames.GetValueOrDefault(text) ?? (isUnknown ? null : input.OtherName),
            _ when isUnknown => null,
            "boolean" => (PmmlElements.Truth(text) ?? throw PmmlException.NotANumber(row, text)) ? "yes" : "no",
            _ => FinNumbers.Bound(row.NumberIn(text), row),
        };
        return value is null ? null : $"given {input.Name} = {value}";
    }

    private string? Expected(XElement field, string text, XElement row)
    {
        if (!outputs.Checked.TryGetValue(field.Required("field"), out var name) || IsBlank(text))
            return null;
        if (name == "zone")
        {
            var zone = outputs.ZoneNames.FirstOrDefault(pair => FixedValue.Of(pair.Key, null).Is(text)).Value;
            return $"expect zone = {zone ?? throw PmmlException.Unsupported(row, $"{field.Text("field")} = \"{text}\"")}";
        }
        if (text is "true" or "false")
            return $"expect {name} = {(text == "true" ? "yes" : "no")}";

        // The order of a sum, and 1 - p, cost the last digits whatever precision the file asks for.
        var (number, zero) = (row.NumberIn(text), field.Number("zeroThreshold") ?? 1e-16);
        var allowed = Math.Abs(number) <= zero ? zero : Math.Abs(number) * (field.Number("precision") ?? 1e-6);
        var tolerance = Math.Max(allowed, Plans.Edges.Tolerance(number)).ToString("G3", CultureInfo.InvariantCulture);
        return $"expect {name} = {FinNumbers.Bound(number, row)} within {FinNumbers.Bound(row.NumberIn(tolerance), row)}";
    }
}

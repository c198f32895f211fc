using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using FinDsl.Analysis;
using FinDsl.Compiler;
using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Text;

namespace FinDsl.Cli.Sources;

/// <summary>Diagnostics as SARIF 2.1.0, which code hosts show in a pull request.</summary>
internal static class Sarif
{
    public static void Write(Stream stream, IEnumerable<Diagnostic> diagnostics, Language language)
    {
        var driver = new JsonObject
        {
            ["name"] = "findsl",
            ["version"] = typeof(Sarif).Assembly.GetName().Version?.ToString(3),
            ["rules"] = new JsonArray([.. DiagnosticKind.All.Select(Rule)]),
        };
        var run = new JsonObject
        {
            ["tool"] = new JsonObject { ["driver"] = driver },
            ["columnKind"] = "utf16CodeUnits",
            ["results"] = new JsonArray([.. diagnostics.Select(diagnostic => Result(diagnostic, language))]),
        };
        var log = new JsonObject
        {
            ["$schema"] = "https://json.schemastore.org/sarif-2.1.0.json",
            ["version"] = "2.1.0",
            ["runs"] = new JsonArray(run),
        };

        var layout = new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };
        using (var writer = new Utf8JsonWriter(stream, layout))
            log.WriteTo(writer);
        stream.Write("\n"u8);
    }

    private static JsonObject Rule(DiagnosticKind kind) => new()
    {
        ["id"] = kind.Id,
        ["shortDescription"] = Text(kind.Title),
        ["defaultConfiguration"] = new JsonObject { ["level"] = DiagnosticWording.LevelOf(kind.Severity) },
    };

    private static JsonObject Result(Diagnostic diagnostic, Language language)
    {
        var place = new JsonObject { ["artifactLocation"] = Artifact(diagnostic), ["region"] = Region(diagnostic.At) };
        var result = new JsonObject
        {
            ["ruleId"] = diagnostic.Id,
            ["level"] = DiagnosticWording.LevelOf(diagnostic.Severity),
            ["message"] = Text(diagnostic.Text.In(language)),
            ["locations"] = new JsonArray(new JsonObject { ["physicalLocation"] = place }),
        };
        if (diagnostic.Fix is { } fix)
        {
            var replacement = new JsonObject { ["deletedRegion"] = Region(fix.At), ["insertedContent"] = Text(fix.Replacement) };
            var change = new JsonObject { ["artifactLocation"] = Artifact(diagnostic), ["replacements"] = new JsonArray(replacement) };
            var description = Text(fix.Title.In(language));
            result["fixes"] = new JsonArray(new JsonObject { ["description"] = description, ["artifactChanges"] = new JsonArray(change) });
        }
        return result;
    }

    private static JsonObject Text(string text) => new() { ["text"] = text };

    // A relative path stays relative, which is how a code host finds the file in its repository.
    private static JsonObject Artifact(Diagnostic diagnostic) => new()
    {
        ["uri"] = Path.IsPathFullyQualified(diagnostic.Path)
            ? new Uri(diagnostic.Path).AbsoluteUri
            : string.Join(
                '/', diagnostic.Path.Split('/', Path.DirectorySeparatorChar).Where(part => part != ".").Select(Uri.EscapeDataString)),
    };

    private static JsonObject Region(Location at)
    {
        var (start, end) = (at.Source.PositionOf(at.Start), at.Source.PositionOf(at.End));
        return new()
        {
            ["startLine"] = start.Line + 1,
            ["startColumn"] = start.Column + 1,
            ["endLine"] = end.Line + 1,
            ["endColumn"] = end.Column + 1,
        };
    }
}

using System.Text;
using System.Xml.Linq;
using FinDsl.Analysis.Fitting;
using FinDsl.Compiler;
using FinDsl.Compiler.Formatting;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Analysis.Importing;

/// <summary>A model as it is to be saved.</summary>
/// <param name="Text">The formatted file.</param>
/// <param name="Notes">Where it differs from the PMML, and what a reader must know. The file has them too.</param>
/// <param name="Examples">How many verification records it holds.</param>
/// <param name="HasDirection">Whether the file or the user told if a higher score is better.</param>
internal sealed record ImportedModel(string Text, IReadOnlyList<LocalText> Notes, int Examples, bool HasDirection);

/// <summary>Turns a PMML file into the text of a model.</summary>
internal static class PmmlImport
{
    public const string FirstLine = "# Written by findsl import. Importing again replaces this file.";

    private static readonly string[] PartsOfModels =
    [
        "MiningSchema", "Output", "ModelStats", "ModelExplanation", "Targets", "LocalTransformations", "ModelVerification",
        "Characteristics", "RegressionTable",
    ];

    /// <exception cref="PmmlException">The file is faulty, or cannot be carried over exactly.</exception>
    public static ImportedModel Read(Stream stream, string fileName, string id, bool? higherIsBetter = null)
    {
        var model = PmmlFile.ModelIn(stream);
        model.AllowOnly(PartsOfModels);
        var draft = new ImportDraft(model, id);
        var (scope, target) = (new PmmlExpressions(draft), new PmmlTarget(model));
        if (model.Text("x-mathContext") == "float")
            draft.Note(ImportWording.SinglePrecision);

        var score = model.Name.LocalName == "Scorecard" ? new ScorecardImport(scope).Read() : new RegressionImport(scope, target).Read();
        var outputs = new PmmlOutputs(scope, target, score.Classes);
        outputs.Declare();
        var formula = $"score = {Formula(scope, target, score).Text}";
        var reported = draft.Outputs.Count == 0 ? "" : "output " + string.Join(draft.Outputs.Count > 3 ? ",\n" : ", ", draft.Outputs);
        var (ofScore, all) = (draft.NeededBy(formula), draft.NeededBy($"{formula} {reported}"));
        List<DeclaredField> inputs = [.. scope.Inputs.Declared.Where(input => IsRead(input, all))];
        List<string> examples = [.. new PmmlExamples(draft, inputs, outputs).Write()];

        var direction = higherIsBetter ?? StatedDirection(model) ?? (target.TurnsScoreRound ? !score.HigherIsBetter : score.HigherIsBetter);
        if (direction is null)
            draft.Note(ImportWording.NoDirection);
        var declarations = all.ToLookup(declaration => declaration.Text[..declaration.Text.IndexOf(' ')] switch
        {
            var keyword and ("category" or "input") => keyword,
            _ => ofScore.Contains(declaration) ? "score" : "output",
        }, declaration => declaration.Text);

        var text = Paragraphs(
            FirstLine,
            Members(declarations["category"]),
            $"model {id} {{\n{About(draft, fileName, id, direction)}",
            FinText.Lines(declarations["input"]),
            Members(declarations["score"]),
            formula,
            outputs.Zones,
            Members([.. declarations["output"], reported]),
            Paragraphs([.. examples])) + "\n}\n";
        if (Encoding.UTF8.GetByteCount(text) > Limits.FileBytes)
            throw PmmlException.TooIntricate(model);
        return new(Formatter.Format(SyntaxTree.Parse(new FinSource(id, text))) ?? text, draft.Notes, examples.Count, direction is not null);
    }

    private static FinFormula Formula(PmmlExpressions scope, PmmlTarget target, ImportedScore score)
    {
        var (draft, refusals) = (scope.Draft, scope.Inputs.Refusals);
        var fallback = draft.Model.Name.LocalName == "Scorecard" ? null : target.Default(score.Classes?.Scored);
        FinFormula? validity = null;
        if (refusals.Count > 0)
        {
            // As a term, the test leaves the score a sum whose parts the working can show.
            var tests = refusals.Select(refusal => FinFormula.If(
                refusal.Value, FinFormula.Undefined(ImportWording.InvalidValue(refusal.Key)), FinFormula.Zero).In(FormulaLevel.Product));
            var all = new FinFormula(string.Join("\n+ ", tests), FormulaLevel.Sum);
            validity = draft.Define("points", draft.Names.Take("validity"), " " + ImportWording.Validity, all);
        }
        if (validity is not null && fallback is null)
            score.Sum.Add(1, validity);

        var linked = score.Link(score.Sum.Written());
        var formula = score.Classes is null ? target.Rescaled(linked) : linked;
        if (fallback is null)
            return formula;
        var withDefault = formula.Otherwise(fallback).UnlessFailed(formula);
        return validity is null ? withDefault : withDefault.With('+', validity);
    }

    /// <summary>A standard category has no declaration here.</summary>
    private static bool IsRead(DeclaredField input, List<(string Name, string Text)> needed) =>
        needed.Exists(declaration => declaration.Name == input.Name) || (input.Rules.DataType == "string" && input.OtherName is null);

    private static bool? StatedDirection(XElement model) =>
        model.All("Extension").FirstOrDefault(extension => extension.Text("name") == "higherIsBetter").Text("value") is { } stated
            ? PmmlElements.Truth(stated)
            : null;

    private static string About(ImportDraft draft, string fileName, string id, bool? higherIsBetter)
    {
        var application = draft.Model.Parent.Child("Header").Child("Application");
        var producer = application is null ? "" : $" ({$"{application.Text("name")} {application.Text("version")}".Trim()})";
        return FinText.Lines(
        [
            $"title {FinText.Quoted(draft.Model.Text("modelName") is { Length: > 0 } title ? title : id)}",
            $"source {FinText.Text($"Imported from {fileName}{producer}", $"Zaimportowano z pliku {fileName}{producer}")}",
            "basis fitted",
            .. higherIsBetter is null ? [] : new[] { higherIsBetter.Value ? "higher is better" : "lower is better" },
            .. draft.Notes.Append(ImportWording.Tolerance).Select(note => "note " + ImportWording.Written(note)),
        ]);
    }

    private static string Paragraphs(params string[] texts) => string.Join("\n\n", texts.Where(text => text.Length > 0));

    /// <summary>A declaration of several lines stands apart.</summary>
    private static string Members(IEnumerable<string> texts) =>
        FinText.Lines(texts.Select(text => text.Contains('\n') ? $"\n{text}\n" : text)).Replace("\n\n\n", "\n\n").Trim();
}

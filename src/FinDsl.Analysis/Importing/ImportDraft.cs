using System.Text.RegularExpressions;
using System.Xml.Linq;
using FinDsl.Analysis.Fitting;
using FinDsl.Compiler;
using FinDsl.Models;
using FinDsl.Statements.Tables;

namespace FinDsl.Analysis.Importing;

/// <summary>The declarations and notes of the model that is being written.</summary>
internal sealed partial class ImportDraft(XElement model, string id)
{
    private const int MostSteps = 20_000_000, LongestInline = 200;

    private static readonly string[] ColumnsOfResults = ["variant", "notes", "checks", "fingerprint"];

    private readonly List<(string Name, string Text)> _declarations = [];
    private readonly Dictionary<FinFormula, FinFormula> _shared = [];
    private long _steps, _length;

    /// <summary>The names by which a table's column already means something.</summary>
    public static IEnumerable<string> StandardNames =>
    [
        .. KeyColumns.Names,
        .. Library.Models.Vocabulary.Inputs.Select(input => input.Name),
        .. Library.Models.Vocabulary.Categories.Select(category => category.Name),
    ];

    public XElement Model => model;

    public FinNames Names { get; } = new([.. StandardNames, .. ColumnsOfResults, id]);

    /// <summary>What a reader must know. The model holds them, and the command says them.</summary>
    public List<LocalText> Notes { get; } = [];

    public List<string> Outputs { get; } = [];

    /// <summary>A file that FinDsl wrote means the standard items by their names.</summary>
    public bool IsOurExport => model.Parent.Child("Header").Child("Application").Text("name") == "FinDsl";

    /// <summary>A label, where the name does not say the same.</summary>
    public static string Label(string name, string? text) => text is null || text == name ? "" : " " + FinText.Quoted(text);

    public void Note(LocalText note)
    {
        if (!Notes.Contains(note))
            Notes.Add(note);
    }

    /// <summary>Counts work, since a small file can describe an enormous table.</summary>
    public void Spend(int steps = 1)
    {
        _steps += steps;
        if (_steps > MostSteps)
            throw PmmlException.TooIntricate(model);
    }

    public void Declare(string name, string text)
    {
        _length += text.Length;
        if (_length > 4 * Limits.FileBytes)
            throw PmmlException.TooIntricate(model);
        _declarations.Add((name, text));
    }

    /// <summary>Declares a value, and gives its name as a formula.</summary>
    public FinFormula Define(string keyword, string name, string label, FinFormula formula)
    {
        Declare(name, $"{(formula.IsCondition ? "condition" : keyword)} {name}{label} = {formula.Text}");
        var failure = formula.Failure is { } fails ? Shared(fails, name + "_invalid") : null;
        return formula with { Text = name, Level = FormulaLevel.Operand, Failure = failure };
    }

    /// <summary>Names a long formula, so that using it twice does not double the text at each level.</summary>
    public FinFormula Shared(FinFormula formula, string stem = "part")
    {
        if (formula.Text.Length <= LongestInline && !(formula.Failure?.Text.Length > LongestInline))
            return formula;
        if (!_shared.TryGetValue(formula, out var named))
            _shared[formula] = named = Define("ratio", Names.Take(stem), "", formula);
        return named;
    }

    /// <summary>The declarations that a text needs, directly or not. Each stands after those that it uses.</summary>
    public List<(string Name, string Text)> NeededBy(string text)
    {
        var (used, needed) = (NamesIn(text).ToHashSet(), new List<(string, string)>());
        foreach (var declaration in Enumerable.Reverse(_declarations).Where(declaration => used.Contains(declaration.Name)))
        {
            needed.Add(declaration);
            used.UnionWith(NamesIn(declaration.Text));
        }
        needed.Reverse();
        return needed;
    }

    private static IEnumerable<string> NamesIn(string text) => StringOrName().Matches(text).Select(match => match.Value);

    [GeneratedRegex("""
        "(\\.|[^"\\])*"|\w+
        """)]
    private static partial Regex StringOrName();
}

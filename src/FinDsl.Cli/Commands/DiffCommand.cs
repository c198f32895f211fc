using System.CommandLine;
using FinDsl.Analysis.Impact;
using FinDsl.Cli.Documents;
using FinDsl.Cli.Options;
using FinDsl.Cli.Reviews;
using FinDsl.Cli.Sources;
using FinDsl.Cli.Terminals;
using FinDsl.Compiler;
using FinDsl.Compiler.Comparison;
using FinDsl.Export.Rows;

namespace FinDsl.Cli.Commands;

internal sealed class DiffCommand : Subcommand
{
    /// <summary>How many statements a list for people names.</summary>
    private const int Listed = 20;

    private readonly Argument<string> _old = new("OLD") { Description = "A .fin file, a folder of them, or REV:PATH in git." };
    private readonly Argument<string> _new = new("NEW") { Description = "The changed version, given in the same way." };
    private readonly Option<string[]> _ids;
    private readonly Option<bool> _exitCode;
    private readonly InputOptions _data;
    private readonly Option<bool> _strict;
    private readonly OutputOptions _output;

    public DiffCommand()
        : base(
            "diff",
            "Say what changed in meaning between two versions of models, and whom it moves.",
            "findsl diff old.fin new.fin",
            "findsl diff HEAD:policies policies --data portfolio.csv",
            "findsl diff origin/main:policies policies --format markdown --exit-code")
    {
        Add(_old);
        Add(_new);
        _ids = this.Option<string[]>("--model", "ID", "Only what concerns this model. Repeatable.", "-m");
        _exitCode = this.Flag("--exit-code", "Exit with 1 if results can differ, or the names in them.");
        _data = new(this, "--data");
        _strict = this.Strict();
        _output = new(this, hasMarkdown: true);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var output = _output.Read(arguments, terminal, _data.Paths(arguments));
        var (hasData, listsRows) = (_data.Paths(arguments).Count > 0, output.Format is not null && output.Format != RowFormat.Json);
        if (listsRows && !hasData)
        {
            throw new RefusalException(
                $"{output.Format!.Name} lists the statements whose zone changed, so it needs --data INPUT.",
                $"Format {output.Format!.Name} wymienia sprawozdania, które zmieniły strefę, więc wymaga opcji --data.");
        }

        var (old, @new) = (Load(arguments.GetRequiredValue(_old), terminal), Load(arguments.GetRequiredValue(_new), terminal));
        var difference = Difference.Between(old.Compilation, @new.Compilation, new TableMatching());
        var review = new Review(old, @new, Chosen(difference, arguments.GetValue(_ids)), hasData);
        foreach (var warning in review.Warnings())
            terminal.Messages.Warning(warning);

        var input = hasData ? new ReviewData(review, _data, arguments, terminal, arguments.GetValue(_strict)) : null;
        var shifts = input?.Shifts ?? [];
        if (listsRows)
            WriteRows(output, new(review.Difference.Models), shifts);
        else
            Write(output, review, ModelImpact.Of(shifts, output.Format is null ? Listed : int.MaxValue));

        var code = input?.Conclude() ?? ExitCode.Done;
        return arguments.GetValue(_exitCode) && review.Difference is { ResultsCanDiffer: true } or { RenamesResults: true }
            ? ExitCode.Findings
            : code;
    }

    private static ModelVersion Load(string name, Terminal terminal)
    {
        var compilation = !Path.Exists(name) && name.Split(':', 2) is [var revision, var path] && !Path.IsPathFullyQualified(name)
            ? FinCompiler.Compile(new Revision(revision, path).Read())
            : FinFiles.Compile(FinFiles.Find([name]));
        var version = new ModelVersion(name, compilation);
        return version.CanBeCompared ? version : throw FinFiles.Refuse(compilation, terminal);
    }

    private static void WriteRows(Output output, MoveRows moves, IEnumerable<Shift> shifts) =>
        output.WriteRows(moves.Columns, rows => moves.Write(rows, shifts));

    private static void Write(Output output, Review review, List<ModelImpact> impacts)
    {
        if (output.Format is not null)
        {
            output.Write(destination => ReviewJson.Write(destination.Stream, review, impacts, output.Language));
            return;
        }

        // Markdown is read far from the terminal that showed the warnings.
        var document = new ReviewDocument(output.Language).Describe(review, impacts, repeatsWarnings: output.IsMarkdown);
        output.WriteDocument(document, output.IsMarkdown ? MarkdownStyle.Comment : null);
    }

    private static Difference Chosen(Difference difference, string[]? ids)
    {
        ModelPair Find(string id) => difference.Models.FirstOrDefault(model => model.Id == id || model.Old?.Info!.Id == id)
            ?? throw RefusalException.Unknown(new("model", "modelu"), id, [.. difference.Models.Select(model => model.Id)]);
        return ids is [_, ..] ? difference.Only([.. ids.Select(Find).Distinct()]) : difference;
    }
}

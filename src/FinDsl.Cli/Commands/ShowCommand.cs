using System.CommandLine;
using FinDsl.Analysis.Sheets;
using FinDsl.Cli.Documents;
using FinDsl.Cli.Options;
using FinDsl.Cli.Sheets;
using FinDsl.Cli.Sources;
using FinDsl.Cli.Terminals;

namespace FinDsl.Cli.Commands;

internal sealed class ShowCommand : Subcommand
{
    private readonly Argument<string> _id = new("ID") { Description = "The model, as 'findsl list' names it." };
    private readonly Option<string[]> _files;
    private readonly Choice _format;
    private readonly FileOption _output;
    private readonly LanguageOption _language;

    public ShowCommand()
        : base(
            "show",
            "Show a model's formulas, bands, inputs and source.",
            "findsl show altman_z_prime",
            "findsl show my_policy --models policy.fin --format markdown --lang pl")
    {
        Add(_id);
        _files = this.ModelFiles();
        _format = new(this, "--format", ["text", "markdown"], "Default: text.");
        _output = new(this, "Write to a file; in Markdown if its name ends in .md.");
        _language = new(this);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var file = _output.Read(arguments);
        var isMarkdown = _format.Read(arguments) is { } format
            ? format == "markdown"
            : ".md".Equals(Path.GetExtension(file), StringComparison.OrdinalIgnoreCase);
        var language = _language.Read(arguments);

        var own = arguments.GetValue(_files) is [_, ..] paths ? FinFiles.Compile(FinFiles.Find(paths)) : null;
        if (own is { HasErrors: true })
            throw FinFiles.Refuse(own, terminal);
        var id = arguments.GetRequiredValue(_id);
        var sheet = ModelSheet.Find(id, own) ?? throw ModelOptions.NoSuchModel(id, own?.Models.Select(model => model.Info.Id) ?? []);

        var document = new SheetDocument(language).Describe(sheet);
        new Output(terminal, file, null, language).WriteDocument(document, isMarkdown ? MarkdownStyle.File : null);
        return ExitCode.Done;
    }
}

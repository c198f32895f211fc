using System.CommandLine;
using System.Text;
using FinDsl.Analysis.Importing;
using FinDsl.Cli.Options;
using FinDsl.Cli.Sources;
using FinDsl.Cli.Terminals;
using FinDsl.Compiler;

namespace FinDsl.Cli.Commands;

internal sealed class ImportCommand : Subcommand
{
    private const int MostDiagnostics = 5;

    private readonly Argument<string> _file = new("FILE") { Description = "A PMML file, of version 4.1 to 4.4." };
    private readonly Option<string> _name;
    private readonly Option<string> _output;
    private readonly Choice _better;
    private readonly LanguageOption _language;

    public ImportCommand()
        : base(
            "import",
            "Turn a PMML scorecard or regression into a .fin file.",
            "findsl import scorecard.pmml --name retail -o retail.fin",
            "findsl import logit.pmml --name pd_model --better lower -o pd_model.fin")
    {
        Add(_file);
        _name = this.Option<string>("--name", "ID", "The new model's name.");
        _output = this.Option<string>("--output", "FILE", "The model, as FILE.fin.", "-o");
        _better = new(this, "--better", ["higher", "lower"], "Which scores are better. Default: what the file tells, else higher.");
        _language = new(this, "The language of messages. The model has both.");
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var screen = new Output(terminal, Language: _language.Read(arguments));
        var source = arguments.GetRequiredValue(_file);
        var name = arguments.GetValue(_name) ?? throw RefusalException.Missing("--name", Examples[0]);
        var target = arguments.GetValue(_output) ?? throw RefusalException.Missing("-o", Examples[0]);
        NewCommand.CheckName(name);
        if (!target.EndsWith(".fin", StringComparison.OrdinalIgnoreCase))
        {
            throw new RefusalException(
                $"import writes a model, so -o must end in .fin, as in -o {name}.fin.",
                $"Polecenie import zapisuje model, więc nazwa po -o musi kończyć się na .fin, np. -o {name}.fin.");
        }
        FileOption.CheckWritable(target, [source], isModel: true);

        var imported = Read(source, name, _better.Read(arguments) is { } better ? better == "higher" : null);
        var compilation = FinCompiler.Compile(new FinSource(target, imported.Text));
        if (compilation.HasErrors)
            throw Refuse(compilation, source, terminal);
        (screen with { File = target }).Write(destination => destination.Stream.Write(Encoding.UTF8.GetBytes(imported.Text)));

        screen.WritePage(page =>
        {
            page.Line(page.Say($"Wrote {target}.", $"Zapisano {target}."));
            if (imported.Examples > 0)
            {
                page.Line(page.Say(
                    $"Verification records that came out as the file says: {imported.Examples}.",
                    $"Rekordy weryfikacyjne zgodne z plikiem: {imported.Examples}."));
            }
            page.Line($"  findsl score {page.Say("companies", "firmy")}.csv --models {target}");
        });
        foreach (var note in imported.Notes)
            terminal.Messages.Remark(note);
        if (!imported.HasDirection)
            terminal.Messages.Remark(new("Say which with --better higher or lower.", "Wskaż to opcją --better higher albo lower."));
        return ExitCode.Done;
    }

    private static ImportedModel Read(string source, string name, bool? higherIsBetter)
    {
        if (!File.Exists(source))
            throw new RefusalException($"{source}: There is no such file.", $"{source}: Nie ma takiego pliku.");
        try
        {
            using var stream = File.OpenRead(source);
            return PmmlImport.Read(stream, Path.GetFileName(source), name, higherIsBetter);
        }
        catch (PmmlException fault)
        {
            var (english, polish) = fault.Line > 0 ? ($", line {fault.Line}", $", wiersz {fault.Line}") : ("", "");
            throw new RefusalException($"{source}{english}: {fault.Cause}", $"{source}{polish}: {fault.Cause}");
        }
    }

    /// <summary>The examples hold the producer's own results, so a model that misses one is not the producer's model.</summary>
    private static RefusalException Refuse(Compilation compilation, string source, Terminal terminal)
    {
        var errors = compilation.Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error).ToList();
        terminal.Messages.Write(page => DiagnosticText.Write(page, [.. errors.Take(MostDiagnostics)]));
        return errors.TrueForAll(error => error.Id == "FIN0401")
            ? new(
                $"{source}: The model does not give the results of the file's own ModelVerification. Nothing was written.",
                $"{source}: Model nie daje wyników zapisanych w ModelVerification tego pliku. Niczego nie zapisano.")
            : new(
                $"{source}: The model cannot be written as a valid .fin file. Nothing was written.",
                $"{source}: Modelu nie da się zapisać jako poprawnego pliku .fin. Niczego nie zapisano.");
    }
}

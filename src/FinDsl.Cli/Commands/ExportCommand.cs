using System.CommandLine;
using System.Text;
using FinDsl.Analysis.Scoring;
using FinDsl.Cli.Options;
using FinDsl.Cli.Terminals;
using FinDsl.Export.Pmml;
using FinDsl.Export.Rows;
using FinDsl.Export.Sql;
using FinDsl.Export.Workbooks;

namespace FinDsl.Cli.Commands;

internal sealed class ExportCommand : Subcommand
{
    private const string Xlsx = "xlsx", Pmml = "pmml";

    private readonly ModelOptions _models;
    private readonly Choice _target;
    private readonly Option<string> _table;
    private readonly FileOption _output;
    private readonly Option<bool> _strict;
    private readonly LanguageOption _language;
    private readonly InputOptions _input;
    private readonly Option[] _forWorkbooks;

    public ExportCommand()
        : base(
            "export",
            "Write a model as one SQL query, a workbook of live formulas, or PMML.",
            "findsl export --model altman_z_prime --to postgres --table risk.statements",
            "findsl export --model altman_z_prime --to xlsx -o altman.xlsx acme.csv",
            "findsl export --model altman_z_prime --to pmml -o altman.pmml")
    {
        _models = new(this);
        Options.Single(option => option.Name == "--model").Description = "The model to export. Default: the only one in --models.";
        _target = new(this, "--to", [.. Dialect.All.Select(dialect => dialect.Keyword), Xlsx, Pmml], "What to export to.");
        _table = this.Option<string>("--table", "NAME", $"The table that the SQL reads. Default: {SqlExport.DefaultTable}.");
        _output = new(this, "Write to a file. A workbook needs one.");
        _strict = this.Strict();
        _language = new(this, "The language of messages and of a workbook's labels.");

        var common = Options.Count;
        _input = new(this);
        Arguments[0].Arity = ArgumentArity.ZeroOrMore;
        _forWorkbooks = [.. Options.Where((option, index) => index >= common || option.Name == "--benchmarks")];
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var file = _output.Read(arguments, _input.Paths(arguments));
        var isNamedAsWorkbook = file?.EndsWith("." + Xlsx, StringComparison.OrdinalIgnoreCase) == true;
        var isNamedAsPmml = file?.EndsWith("." + Pmml, StringComparison.OrdinalIgnoreCase) == true;
        var target = _target.Read(arguments) ?? (isNamedAsWorkbook ? Xlsx : null) ?? (isNamedAsPmml ? Pmml : null)
            ?? throw new RefusalException(
                "Say what to export to: --to duckdb, postgres, clickhouse, xlsx or pmml.",
                "Wskaż cel eksportu: --to duckdb, postgres, clickhouse, xlsx albo pmml.");
        if (isNamedAsWorkbook && target != Xlsx)
        {
            var (written, ending) = target == Pmml ? ("PMML", Pmml) : ("SQL", "sql");
            throw new RefusalException(
                $"{file} is the name of a workbook, and --to {target} writes {written}. End the name in .{ending}.",
                $"{file} to nazwa skoroszytu, a --to {target} zapisuje {written}. Zakończ nazwę na .{ending}.");
        }
        RefuseWhatHasNoEffect(arguments, target);

        var chosen = _models.Read(arguments, terminal);
        if (chosen.Models is not [var model])
        {
            throw new RefusalException(
                "export takes one model. Name it with --model ID; 'findsl list' names them all.",
                "Polecenie export przyjmuje jeden model. Wskaż go opcją --model; wszystkie wymienia „findsl list”.");
        }
        var output = new Output(terminal, file, null, _language.Read(arguments));
        return target switch
        {
            Xlsx => WriteWorkbook(arguments, chosen, output),
            Pmml => WritePmml(arguments, model.Info, output),
            _ => WriteSql(arguments, model.Info, target, output),
        };
    }

    private void RefuseWhatHasNoEffect(ParseResult arguments, string target)
    {
        var hasInput = _input.Paths(arguments).Count > 0;
        if (target == Pmml && (hasInput || arguments.GetValue(_table) is not null))
        {
            throw new RefusalException(
                "PMML holds only the model, so it takes neither INPUT nor --table.",
                "PMML zawiera sam model, więc nie przyjmuje danych wejściowych ani opcji --table.");
        }
        if (target != Xlsx && hasInput)
        {
            throw new RefusalException(
                "INPUT fills a workbook. The SQL reads a table of the database: name it with --table.",
                "Dane wejściowe wypełniają skoroszyt. Zapytanie SQL czyta tabelę bazy danych: wskaż ją opcją --table.");
        }
        if (target == Xlsx && arguments.GetValue(_table) is not null)
        {
            throw new RefusalException(
                "--table names the table that SQL reads. To fill a workbook, give a file as INPUT.",
                "Opcja --table wskazuje tabelę, którą czyta SQL. Aby wypełnić skoroszyt, podaj plik z danymi.");
        }
        if (!hasInput && Array.Find(_forWorkbooks, option => arguments.GetResult(option) is { Implicit: false }) is { } idle)
        {
            throw new RefusalException(
                $"{idle.Name} applies to the INPUT that fills a workbook, and there is none.",
                $"Opcja {idle.Name} dotyczy danych, które wypełniają skoroszyt, a żadnych nie podano.");
        }
    }

    private ExitCode WriteSql(ParseResult arguments, ModelInfo model, string target, Output output)
    {
        var dialect = Dialect.All.Single(dialect => dialect.Keyword == target);
        var sql = SqlExport.Write(model, dialect, arguments.GetValue(_table) ?? SqlExport.DefaultTable, arguments.GetValue(_strict));
        output.Write(destination => destination.Stream.Write(Encoding.UTF8.GetBytes(sql)));
        return ExitCode.Done;
    }

    private ExitCode WritePmml(ParseResult arguments, ModelInfo model, Output output)
    {
        var pmml = new PmmlExport(model, arguments.GetValue(_strict));
        output.Write(destination => pmml.WriteTo(destination.Stream));
        foreach (var loss in pmml.Losses)
            output.Terminal.Messages.Remark(loss);
        return ExitCode.Done;
    }

    private ExitCode WriteWorkbook(ParseResult arguments, ChosenModels chosen, Output output)
    {
        var isStandardOutput = output.File is null or "/dev/stdout";
        if (isStandardOutput && (output.Terminal.OutputIsScreen || !_output.IsGiven(arguments)))
        {
            throw new RefusalException(
                "A workbook is not text. Write it to a file: -o model.xlsx",
                "Skoroszyt nie jest tekstem. Zapisz go do pliku: -o model.xlsx");
        }

        var input = _input.Paths(arguments).Count == 0
            ? null
            : _input.Read(arguments, output.Terminal, chosen, reading => reading with { Models = null });
        var statements = input?.Batches().Single().Table;

        // Scoring is what puts the figures of --benchmarks into the table.
        if (statements is not null)
            chosen.Models[0].Evaluate(statements);
        var workbook = new WorkbookExport(chosen.Models[0].Info, statements, output.Language, arguments.GetValue(_strict));
        output.Write(destination => workbook.WriteAsync(destination.Stream).Wait());
        return input?.Conclude() ?? ExitCode.Done;
    }
}

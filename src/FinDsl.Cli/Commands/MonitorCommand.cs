using System.CommandLine;
using FinDsl.Analysis.Monitoring;
using FinDsl.Analysis.ValidationPages;
using FinDsl.Cli.Options;
using FinDsl.Cli.Terminals;
using FinDsl.Cli.Validation;
using FinDsl.Statements;

namespace FinDsl.Cli.Commands;

internal sealed class MonitorCommand : Subcommand
{
    private readonly Option<string[]> _reference;
    private readonly InputOptions _input;
    private readonly ModelOptions _models;
    private readonly Option<bool> _strict;
    private readonly OutputOptions _output;

    public MonitorCommand()
        : base(
            "monitor",
            "Measure how far companies have shifted from a reference, and how they move between zones. It needs no labels.",
            "findsl monitor 2024.csv --reference 2023.csv --models ours.fin",
            "findsl monitor 2024.csv --reference development.csv --models ours.fin -o monitoring.html")
    {
        _input = new(this);
        _reference = this.Option<string[]>("--reference", "FILE", "The companies to compare with, in any form of INPUT. Repeatable.");
        _models = new(this);
        _strict = this.Strict();
        _output = new(this, hasHtml: true);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var (inputs, references) = (_input.Paths(arguments), (arguments.GetValue(_reference) ?? []).SelectMany(Wildcards.Expand).ToList());
        if (references.Count == 0)
            throw RefusalException.Missing("--reference", Examples[0]);
        if (inputs.Contains(InputFile.StandardInput) && references.Contains(InputFile.StandardInput))
        {
            throw new RefusalException(
                "Standard input can be only one of the input and the reference.",
                "Standardowe wejście może zawierać albo dane bieżące, albo odniesienie.");
        }
        var output = _output.Read(arguments, terminal, inputs.Concat(references));
        var (chosen, strict) = (_models.Read(arguments, terminal), arguments.GetValue(_strict));

        var reference = _input.Read(references, arguments, terminal, chosen);
        var watch = new PortfolioWatch(chosen.Models, [.. reference.Batches()], strict);
        var referenceCode = reference.Conclude();
        var input = _input.Read(arguments, terminal, chosen);
        foreach (var batch in input.Batches())
            watch.Add(batch);
        var code = input.Conclude() is var inputCode and not ExitCode.Done ? inputCode : referenceCode;

        var drift = watch.Measure();
        var wording = new DriftWording(drift, output.Language);
        List<LocalText> warnings = [.. wording.Warnings()];
        if (output.IsHtml)
        {
            var run = new RunRecord(InputOptions.NamesOf(inputs), warnings, IsWhole: code == ExitCode.Done, strict);
            output.Write(
                destination => new MonitorReport(wording, InputOptions.NamesOf(references), run).Page().WriteTo(destination.Stream));
        }
        else if (output.Format is null)
        {
            output.WritePage(page => MonitorPage.Write(page, wording));
        }
        else
        {
            output.WriteRows(MonitorRows.Columns, rows => MonitorRows.Write(rows, drift));
            terminal.Messages.Report([], wording.Remarks());
        }
        warnings.ForEach(terminal.Messages.Warning);
        return code;
    }
}

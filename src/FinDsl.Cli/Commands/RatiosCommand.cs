using System.CommandLine;
using FinDsl.Analysis.Scoring;
using FinDsl.Analysis.Sectors;
using FinDsl.Cli.Options;
using FinDsl.Cli.Ratios;
using FinDsl.Cli.Sources;
using FinDsl.Cli.Terminals;
using FinDsl.Export.Rows;
using FinDsl.Models;

namespace FinDsl.Cli.Commands;

internal sealed class RatiosCommand : Subcommand
{
    private readonly InputOptions _input;
    private readonly Option<bool> _medians;
    private readonly Option<string[]> _files;
    private readonly Option<bool> _strict;
    private readonly OutputOptions _output;

    public RatiosCommand()
        : base(
            "ratios",
            "Work out the standard ratios, each against its norm, or their medians by sector.",
            "findsl ratios acme.csv",
            "findsl ratios companies.csv -o ratios.xlsx",
            "findsl ratios market.csv --medians -o benchmarks.csv")
    {
        _input = new(this);
        _medians = this.Flag("--medians", "Give each sector's medians instead, as a file for --benchmarks.");
        _files = this.ModelFiles("A .fin file or folder whose top-level ratios are added.");
        _strict = this.Strict("ratio");
        _output = new(this);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var output = _output.Read(arguments, terminal, _input.Paths(arguments));
        var vocabulary = (arguments.GetValue(_files) is [_, ..] paths ? FinFiles.Load(paths, terminal) : Library.Models).Vocabulary;
        var ratios = BenchmarksOption.Suit(arguments, new(vocabulary.Ratios, vocabulary));
        var input = _input.Read(arguments, terminal, ratios);
        var strict = arguments.GetValue(_strict);
        var batches = input.Batches().Select(batch => ScoredBatch.Of(batch, ratios, strict));

        if (arguments.GetValue(_medians))
        {
            var medians = new SectorMedians(ratios.Models.Count);
            foreach (var batch in batches)
                medians.Add(batch.Statements.Table, batch.Count, batch.Results);

            // What is sent to a pipe is meant for --benchmarks, unless a format was asked for.
            var isPiped = output is { Format: null, File: null } && !terminal.OutputIsScreen && arguments.GetResult("--format") is null;
            MedianTable.Write(isPiped ? output with { Format = RowFormat.Csv } : output, ratios.Models, medians.Compute());
        }
        else if (output.Format is null)
        {
            var portfolio = new Portfolio(ratios.Models, batches);
            output.WritePage(page => RatioPage.Write(page, portfolio));
        }
        else
        {
            var remarks = new RowRemarks(hasNotes: true);
            var isWhole = output.WriteRows(RatioRows.Columns, rows =>
            {
                foreach (var batch in batches)
                {
                    RatioRows.Write(rows, batch);
                    remarks.Add(remarks.Find(batch));
                }
            });
            if (isWhole)
                terminal.Messages.Report(remarks.Warnings(), remarks.Advice());
        }
        return input.Conclude();
    }
}

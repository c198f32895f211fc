using System.CommandLine;
using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Scoring;
using FinDsl.Cli.Options;
using FinDsl.Cli.Terminals;
using FinDsl.Statements;

namespace FinDsl.Cli.Workings;

/// <summary>What <c>explain</c> and <c>report</c> have in common: models, inputs, the companies to show, and a file to write.</summary>
internal sealed class DossierOptions(Command command, string output)
{
    private readonly ModelOptions _models = new(command);
    private readonly InputOptions _input = new(command);
    private readonly Option<string[]> _only =
        command.Option<string[]>("--only", "COMPANY", "Show this company, by id or name; the others still count as peers. Repeatable.");
    private readonly Option<bool> _strict = command.Strict();
    private readonly FileOption _file = new(command, output);
    private readonly LanguageOption _language = new(command);

    public Output ReadOutput(ParseResult arguments, Terminal terminal) =>
        new(terminal, _file.Read(arguments, _input.Paths(arguments)), Language: _language.Read(arguments));

    /// <param name="arguments">The command line.</param>
    /// <param name="output">Whose terminal.</param>
    /// <param name="showsOneAtMost">Whether, without <c>--only</c>, a company's working is shown only where it is the only one.</param>
    public (Dossier Dossier, StatementFeed Input) Read(ParseResult arguments, Output output, bool showsOneAtMost = false)
    {
        var chosen = _models.Read(arguments, output.Terminal);
        var losses = new List<Finding>();
        var isOverview = showsOneAtMost && arguments.GetValue(_only) is null or [] && arguments.GetValue<string>("--company") is null;
        var input = _input.Read(arguments, output.Terminal, chosen, reading => reading with
        {
            TracksOrigins = true,
            Traces = isOverview ? CompanyChoice.TheFirst(1) : reading.Traces,
            // One batch with every item: a company's years and its peers may lie anywhere in the input.
            Models = null,
            Hear = reading.Hear + (finding => losses.AddRange(finding.Loss == Loss.None ? [] : [finding])),
        });
        var kept = isOverview ? KeptResults.Notes : KeptResults.ScoresAndNotes;
        var dossier = new Dossier(input.Batches().Single(), chosen.Models, chosen.Vocabulary, arguments.GetValue(_strict), kept)
        {
            Losses = losses,
            BenchmarksFile = arguments.GetValue<string>("--benchmarks"),
        };
        return (dossier, input);
    }

    /// <summary>The companies that <c>--only</c> names; null without it.</summary>
    public IReadOnlyList<Company>? Only(ParseResult arguments, Dossier dossier) =>
        CompanyChoice.Named(arguments.GetValue(_only) ?? [], dossier);
}

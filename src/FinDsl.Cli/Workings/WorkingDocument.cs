using FinDsl.Analysis;
using FinDsl.Analysis.Explaining;
using FinDsl.Cli.Documents;
using FinDsl.Cli.Pages;

namespace FinDsl.Cli.Workings;

/// <summary>The working for people. A statement's figures stand once, before the models that use them.</summary>
internal sealed class WorkingDocument(Dossier dossier, Language language)
{
    /// <summary>Among more models than this, one with no score only says what it lacks.</summary>
    private const int FewModels = 5;

    public IEnumerable<DocumentBlock> Describe(IEnumerable<Company> companies) =>
        companies.SelectMany(company => company.Rows.SelectMany(row => Statement(company, row)));

    private IEnumerable<DocumentBlock> Statement(Company company, int row)
    {
        string?[] title = [company.Title, dossier.PeriodAt(row).ToString(), dossier.SectorAt(row)?.In(language)];
        var papers = dossier.Explain(row);
        var worked = papers.Where(paper => paper.Ruling.Score is not null || papers.Count <= FewModels).ToList();
        return
        [
            new TitleBlock([string.Join(", ", title.Where(part => !string.IsNullOrEmpty(part)))], Underline: '='),
            Cautions(dossier.CautionsAt(row)),
            .. Verdicts(papers),
            .. Sources(worked, row),
            .. worked.SelectMany(Model),
        ];
    }

    private IEnumerable<DocumentBlock> Verdicts(IEnumerable<Workpaper> papers)
    {
        foreach (var group in papers.GroupBy(paper => paper.Model.Purpose).OrderBy(group => group.Key))
        {
            if (group.Key == Purpose.Check)
                yield return new HeadingBlock(language.Say("Checks, not predictions", "Testy, nie prognozy"));
            yield return new NamesBlock([.. group.Select(paper => (paper.Model.Id, Verdict(paper)))]);
        }
    }

    private Run Verdict(Workpaper paper)
    {
        var outside = paper.Cautions.Any(Votes.IsOutOfSector) ? language.Say("OUT OF SECTOR", "INNA BRANŻA") : null;
        var outputs = paper.OwnOutputs.Select(output => $"{output.Info.Label.In(language)}: {language.Output(output.Info, output.Value)}");
        string?[] parts = [language.Result(paper.Verdict), outside, language.Hindrance(paper.Verdict, paper.Ruling), .. outputs];
        return new(string.Join(". ", parts.OfType<string>()), Phrase.ToneOf(paper.Verdict.Signal));
    }

    private IEnumerable<DocumentBlock> Sources(List<Workpaper> papers, int row)
    {
        var sources = Figure.Distinct(papers.SelectMany(paper => paper.Sources));
        var currency = dossier.Batch.Origins?.OtherCurrency([row]);
        foreach (var statement in sources.GroupBy(figure => figure.Row).OrderBy(group => (group.Key != row, dossier.PeriodAt(group.Key))))
        {
            yield return new HeadingBlock(statement.Key == row
                ? language.Say($"Inputs (amounts in {currency ?? "PLN"})", $"Dane wejściowe (kwoty w {currency ?? "zł"})")
                : language.Say("Figures from ", "Dane ze sprawozdania ") + language.Statement(dossier, statement.Key, row));
            yield return new ValuesBlock([.. statement.Select(figure => Labelled(figure.Step, language.Derivation(figure, dossier)))]);
        }
    }

    private IEnumerable<DocumentBlock> Model(Workpaper paper)
    {
        var title = paper.Model.Title.In(language);
        return
        [
            new TitleBlock([title == paper.Model.Id ? title : $"{paper.Model.Id}: {title}"], Underline: '-'),
            Cautions(paper.Cautions),
            new RemarksBlock([.. language.About(paper)], Tone.Faint),
            new ValuesBlock([.. paper.Calculation(WorkingPart.Score).Select(figure => Worked(figure, paper))]),
            .. Caps(paper),
            .. Outputs(paper),
            .. Reasons(paper),
            new RemarksBlock([.. paper.Estimates.Select(note => note.Text.In(language))], Tone.Doubtful, "~", IsIndented: true),
            new RemarksBlock([.. language.PassedOver(paper)], Tone.Doubtful, "!", IsIndented: true),
            new RemarksBlock([.. language.Obstacles(paper.Verdict)], Tone.Bad, "?", IsIndented: true),
            .. Costs(paper),
            .. Findings(language.TurnsHeading(), language.Turns(paper)),
        ];
    }

    private DocumentBlock[] Caps(Workpaper paper) => paper.Ruling.Caps.Count == 0 ? [] :
    [
        new HeadingBlock(language.CapsHeading()),
        new ValuesBlock([.. paper.Calculation(WorkingPart.Caps).Select(figure => Worked(figure, paper))]),
        new RemarksBlock([language.Conclusion(paper)], Tone.Strong, IsIndented: true),
    ];

    private DocumentBlock[] Outputs(Workpaper paper)
    {
        ValueEntry Reported(OutputWorking output) => new(
            output.Info.Name,
            language.Output(output.Info, output.Value),
            [.. language.Working(output, dossier)],
            output.Value is null ? Tone.Bad : Tone.Plain)
        {
            Label = output.Figure is { } figure ? language.LabelOf(figure.Step) : null,
        };

        var before = paper.Calculation(WorkingPart.Outputs).Where(figure => figure.Step.Output is null);
        List<ValueEntry> entries = [.. before.Select(figure => Worked(figure, paper)), .. paper.OwnOutputs.Select(Reported)];
        return entries.Count == 0 ? [] : [new HeadingBlock(language.OutputsHeading()), new ValuesBlock(entries)];
    }

    private DocumentBlock[] Reasons(Workpaper paper)
    {
        if (!paper.Outputs.Any(output => ReasonCodes.Is(output.Info)))
            return [];
        var lines = ReasonCodes.Ranked(paper).Select((reason, rank) => language.Say(
            $"{rank + 1}. {reason.Code}: {language.Number(reason.Points, "0.####")} worse than the baseline",
            $"{rank + 1}. {reason.Code}: o {language.Number(reason.Points, "0.####")} gorzej od poziomu odniesienia"));
        return
        [
            new HeadingBlock(ReasonCodes.Heading.In(language)),
            new RemarksBlock([.. lines.DefaultIfEmpty(ReasonCodes.None.In(language))], Tone.Plain, IsIndented: true),
        ];
    }

    private ValueEntry Worked(Figure figure, Workpaper paper)
    {
        string[] contribution = figure.Step.Term is { } term ? [language.Say("contribution: ", "wkład: ") + language.Signed(term)] : [];
        return Labelled(figure.Step, [.. language.Working(figure, paper, dossier), .. contribution]);
    }

    private DocumentBlock[] Costs(Workpaper paper) => language.NoCosts(paper) is { } none
        ? [new HeadingBlock(language.CostsHeading()), new RemarksBlock([none], Tone.Plain, IsIndented: true)]
        : Findings(language.CostsHeading(), language.Costs(paper));

    private DocumentBlock[] Findings(string heading, IEnumerable<(WorkingStep Step, string Text)> findings)
    {
        var entries = findings.Select(finding => Entry(finding.Step, [finding.Text])).ToList();
        return entries.Count == 0 ? [] : [new HeadingBlock(heading), new ValuesBlock(entries)];
    }

    private RemarksBlock Cautions(IEnumerable<Note> cautions) =>
        new([.. cautions.Select(caution => language.Caution(caution))], Tone.Doubtful, "!");

    private ValueEntry Labelled(WorkingStep step, IEnumerable<string> lines) =>
        Entry(step, lines) with { Label = language.LabelOf(step), ContinuesLabel = step.Kind == StepKind.Input };

    private ValueEntry Entry(WorkingStep step, IEnumerable<string> lines)
    {
        var tone = step.Origin switch { StepOrigin.Unknown => Tone.Bad, StepOrigin.Estimated => Tone.Doubtful, _ => Tone.Plain };
        return new(step.Name, language.Value(step), [.. lines], tone);
    }
}

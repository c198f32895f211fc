using System.CommandLine;
using System.Text;
using FinDsl.Analysis.Factoring;
using FinDsl.Analysis.Fitting;
using FinDsl.Analysis.Ratings;
using FinDsl.Analysis.Scoring;
using FinDsl.Analysis.Validation;
using FinDsl.Analysis.ValidationPages;
using FinDsl.Cli.Options;
using FinDsl.Cli.Sources;
using FinDsl.Cli.Terminals;
using FinDsl.Cli.Validation;
using FinDsl.Compiler;
using FinDsl.Models;

namespace FinDsl.Cli.Commands;

internal sealed class FitCommand : Subcommand
{
    /// <summary>The work grows with its square.</summary>
    private const int MostFactors = 100;

    /// <summary>A rating's file gives these names a meaning of its own.</summary>
    private static readonly string[] TakenNames = [Predictions.Pd, "score", "zone"];

    private readonly SampleOptions _sample;
    private readonly Option<string> _name;
    private readonly Choice _method;
    private readonly RatingFlags _rating;
    private readonly FitFiles _files;
    private readonly LanguageOption _language;

    public FitCommand()
        : base(
            "fit",
            "Estimate a new model on labelled companies, and write it as a .fin file.",
            "findsl fit labelled.csv --label failed --ratio roa equity_ratio quick_ratio --name ours -o ours.fin",
            "findsl fit labelled.csv --label failed --ratio roa debt_ratio --method lda --by sector --name ours -o ours.fin",
            "findsl fit labelled.csv --label failed --ratio roa debt_ratio sector --method scorecard --name ours -o ours.fin -o ours.html")
    {
        _sample = new(
            this,
            "The factors to weigh: ratios, and in a scorecard or curves also inputs, conditions and categories. Repeatable.",
            [CategoryInfo.Sector],
            "Also write a variant for each sector that has enough companies.");
        _name = this.Option<string>("--name", "ID", "The new model's name.");
        _method = new(
            this,
            "--method",
            [.. Enum.GetNames<Method>().Select(name => name.ToLowerInvariant())],
            "Logistic regression, a discriminant, points by bins, or points by curves. Default: logit.");
        _rating = new(this);
        _files = new(this);
        _language = new(this, "The language of the summary and the report. The model has both.");
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        RefusalException Missing(string option) => RefusalException.Missing(option, Examples[0]);
        var (labels, bySector) = (_sample.Labels(arguments), _sample.By(arguments) is not null);
        if (_sample.RatioNames(arguments).Length == 0)
            throw Missing("--ratio");
        var name = arguments.GetValue(_name) ?? throw Missing("--name");
        if (!_files.HasOutput(arguments))
            throw Missing("-o");
        NewCommand.CheckName(name);
        var targets = _files.Read(arguments, name, _sample.Paths(arguments));
        var method = Enum.Parse<Method>(_method.Read(arguments) ?? nameof(Method.Logit), ignoreCase: true);
        var rating = _rating.Read(arguments, method, _sample.RatioNames(arguments));
        if (rating is not null && bySector)
        {
            throw new RefusalException(
                "A scorecard or curves have no variants. In place of --by sector, add sector to --ratio, or fit each sector's file apart.",
                "Karta punktowa i krzywe nie mają wariantów. Zamiast --by sector dodaj sector do --ratio albo oszacuj branże osobno.");
        }
        var screen = new Output(terminal, Language: _language.Read(arguments));

        var own = FinFiles.Checked(targets.Companions, terminal);
        var vocabulary = (targets.Companions.Count > 0 ? own.Models : Library.Models).Vocabulary;
        var factors = rating is null ? Ratios(arguments, own, vocabulary) : Factors(arguments, own);
        var sample = new FactorSample(factors, labels, vocabulary);
        var readers = new ChosenModels([.. factors.Select(factor => factor.Reader)], vocabulary);
        var code = _sample.Read(arguments, terminal, readers, labels, sample.Add);

        var study = Fit(sample, method, rating, bySector, terminal.Messages);
        List<LocalText> warnings = [.. study.Warnings()];
        if (bySector && sample.Population.By(Split.Sector).Count == 0)
            warnings.Insert(0, SampleOptions.NoSectors);
        Write(study, name, targets, _sample.RecordOf(arguments, warnings, code), screen);
        screen.WritePage(page => FitPage.Write(page, study, targets));
        warnings.ForEach(terminal.Messages.Warning);
        return code;
    }

    private static IStudy Fit(FactorSample sample, Method method, RatingOptions? rating, bool bySector, Messages messages)
    {
        void Progress(double share) => messages.Progress(share, () => new("fitting", "estymacja"));
        var complete = rating is null ? new TrainingSample(sample) : null;
        try
        {
            return complete is null ? new RatingStudy(sample, rating!, Progress) : Study.Of(complete, method, bySector, Progress);
        }
        catch (FitException obstacle)
        {
            var unknown = complete?.Gaps.ToList() ?? [];
            var gaps =
                LocalText.Of(language => string.Join(", ", unknown.Select(gap => $"{gap.Ratio} ({language.Count(gap.Rows, Noun.Row)})")));
            var lacking = unknown.Count == 0 ? null : new LocalText(
                $" Rows were left out where a ratio is unknown: {gaps}; 'findsl ratios' says why.",
                $" Pominięto wiersze z nieznanym wskaźnikiem: {gaps}; przyczynę poda „findsl ratios”.");
            throw new RefusalException(
                $"No model was written: {obstacle.Cause}. {obstacle.Advice}{lacking}",
                $"Nie zapisano modelu: {obstacle.Cause}. {obstacle.Advice}{lacking}");
        }
    }

    private static void Write(IStudy study, string name, FitTargets targets, RunRecord run, Output screen)
    {
        var text = study.Text(new(name, run.Inputs, [.. targets.Companions.Select(path => Path.GetFileName(path))]));

        // The examples hold the scores that the fit gave, so this also shows that the file means what was measured.
        var compilation = FinCompiler.Compile(targets.Companions.Select(FinSource.Read).Append(new(targets.Model ?? $"{name}.fin", text)));
        if (compilation.HasErrors)
            throw FinFiles.Refuse(compilation, screen.Terminal);
        if (targets.Model is { } model)
            (screen with { File = model }).Write(destination => destination.Stream.Write(Encoding.UTF8.GetBytes(text)));
        if (targets.Report is { } report)
        {
            var page = new FitReport(study, compilation.Models[name].Info, screen.Language).Page(run, text);
            (screen with { File = report }).Write(destination => page.WriteTo(destination.Stream));
        }
    }

    private Factor[] Ratios(ParseResult arguments, Compilation own, Vocabulary vocabulary)
    {
        var others = _sample.RatioNames(arguments).Except(vocabulary.Ratios.Select(ratio => ratio.Info.Id));
        return others.Intersect(Factor.NamesIn(own)).FirstOrDefault() is { } other
            ? throw new RefusalException(
                $"'{other}' is no ratio, so it needs --method scorecard or --method curves.",
                $"„{other}” nie jest wskaźnikiem, więc wymaga --method scorecard albo --method curves.")
            : [.. _sample.Ratios(arguments, vocabulary).Select(Factor.OfRatio)];
    }

    private Factor[] Factors(ParseResult arguments, Compilation own)
    {
        var (names, known) = (_sample.RatioNames(arguments).Distinct().ToList(), Factor.NamesIn(own).ToList());
        if (names.Except(known).FirstOrDefault() is { } unknown)
            throw RefusalException.Unknown(new("factor", "czynnika"), unknown, known);
        if (names.Intersect(TakenNames).FirstOrDefault() is { } taken)
        {
            throw new RefusalException(
                $"The new model has a '{taken}' of its own, so no factor can have that name. Rename it.",
                $"Nowy model ma własne „{taken}”, więc czynnik nie może się tak nazywać. Zmień jego nazwę.");
        }
        return names.Count <= MostFactors ? Factor.In(own, names) : throw new RefusalException(
            $"fit takes at most {MostFactors} factors. Find the best with 'findsl backtest --ratio'.",
            $"Polecenie fit przyjmuje najwyżej {MostFactors} czynników. Najlepsze wskaże „findsl backtest --ratio”.");
    }
}

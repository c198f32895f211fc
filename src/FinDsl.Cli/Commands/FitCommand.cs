using System.CommandLine;
using System.Text;
using FinDsl.Analysis.Fitting;
using FinDsl.Analysis.Scoring;
using FinDsl.Cli.Options;
using FinDsl.Cli.Sources;
using FinDsl.Cli.Terminals;
using FinDsl.Cli.Validation;
using FinDsl.Compiler;
using FinDsl.Models;

namespace FinDsl.Cli.Commands;

internal sealed class FitCommand : Subcommand
{
    private readonly SampleOptions _sample;
    private readonly Option<string> _name;
    private readonly Choice _method;
    private readonly Option<string[]> _files;
    private readonly Option<string> _output;
    private readonly LanguageOption _language;

    public FitCommand()
        : base(
            "fit",
            "Estimate a new model on labelled companies, and write it as a .fin file.",
            "findsl fit labelled.csv --label failed --ratio roa equity_ratio quick_ratio --name ours -o ours.fin",
            "findsl fit labelled.csv --label failed --ratio roa debt_ratio --method lda --by sector --name ours -o ours.fin")
    {
        _sample = new(this, "The ratios to weigh. Repeatable.", "Also write a variant for each sector that has enough companies.");
        _name = this.Option<string>("--name", "ID", "The new model's name.");
        _method = new(this, "--method", ["logit", "lda"], "Logistic regression, or linear discriminant analysis. Default: logit.");
        _files = this.ModelFiles("A .fin file or folder whose top-level ratios can be used too.");
        _output = this.Option<string>("--output", "FILE.fin", "The file to write.", "-o");
        _language = new(this, "The language of the summary. The file has both.");
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        RefusalException Missing(string option) => RefusalException.Missing(option, Examples[0]);
        var (labels, bySector) = (_sample.Labels(arguments), _sample.BySector(arguments));
        if (_sample.RatioNames(arguments).Length == 0)
            throw Missing("--ratio");
        var (name, file) = (arguments.GetValue(_name) ?? throw Missing("--name"), arguments.GetValue(_output) ?? throw Missing("-o"));
        NewCommand.CheckName(name);
        if (!file.EndsWith(".fin", StringComparison.OrdinalIgnoreCase))
        {
            throw new RefusalException(
                $"fit writes a model, so -o must end in .fin, as in -o {name}.fin.",
                $"Polecenie fit zapisuje model, więc nazwa po -o musi kończyć się na .fin, np. -o {name}.fin.");
        }
        FileOption.CheckWritable(file, _sample.Paths(arguments), isModel: true);
        var method = _method.Read(arguments) == "lda" ? Method.Lda : Method.Logit;
        var screen = new Output(terminal, Language: _language.Read(arguments));

        var companions = Companions(arguments, file);
        var vocabulary = (companions.Count > 0 ? FinFiles.Load(companions, terminal) : Library.Models).Vocabulary;
        var ratios = new ChosenModels(_sample.Ratios(arguments, vocabulary), vocabulary);
        var sample = new TrainingSample([.. ratios.Models.Select(ratio => ratio.Info)], labels);
        var code = _sample.Read(arguments, terminal, ratios, labels, sample.Add);

        var study = Fit(sample, method, bySector, terminal.Messages);
        string[] companionNames = [.. companions.Select(path => Path.GetFileName(path))];
        var text = new ModelText(study, name, _sample.InputNames(arguments), companionNames).Write();

        // The examples hold the scores that the fit gave, so this also shows that the file means what was measured.
        if (FinCompiler.Compile(companions.Select(FinSource.Read).Append(new(file, text))) is { HasErrors: true } compilation)
            throw FinFiles.Refuse(compilation, terminal);
        (screen with { File = file }).Write(destination => destination.Stream.Write(Encoding.UTF8.GetBytes(text)));

        screen.WritePage(page => FitPage.Write(page, study, file, companions));
        if (bySector && sample.Rows.All(row => row.Sector is null))
            terminal.Messages.Warning(SampleOptions.NoSectors);
        foreach (var doubt in study.Doubts())
            terminal.Messages.Warning(doubt);
        return code;
    }

    private static Study Fit(TrainingSample sample, Method method, bool bySector, Messages messages)
    {
        try
        {
            return Study.Of(sample, method, bySector, share => messages.Progress(share, () => new("fitting", "estymacja")));
        }
        catch (FitException obstacle)
        {
            var gaps = LocalText.Of(language =>
                string.Join(", ", sample.Gaps.Select(gap => $"{gap.Ratio} ({language.Count(gap.Rows, Noun.Row)})")));
            var lacking = !sample.Gaps.Any() ? null : new LocalText(
                $" Rows were left out where a ratio is unknown: {gaps}; 'findsl ratios' says why.",
                $" Pominięto wiersze z nieznanym wskaźnikiem: {gaps}; przyczynę poda „findsl ratios”.");
            throw new RefusalException(
                $"No model was written: {obstacle.Cause}. {obstacle.Advice}{lacking}",
                $"Nie zapisano modelu: {obstacle.Cause}. {obstacle.Advice}{lacking}");
        }
    }

    /// <summary>The files of <c>--models</c>, but for an earlier fit that is about to be replaced.</summary>
    private List<string> Companions(ParseResult arguments, string file)
    {
        var files = FinFiles.Find(arguments.GetValue(_files) ?? []).ToList();
        var isAmongThem = files.RemoveAll(path => Path.GetFullPath(path) == Path.GetFullPath(file)) > 0;
        return isAmongThem && File.ReadLines(file).FirstOrDefault() != ModelText.FirstLine
            ? throw new RefusalException(
                $"{file} is in --models, and writing to it would destroy it. Give -o another name.",
                $"Plik {file} podano w --models, a zapis by go zniszczył. Podaj po -o inną nazwę.")
            : files;
    }
}

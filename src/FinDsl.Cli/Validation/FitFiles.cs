using System.CommandLine;
using FinDsl.Analysis.Fitting;
using FinDsl.Cli.Options;
using FinDsl.Cli.Sources;

namespace FinDsl.Cli.Validation;

/// <summary>What <c>fit</c> writes, of which there is at least one, and the user's files that it reads.</summary>
internal sealed record FitTargets(string? Model, string? Report, IReadOnlyList<string> Companions);

/// <summary><c>-o</c> and <c>--models</c> of <c>fit</c>.</summary>
internal sealed class FitFiles(Command command)
{
    private readonly Option<string[]> _models = command.ModelFiles("A .fin file or folder whose top-level names can be factors too.");
    private readonly Option<string[]> _outputs =
        command.Option<string[]>("--output", "FILE", "The model, as FILE.fin, or its report, as FILE.html. Repeat it for both.", "-o");

    public bool HasOutput(ParseResult arguments) => arguments.GetValue(_outputs) is [_, ..];

    /// <summary>Refuses a file that cannot be written before any work is done.</summary>
    public FitTargets Read(ParseResult arguments, string name, IReadOnlyList<string> inputs)
    {
        var files = arguments.GetValue(_outputs)!;
        string[] Ending(params string[] extensions) =>
            Array.FindAll(files, file => extensions.Contains(Path.GetExtension(file), StringComparer.OrdinalIgnoreCase));
        var (models, reports) = (Ending(".fin"), Ending(".html", ".htm"));
        if (models.Length > 1 || reports.Length > 1 || models.Length + reports.Length < files.Length)
        {
            throw new RefusalException(
                $"fit writes one model and one report, so -o must end in .fin or .html, as in -o {name}.fin -o {name}.html.",
                $"Polecenie fit zapisuje jeden model i jeden raport, więc nazwa po -o musi kończyć się na .fin albo .html, "
                    + $"np. -o {name}.fin -o {name}.html.");
        }
        foreach (var file in files)
            FileOption.CheckWritable(file, inputs, isModel: true);
        return new(models.SingleOrDefault(), reports.SingleOrDefault(), Companions(arguments, models.SingleOrDefault()));
    }

    /// <summary>The files of <c>--models</c>, but for an earlier fit that is about to be replaced.</summary>
    private List<string> Companions(ParseResult arguments, string? file)
    {
        var files = FinFiles.Find(arguments.GetValue(_models) ?? []).ToList();
        var isAmongThem = file is not null && files.RemoveAll(path => Path.GetFullPath(path) == Path.GetFullPath(file)) > 0;
        return isAmongThem && File.ReadLines(file!).FirstOrDefault() != FinText.FirstLine
            ? throw new RefusalException(
                $"{file} is in --models, and writing to it would destroy it. Give -o another name.",
                $"Plik {file} podano w --models, a zapis by go zniszczył. Podaj po -o inną nazwę.")
            : files;
    }
}

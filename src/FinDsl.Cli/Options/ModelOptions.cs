using System.CommandLine;
using FinDsl.Analysis.Scoring;
using FinDsl.Cli.Sources;
using FinDsl.Cli.Terminals;
using FinDsl.Models;

namespace FinDsl.Cli.Options;

/// <summary><c>--model</c> and <c>--models</c>: the one place where models are chosen.</summary>
internal sealed class ModelOptions(Command command)
{
    private readonly Option<string[]> _ids =
        command.Option<string[]>("--model", "ID", "A model to use. Repeatable. Default: those in --models, else the whole library.", "-m");

    private readonly Option<string[]> _paths = command.ModelFiles();

    public static RefusalException NoSuchModel(string id, IEnumerable<string> own) =>
        id.EndsWith(".fin", StringComparison.OrdinalIgnoreCase)
            ? new(
                $"{id} is a file, not a model's name. For a file, write --models {id}.",
                $"{id} to plik, a nie nazwa modelu. Plik podaje się tak: --models {id}.")
            : RefusalException.Unknown(
                new("model", "modelu"),
                id,
                [.. own, .. Library.Models.Select(model => model.Info.Id)],
                new("'findsl list' names them all.", "Wszystkie wymienia „findsl list”."));

    /// <summary>The models with these ids. With none, all of the user's own, or else the library's.</summary>
    public static ChosenModels Choose(ModelSet? own, IReadOnlyList<string> ids)
    {
        var preferred = own ?? Library.Models;
        return new([.. ids.Count > 0 ? ids.Distinct().Select(id => Find(id, preferred)) : preferred], preferred.Vocabulary);
    }

    /// <summary>The models asked for. For a command that needs none, the library is not the default.</summary>
    public ChosenModels Read(ParseResult arguments, Terminal terminal, bool needsModels = true)
    {
        // Loading the compiler is a large part of a short run, so it is left alone unless there are files to compile.
        var own = arguments.GetValue(_paths) is [_, ..] paths ? FinFiles.Load(paths, terminal) : null;
        var ids = arguments.GetValue(_ids) ?? [];
        var chosen = own is null && ids is [] && !needsModels ? new([], Library.Models.Vocabulary) : Choose(own, ids);
        return chosen.Models.Count > 0 || !needsModels
            ? BenchmarksOption.Suit(arguments, chosen)
            : throw new RefusalException(
                "The files in --models declare no model. Add one, or name a library model with -m.",
                "Pliki z --models nie deklarują żadnego modelu. Dodaj model albo wskaż opcją -m model z biblioteki.");
    }

    public bool IsWholeLibrary(ParseResult arguments) =>
        arguments.GetValue(_ids) is not [_, ..] && arguments.GetValue(_paths) is not [_, ..];

    private static IModel Find(string id, ModelSet preferred) =>
        preferred.Find(id) ?? Library.Models.Find(id) ?? throw NoSuchModel(id, preferred.Select(model => model.Info.Id));
}

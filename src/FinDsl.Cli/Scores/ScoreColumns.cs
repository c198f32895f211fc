using FinDsl.Export.Rows;

namespace FinDsl.Cli.Scores;

/// <summary>The columns of scores for programs. Those of outputs come last, so that a model that gains one moves no other.</summary>
internal static class ScoreColumns
{
    private const string Checks = "checks";

    /// <summary>The compiler refuses these names to outputs.</summary>
    public static IReadOnlyList<Column> Fixed { get; } =
    [
        new("company"),
        new("period"),
        new("model"),
        new("variant"),
        new("score", CellType.Number),
        new("zone"),
        new("signal"),
        new("status"),
        new("notes"),
        new(Checks),
    ];

    /// <summary>It is refused to outputs too.</summary>
    public static Column Fingerprint { get; } = new("fingerprint");

    /// <summary>One for each name, which the models that have it share.</summary>
    public static IEnumerable<Column> OfOutputs(IEnumerable<ModelInfo> models) => models
        .SelectMany(model => model.Outputs)
        .GroupBy(output => output.Name, TypeOf)
        .Select(types => new Column(types.Key, types.Distinct().Count() == 1 ? types.First() : CellType.Mixed));

    /// <exception cref="RefusalException">Two of them would have one name.</exception>
    public static IReadOnlyList<Column> Wide(IReadOnlyList<ModelInfo> models, bool hasFingerprints)
    {
        Column[] Of(string id) => [new(id, CellType.Number), new(id + "_zone"), new(id + "_status")];
        List<Column> columns = [new("company"), new("period"), .. models.SelectMany(model => Of(model.Id))];
        List<Column> last = hasFingerprints ? [.. models.Select(model => new Column($"{model.Id}_{Fingerprint.Name}"))] : [];
        if (columns.Concat(last).CountBy(column => column.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
        {
            throw new RefusalException(
                $"--wide would give two columns named {twice}. Rename the model {twice}, or leave out --wide.",
                $"Opcja --wide dałaby dwie kolumny o nazwie {twice}. Zmień nazwę modelu {twice} albo pomiń --wide.");
        }

        // A model of that name keeps its column, which programs may already read.
        var names = columns.Concat(last).Select(column => column.Name).ToHashSet();
        var checks = Checks;
        while (!names.Add(checks))
            checks = "statement_" + checks;
        columns.Add(new(checks));

        foreach (var model in models)
        {
            foreach (var output in model.Outputs)
            {
                var name = $"{model.Id}_{output.Name}";
                columns.Add(names.Add(name) ? new(name, TypeOf(output)) : throw Clash(name, model, output));
            }
        }
        return [.. columns, .. last];
    }

    private static CellType TypeOf(OutputInfo output) => output.Kind == FigureKind.YesNo ? CellType.Boolean : CellType.Number;

    private static RefusalException Clash(string name, ModelInfo model, OutputInfo output) => new(
        $"--wide would give two columns named {name}. Rename the output {output.Name} of the model {model.Id}, or leave out --wide.",
        $"Opcja --wide dałaby dwie kolumny o nazwie {name}. Zmień nazwę wartości {output.Name} w modelu {model.Id} albo pomiń --wide.");
}

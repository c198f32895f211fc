using FinDsl.Compiler.Binding;

namespace FinDsl.Compiler.Comparison;

/// <summary>A model in both versions, or in the one that has it.</summary>
internal sealed class ModelPair(CompiledModel? old, CompiledModel? @new, int order)
{
    private readonly Dictionary<(ResultPart, string), string> _newNames = [];

    public CompiledModel? Old => old;

    public CompiledModel? New => @new;

    public int Order => order;

    public string Id => (@new ?? old)!.Info!.Id;

    /// <summary>Whether it is another model that takes the old one's place, and not the old one under a new name.</summary>
    public bool IsReplacement { get; init; }

    /// <summary>
    /// False only where every statement gets the same score, zone, signal, status, outputs, caps and cautions,
    /// new names aside.
    /// </summary>
    public bool CanDiffer { get; set; }

    public HashSet<(string Old, string New)> RenamedZones { get; } = [];

    /// <summary>The new version's outputs in their order, then those that are gone. It needs their new names to be known.</summary>
    public IReadOnlyList<(OutputInfo? Old, OutputInfo? New)> Outputs => field ??= PairOutputs();

    /// <summary>The category values that have a variant in either version.</summary>
    public IReadOnlyList<string> Variants => field ??= [.. Cases(@new).Concat(Cases(old)).SelectMany(@case => @case.Values).Distinct()];

    /// <summary>
    /// Pairs by name; then by what is scored, then by title. Where each version has only one model, those two are compared.
    /// </summary>
    public static List<ModelPair> Of(IReadOnlyList<CompiledModel> old, IReadOnlyList<CompiledModel> @new, Computations computations)
    {
        var (gone, oldOf) = (old.ToList(), new CompiledModel?[@new.Count]);
        void Match(Func<CompiledModel, string> keyOf)
        {
            var candidates = gone.GroupBy(keyOf).ToDictionary(same => same.Key, same => new Queue<CompiledModel>(same));
            for (var index = 0; index < @new.Count; index++)
            {
                if (oldOf[index] is null && candidates.TryGetValue(keyOf(@new[index]), out var same) && same.Count > 0)
                    oldOf[index] = same.Dequeue();
            }
            gone = [.. gone.Except(oldOf.OfType<CompiledModel>(), ByReference<CompiledModel>.Instance)];
        }

        Match(model => model.Info!.Id);
        Match(model => string.Join(" ", Cases(model).Select(@case => computations.Of(@case.Score)?.Id).Distinct().OrderBy(id => id)));
        Match(model => model.Info!.Title.English);
        return old.Count == 1 && @new.Count == 1 && gone.Count == 1
            ? [new(old[0], @new[0], 0) { IsReplacement = true }]
            : [.. @new.Select((model, index) => new ModelPair(oldOf[index], model, index)),
               .. gone.Select((model, index) => new ModelPair(model, null, @new.Count + index))];
    }

    /// <summary>What a cap, a caution or an output of the old version is called in the new.</summary>
    public string NewName(ResultPart part, string name) => _newNames.TryGetValue((part, name), out var other) ? other : name;

    /// <summary>Records a new name, unless either name has been given out.</summary>
    public void Rename(ResultPart part, string name, string newName)
    {
        if (!_newNames.Any(known => known.Key.Item1 == part && (known.Key.Item2 == name || known.Value == newName)))
            _newNames[(part, name)] = newName;
    }

    private static IReadOnlyList<BoundCase> Cases(CompiledModel? model) => model?.Bound!.Cases ?? [];

    private List<(OutputInfo? Old, OutputInfo? New)> PairOutputs()
    {
        var (before, after) = (old?.Info!.Outputs ?? [], @new?.Info!.Outputs ?? []);
        OutputInfo? OldOf(OutputInfo now) => before.FirstOrDefault(was => NewName(ResultPart.Output, was.Name) == now.Name);
        return [.. after.Select(now => (OldOf(now), now)), .. before.Except(after.Select(OldOf)).Select(was => (was, (OutputInfo?)null))];
    }
}

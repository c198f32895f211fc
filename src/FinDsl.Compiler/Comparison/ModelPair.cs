using FinDsl.Compiler.Binding;

namespace FinDsl.Compiler.Comparison;

/// <summary>A model in both versions, or in the one that has it.</summary>
internal sealed class ModelPair(CompiledModel? old, CompiledModel? @new, int order)
{
    public CompiledModel? Old => old;

    public CompiledModel? New => @new;

    public int Order => order;

    public string Id => (@new ?? old)!.Info!.Id;

    /// <summary>Whether it is another model that takes the old one's place, and not the old one under a new name.</summary>
    public bool IsReplacement { get; init; }

    /// <summary>False only where every statement gets the same score, zone, signal, status and cautions, new names aside.</summary>
    public bool CanDiffer { get; set; }

    public HashSet<(string Old, string New)> RenamedZones { get; } = [];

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

    private static IReadOnlyList<BoundCase> Cases(CompiledModel? model) => model?.Bound!.Cases ?? [];
}

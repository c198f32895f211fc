using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

/// <summary>What changed in meaning between two versions of some files.</summary>
/// <param name="Models">Every model of either version.</param>
/// <param name="Changes">Each said once.</param>
/// <param name="RenamesResults">Whether a name that results carry has changed.</param>
/// <param name="ReadsDifferently">Whether the versions may read different figures from one table.</param>
internal sealed record Difference(
    IReadOnlyList<ModelPair> Models, IReadOnlyList<Change> Changes, bool RenamesResults, bool ReadsDifferently)
{
    public bool ResultsCanDiffer => Models.Any(model => model.CanDiffer) || Changes.Any(change => change.Kind == ChangeKind.Results);

    /// <summary>Compares versions whose only errors, if any, are in their examples.</summary>
    public static Difference Between(Compilation old, Compilation @new, ILabelMatching? matching = null)
    {
        matching ??= new FoldedMatching();
        var (forms, labels, log) = (new CanonicalForms(), new LabelChanges(matching), new ChangeLog());
        var models = ModelPair.Of(old.Compiled, @new.Compiled, new(forms, labels.HeadingKeys, []));
        var computations = new Computations(forms, labels.HeadingKeys, models);
        var (before, after) = (old.TopLevel.Scope, @new.TopLevel.Scope);
        var shared = new MemberWalk(computations, new(before, after, forms, computations), labels, log);
        foreach (var pair in shared.Pair(before.Symbols, after.Symbols, new(before), new(after)))
            shared.From(pair, new(null, null, HasResults(pair)));

        var headings = new HeadingMoves(old, @new, matching);
        foreach (var move in headings.Shared.Where(move => move.IsBetweenItems))
            LogSharedMove(move, before, after, log);

        // A model reads more models than any that it reads, and a child no fewer than its parent.
        static (int, int) Depth(Lineage lineage) => (lineage.References.Models.Count, lineage.Models.Count);
        foreach (var model in models.OrderBy(model => Depth((model.New ?? model.Old)!.Lineage)))
            model.CanDiffer = new ModelComparison(model, shared, new(models, shared), headings).Run();
        return new(models, log.Changes(), log.RenamesResults, log.ReadsDifferently);
    }

    /// <summary>The part that concerns some of the models: their own changes, and the shared ones that reach them.</summary>
    public Difference Only(IReadOnlyList<ModelPair> models)
    {
        var ids = new HashSet<string?>(models.Select(model => model.Id));
        var changes = Changes.Where(change => ids.Contains(change.Model) || change.Reaches.Concat(change.RenamesIn).Any(ids.Contains));
        return new(models, [.. changes], Changes.Any(change => change.RenamesIn.Any(ids.Contains)), ReadsDifferently);
    }

    /// <summary>
    /// Whether a member of the top level has results of its own, whatever uses it. A ratio or an input that is new or gone matters only to
    /// what uses it.
    /// </summary>
    private static bool HasResults(MemberPair pair) => pair.Either.Syntax switch
    {
        CautionSyntax => true,
        InputSyntax or ValueSyntax { Kind: StepKind.Ratio } => pair is { Old: not null, New: not null },
        ValueSyntax { Kind: StepKind.Amount or StepKind.Points or StepKind.Condition } or FunctionSyntax or CategorySyntax => false,
        var other => throw other.Unhandled(),
    };

    /// <summary>It is said of the input that loses the heading and of the one that gains it, where both versions have them.</summary>
    private static void LogSharedMove(HeadingMove move, Scope before, Scope after, ChangeLog log)
    {
        foreach (var name in new[] { move.Was!, move.Now! })
        {
            if (before.Find(NameGroup.Value, name) is { } was && after.Find(NameGroup.Value, name) is { } now)
                log.Add(new Edit(was.Syntax, now.Syntax, name, move.Sentence), new(null, null, Matters: true));
        }
    }
}

/// <summary>A member in both versions, or in the one that has it, with where each version looks up its names.</summary>
internal readonly record struct MemberPair(Symbol? Old, Symbol? New, Surroundings Before, Surroundings After)
{
    public Symbol Either => (New ?? Old)!;
}

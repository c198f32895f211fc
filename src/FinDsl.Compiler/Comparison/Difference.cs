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
    public static Difference Between(Compilation old, Compilation @new)
    {
        var (forms, log) = (new CanonicalForms(), new ChangeLog());
        var computations = new Computations(forms);
        var (before, after) = (old.TopLevel.Scope, @new.TopLevel.Scope);
        var shared = new MemberWalk(forms, computations, new(before, after, forms, computations), log);

        // Ratios, inputs and cautions have results of their own. One that is new or gone matters only to what uses it, unless it warns.
        foreach (var pair in shared.Pair(before.Symbols, after.Symbols, new(before), new(after)))
        {
            var hasResults = pair.Either.Syntax is CautionSyntax
                || pair is { Old: not null, New.Syntax: InputSyntax or ValueSyntax { Kind: StepKind.Ratio } };
            shared.From(pair, new(null, null, hasResults));
        }

        var models = ModelPair.Of(old.Compiled, @new.Compiled, computations);
        foreach (var model in models.OrderBy(model => (model.New ?? model.Old)!.Lineage.Models.Count))
            model.CanDiffer = new ModelComparison(model, shared).Run();
        return new(models, log.Changes(), log.RenamesResults, log.ReadsDifferently);
    }

    /// <summary>The part that concerns some of the models: their own changes, and the shared ones that reach them.</summary>
    public Difference Only(IReadOnlyList<ModelPair> models)
    {
        var ids = new HashSet<string?>(models.Select(model => model.Id));
        var changes = Changes.Where(change => ids.Contains(change.Model) || change.Reaches.Any(ids.Contains)).ToList();
        return new(models, changes, RenamesResults && changes.Exists(change => change.Kind == ChangeKind.Rename), ReadsDifferently);
    }
}

/// <summary>A member in both versions, or in the one that has it, with where each version looks up its names.</summary>
internal readonly record struct MemberPair(Symbol? Old, Symbol? New, Surroundings Before, Surroundings After)
{
    public Symbol Either => (New ?? Old)!;
}

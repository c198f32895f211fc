using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

/// <summary>Decides by its <see cref="ModelMeaning"/> whether one model's results can differ, and logs why.</summary>
internal sealed class ModelComparison(ModelPair model, MemberWalk shared, OtherModelWalk others, HeadingMoves headings)
{
    private readonly Dictionary<string, string> _newNames = [];
    private readonly Sighting _whole = new(model, null, Matters: true);

    /// <returns>Whether they can.</returns>
    public bool Run()
    {
        if (model is not { Old.Bound: { } old, New.Bound: { } @new })
            return shared.Log.Add(HeaderChanges.Presence(model), _whole);

        var cases = model.Variants.Prepend("").Select(value => Enter(old, @new, value)).ToList();
        cases.ForEach(NoteRenames);

        var differs = shared.Log.ReachByReading(model.Id, [.. NamesRead(model.Old.Info!), .. NamesRead(model.New.Info!)]);
        differs |= shared.Log.Add(HeaderChanges.Regrouping(model), _whole);

        // The direction decides which caps count, and an output that comes or goes does so in every case.
        var isExplained = shared.Log.Add(OutputChanges.Between(model), _whole) || HeaderChanges.Direction(model).Any();
        var (before, after) = (new ModelMeaning(old, shared.Computations), new ModelMeaning(@new, shared.Computations));
        foreach (var @case in cases)
            differs |= Compare(@case, before, after, isExplained);

        // A heading that is only gained or lost has been said at its input, unless another model's declaration of that input did it.
        var moves = headings.Of(model.Old.Info!, model.New.Info!).Where(move => move.IsBetweenItems || !differs).ToList();
        differs |= shared.Log.Add(moves.Select(move => HeaderChanges.Own(model, move.Sentence)), _whole);

        shared.Log.Add(HeaderChanges.Between(model, _newNames), _whole);
        return differs || before.Header != after.Header || model.IsReplacement;
    }

    private static IEnumerable<string> NamesRead(ModelInfo info) => info.Inputs.Select(input => input.Name)
        .Concat(info.Categories.Select(category => category.Name)).Concat(info.UsesPeers ? [CategoryInfo.Sector] : []);

    private static Symbol? ValueOf(BoundCase @case, OutputInfo? output) =>
        output is not null && @case.Surroundings.FindValue(output.Name, _ => { }) is { } value ? value.SectorFigureOf ?? value : null;

    /// <summary>Null for the members that count only by way of others.</summary>
    private static (ResultPart, string)? PartOf(Symbol member) => member.Syntax switch
    {
        ValueSyntax { Kind: StepKind.Score } => (ResultPart.Score, ""),
        ZonesSyntax => (ResultPart.Zones, ""),
        CapSyntax => (ResultPart.Cap, member.Name),
        CautionSyntax => (ResultPart.Caution, member.Name),
        ValueSyntax or InputSyntax or FunctionSyntax => null,
        var other => throw other.Unhandled(),
    };

    private CasePair Enter(BoundModel old, BoundModel @new, string value)
    {
        var (was, now) = (ModelMeaning.CaseOf(old, value), ModelMeaning.CaseOf(@new, value));
        return new(value, was, now, shared.Inside(was.Surroundings.Model!, now.Surroundings.Model!, others));
    }

    private void NoteRenames(CasePair @case)
    {
        var renames = @case.Walk.Renames;
        model.RenamedZones.UnionWith(renames.Zones.Select(zone => (zone.Key, zone.Value)));
        foreach (var (was, now) in renames.Names.Concat(model.RenamedZones))
            _newNames[was] = now;

        foreach (var member in @case.Old.Members)
        {
            if (renames.NewOf(member) is { } renamed && PartOf(member) is var (part, name))
                model.Rename(part, name, renamed.Name);
        }

        var (before, after) = (model.Old!.Info!.Outputs, model.New!.Info!.Outputs);
        var come = after.Select(output => output.Name).Except(before.Select(output => output.Name)).ToList();
        foreach (var output in before.Where(output => !after.Any(kept => kept.Name == output.Name)))
        {
            if (renames.NewOf(@case.Old.Find(output)) is { } renamed && come.Contains(renamed.Name))
                model.Rename(ResultPart.Output, output.Name, renamed.Name);
        }
    }

    private bool Compare(CasePair @case, ModelMeaning before, ModelMeaning after, bool isExplained)
    {
        var (value, old, @new, walk) = @case;
        var members = walk.Pair(old.Members, @new.Members, old.Surroundings, @new.Surroundings).ToList();
        var renamed = members.Where(pair => pair is { Old: not null, New: not null } && PartOf(pair.Old) is not null)
            .ToDictionary(pair => PartOf(pair.Old!)!.Value, pair => pair.New!.Name);
        string NewName(ResultPart part, string name) => part switch
        {
            ResultPart.Zones => walk.Renames.NewZoneName(old.Surroundings.Model, name),
            ResultPart.Output => model.NewName(part, name),
            _ => renamed.TryGetValue((part, name), out var other) ? other : name,
        };

        var parts = before.Parts(old, NewName);
        parts.SymmetricExceptWith(after.Parts(@new, (_, name) => name));
        var changed = new HashSet<(ResultPart, string)?>(parts.Select(part => ((ResultPart, string)?)(part.Part, part.Name)));
        var outputs = model.Outputs.Where(output => changed.Contains((ResultPart.Output, (output.New ?? output.Old)!.Name)))
            .SelectMany(output => walk.Pair([ValueOf(old, output.Old)], [ValueOf(@new, output.New)], old.Surroundings, @new.Surroundings));

        var here = new Sighting(model, value, Matters: true);
        foreach (var pair in members.Where(pair => changed.Contains(PartOf(pair.Either))).Concat(outputs))
            isExplained |= walk.From(pair, here);
        foreach (var pair in members)
            walk.From(pair, here with { Matters = false });

        isExplained |= shared.Log.Add(CaseChanges.Applicability(model, old, @new), here);
        if (changed.Count == 0)
            shared.Log.Add(CaseChanges.Variant(model, old, @new), here);
        else if (!isExplained)
            shared.Log.Add(CaseChanges.Unexplained(model, old, @new), here);
        return changed.Count > 0;
    }

    /// <summary>The cases of both versions that serve one category value, with the walk through them.</summary>
    private sealed record CasePair(string Value, BoundCase Old, BoundCase New, MemberWalk Walk);
}

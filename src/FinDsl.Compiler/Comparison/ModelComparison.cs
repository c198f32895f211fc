using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

/// <summary>Decides whether one model's results can differ, for each value of its category, and logs why.</summary>
internal sealed class ModelComparison(ModelPair model, MemberWalk shared, HeadingMoves headings)
{
    private readonly Dictionary<string, string> _newNames = [];

    /// <returns>Whether they can.</returns>
    public bool Run()
    {
        if (model is not { Old.Bound: { } old, New.Bound: { } @new })
            return Say(HeaderChanges.Presence(model));

        var differs = shared.Log.ReachByReading(model.Id, [.. NamesRead(model.Old.Info!), .. NamesRead(model.New.Info!)]);
        var (was, now) = (old.VariantCategory?.Name.Text, @new.VariantCategory?.Name.Text);
        var isRegrouped = was is not null && now is not null && was != now;
        if (isRegrouped)
            differs |= Say(new($"variants are now chosen by {now}, were by {was}", $"o wariancie decyduje teraz {now}, było {was}"));
        foreach (var value in model.Variants.Prepend(""))
            differs |= Compare(CaseOf(old, value), CaseOf(@new, value), value);

        // A heading that is only gained or lost has been said at its input, unless another model's declaration of that input did it.
        foreach (var move in headings.Of(model.Old.Info!, model.New.Info!).Where(move => move.IsBetweenItems || !differs).ToList())
            differs |= Say(move.Sentence);

        foreach (var (before, after, sentence) in HeaderChanges.Between(model, _newNames))
            differs |= shared.Log.Add(before, after, null, sentence, new(model, null, Matters: true));
        return differs;
    }

    private static IEnumerable<string> NamesRead(ModelInfo info) => info.Inputs.Select(input => input.Name)
        .Concat(info.Categories.Select(category => category.Name)).Concat(info.UsesPeers ? [CategoryInfo.Sector] : []);

    private static BoundCase CaseOf(BoundModel model, string value) =>
        model.Cases.FirstOrDefault(@case => @case.Values.Contains(value)) ?? model.Cases[0];

    private bool Say(Sentence sentence) =>
        shared.Log.Add(model.Old?.Bound!.Syntax, model.New?.Bound!.Syntax, null, sentence, new(model, null, Matters: true));

    private bool Compare(BoundCase old, BoundCase @new, string value)
    {
        var walk = shared.Inside(old.Surroundings.Model!, @new.Surroundings.Model!);
        var zoneNames = Renames.OfZones(old.Zones, @new.Zones);
        model.RenamedZones.UnionWith(zoneNames.Select(zone => (zone.Key, zone.Value)));
        foreach (var (was, now) in walk.Renames.Names.Concat(model.RenamedZones))
            _newNames[was] = now;

        IEnumerable<CanonicalForm?> Cautions(BoundCase @case, string name) =>
            @case.Cautions.Where(caution => (walk.Renames.NewOf(caution) ?? caution).Name == name).Select(walk.Computations.Of);
        bool Differs(MemberPair pair) => (old.CanScore || @new.CanScore) && pair.Either.Syntax switch
        {
            ValueSyntax { Kind: StepKind.Score } => walk.Computations.Of(pair.Old) != walk.Computations.Of(pair.New),
            ZonesSyntax => ZoneChanges.Between(pair.Old, pair.New).Any(sentence => sentence.Touches == Touches.Computation),
            CautionSyntax => !Cautions(old, pair.Either.Name).SequenceEqual(Cautions(@new, pair.Either.Name)),

            // These count only by way of the members above.
            ValueSyntax or InputSyntax or FunctionSyntax or CategorySyntax => false,
            var other => throw other.Unhandled(),
        };

        // A model's caution does not replace the top level's of the same name: both are raised.
        var members = walk.Pair(old.Members, @new.Members, old.Surroundings, @new.Surroundings)
            .Select(pair => pair.Either.Syntax is CautionSyntax ? pair with { Old = Own(pair.Old), New = Own(pair.New) } : pair)
            .ToLookup(Differs);
        var here = new Sighting(model, value, Matters: true);
        var isExplained = false;
        foreach (var pair in members[true])
            isExplained |= walk.From(pair, here);
        foreach (var pair in members[false])
            walk.From(pair, here with { Matters = false });

        var differs = old.CanScore != @new.CanScore || members[true].Any();
        if (Remark(old, @new, differs, isExplained) is { } remark)
            shared.Log.Add(old.Score?.Syntax ?? (Declaration)model.Old!.Bound!.Syntax, @new.Score?.Syntax, null, remark, here);
        return differs;
    }

    private static string Formula(BoundCase @case) => ((ValueSyntax)@case.Score!.Syntax).Formula.At.OneLine();

    private static Symbol? Own(Symbol? member) => member?.Surroundings.Model is null ? null : member;

    /// <summary>What there is to say of a case beyond the changes in its members.</summary>
    private static Sentence? Remark(BoundCase old, BoundCase @new, bool differs, bool isExplained)
    {
        if (old.CanScore != @new.CanScore)
        {
            return @new.CanScore
                ? new("now gets a score, was not applicable", "dostaje teraz wynik, a model nie miał zastosowania")
                : new("is now not applicable, got a score", "model nie ma już zastosowania, a dawał wynik");
        }
        if (differs)
        {
            var (was, now) = (Formula(old), Formula(@new));
            return isExplained ? null
                : was != now ? new($"formula changed: {was} → {now}", $"wzór – zmiana: {was} → {now}")
                : new("what its formulas refer to has changed", "zmieniło się to, do czego odwołują się wzory");
        }
        return (old.Values.Count > 0, @new.Values.Count > 0) switch
        {
            (false, true) =>
                new("is now a variant, with the same scores", "jest teraz wariantem, z tymi samymi wynikami", Touches.NameInResults),
            (true, false) =>
                new("is no longer a variant, with the same scores", "nie jest już wariantem, wyniki te same", Touches.NameInResults),
            _ => null,
        };
    }
}

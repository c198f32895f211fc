using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

/// <summary>Follows a name such as <c>poznanski.score</c> into both versions of that model, for one model that reads it.</summary>
internal sealed class OtherModelWalk(IReadOnlyList<ModelPair> models, MemberWalk shared)
{
    private readonly Dictionary<(OtherModel, OtherModel, string, bool), bool> _followed = [];
    private readonly Dictionary<Scope, ILookup<string, OtherModel>> _readIn = [];

    /// <param name="name">A qualified name in a formula of either version.</param>
    /// <param name="before">Where that formula is, or would be, in the old version.</param>
    /// <param name="after">And in the new.</param>
    /// <param name="at">How the reader came to it.</param>
    /// <returns>Whether a change was found that accounts for a difference in results.</returns>
    public bool From(Word name, Surroundings before, Surroundings after, Sighting at)
    {
        var (id, member) = (name.Model.Text, name.Member.Text);
        var renamed = models.FirstOrDefault(model =>
            model is { Old: not null, New: not null } && (model.Id == id || model.Old.Info!.Id == id));
        var (old, @new) = (Find(before, renamed?.Old!.Info!.Id ?? id), Find(after, renamed?.Id ?? id));

        // The library's own models are the same in both versions.
        if (old is null || @new is null || SourceOf(old, @new) is not { } source)
            return false;

        var key = (old, @new, member, at.Matters);
        if (!_followed.TryGetValue(key, out var isExplained))
            _followed[key] = isExplained = Follow(old, @new, member, at with { Source = source, Through = [.. at.Through, name.Text] });
        return isExplained;
    }

    private static bool Has(OtherModel model, string member) =>
        member is OtherModel.Zone or OtherModel.Signal || model.Named(member).Count > 0;

    private static bool HasCaps(BoundCase @case) => ZoneForms.CapsThatCount(@case).Any();

    private ModelPair? SourceOf(OtherModel old, OtherModel @new) =>
        models.FirstOrDefault(model => ReferenceEquals(model.New?.Bound!.Syntax, @new.Bound.Syntax))
        ?? models.FirstOrDefault(model => ReferenceEquals(model.Old?.Bound!.Syntax, old.Bound.Syntax));

    private OtherModel? Find(Surroundings reader, string id)
    {
        if (reader.Model is not { } scope)
            return null;
        if (!_readIn.TryGetValue(scope, out var read))
        {
            var names = scope.Symbols.SelectMany(member => member.Syntax.Formulas).SelectMany(formula => formula?.Names() ?? []);
            _readIn[scope] = read = names.Where(name => name.IsQualified).Select(scope.Context!.Others.Find).OfType<OtherModel>()
                .ToLookup(other => other.Bound.Header.Id);
        }
        return read[id].FirstOrDefault();
    }

    private bool Follow(OtherModel old, OtherModel @new, string member, Sighting at)
    {
        var (forms, source) = (shared.Computations.Others, at.Source!);
        if (Has(old, member) && Has(@new, member) && forms.Read(old, member) == forms.Read(@new, member))
            at = at with { Matters = false };
        var ofCautions = at with { Matters = at.Matters && forms.Cautions(old) != forms.Cautions(@new) };

        var isExplained = false;
        var values = old.Bound.Cases.Concat(@new.Bound.Cases).SelectMany(@case => @case.Values).Prepend("").Distinct();
        foreach (var value in values)
        {
            var (was, now) = (ModelMeaning.CaseOf(old.Bound, value), ModelMeaning.CaseOf(@new.Bound, value));
            isExplained |= FollowCase(was, now, member, at with { Variant = value }, ofCautions.Matters);
        }

        var (header, headerOfCautions) = (at with { Variant = null }, ofCautions with { Variant = null });
        if (source is not { Old: not null, New: not null })
            return shared.Log.Add(HeaderChanges.Presence(source), header) || isExplained;

        var isDirected = member is OtherModel.Score or OtherModel.Zone or OtherModel.Signal
            && old.Bound.Cases.Concat(@new.Bound.Cases).Any(HasCaps);
        isExplained |= shared.Log.Add(HeaderChanges.Direction(source), header with { Matters = at.Matters && isDirected });
        isExplained |= shared.Log.Add(HeaderChanges.Regrouping(source), header);
        isExplained |= shared.Log.Add(HeaderChanges.FittedOn(source), headerOfCautions);
        if (forms.Cautions(@new) is not null)
            shared.Log.Add(HeaderChanges.Name(source), header with { Matters = false });
        return isExplained;
    }

    private bool FollowCase(BoundCase old, BoundCase @new, string member, Sighting at, bool cautionsDiffer)
    {
        IEnumerable<Symbol?> Read(BoundCase @case) => member switch
        {
            OtherModel.Score when !HasCaps(@case) => [@case.Score],
            OtherModel.Score or OtherModel.Zone or OtherModel.Signal => MemberWalk.DecidingZone(@case),
            _ => [OtherModel.Find(@case, member)],
        };

        // The cautions of a third model come with this one's score, whatever is read of it.
        IEnumerable<Symbol?> Warning(BoundCase @case) => @case.CanScore && shared.Computations.Zones.FinalScore(@case).CarriesCautions
            ? MemberWalk.DecidingZone(@case).Concat(@case.Cautions)
            : @case.Cautions;

        var walk = shared.Inside(old.Surroundings.Model!, @new.Surroundings.Model!, this);
        var isExplained = false;
        foreach (var pair in walk.Pair(Read(old), Read(@new), old.Surroundings, @new.Surroundings))
            isExplained |= walk.From(pair, at);
        foreach (var pair in walk.Pair(Warning(old), Warning(@new), old.Surroundings, @new.Surroundings))
            isExplained |= walk.From(pair, at with { Matters = cautionsDiffer });
        return shared.Log.Add(CaseChanges.Applicability(at.Source!, old, @new), at) || isExplained;
    }
}

using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

/// <summary>Follows the names in formulas through both versions at once, and logs how each declaration on the way differs.</summary>
internal sealed class MemberWalk(
    Computations computations, Renames renames, LabelChanges labels, ChangeLog log, OtherModelWalk? others = null)
{
    private readonly HashSet<(Symbol?, Symbol?, bool)> _visited = [];

    public Computations Computations => computations;

    public Renames Renames => renames;

    public ChangeLog Log => log;

    /// <summary>The members that a case's final zone follows from.</summary>
    public static IEnumerable<Symbol?> DecidingZone(BoundCase @case) => [@case.Score, @case.Zones, .. ZoneForms.CapsThatCount(@case)];

    /// <summary>A walk through one case of a model, which also knows this one's renames.</summary>
    public MemberWalk Inside(Scope old, Scope @new, OtherModelWalk otherModels) =>
        new(computations, new(old, @new, computations.Forms, computations, renames), labels, log, otherModels);

    /// <summary>Each member with what its name, or its other name, means in the other version.</summary>
    public IEnumerable<MemberPair> Pair(IEnumerable<Symbol?> old, IEnumerable<Symbol?> @new, Surroundings before, Surroundings after) =>
        @new.OfType<Symbol>().Select(now => new MemberPair(renames.OldOf(now) ?? Find(before, now), now, before, after))
            .Concat(old.OfType<Symbol>().Select(was => new MemberPair(was, renames.NewOf(was) ?? Find(after, was), before, after)))
            .Distinct();

    /// <returns>Whether a change was found that accounts for a difference in results.</returns>
    public bool From(MemberPair root, Sighting start)
    {
        var isExplained = false;
        var pending = new Queue<(MemberPair Pair, bool Matters)>([(root, start.Matters)]);
        while (pending.Count > 0)
        {
            var (pair, matters) = pending.Dequeue();
            matters &= computations.Of(pair.Old) is not { } meaning || meaning != computations.Of(pair.New);
            if (pair.Old == pair.New || !_visited.Add((pair.Old, pair.New, matters)))
                continue;

            var (before, after) = (Around(pair.Old, pair.New, pair.Before), Around(pair.New, pair.Old, pair.After));
            var (old, @new) = (ShapesOf(pair.Old, before, after), ShapesOf(pair.New, before, after));
            var name = pair.Either.Syntax is ValueSyntax { Kind: StepKind.Score } ? null : pair.Either.Name;
            foreach (var sentence in MemberChanges.Between(old, @new, labels))
                isExplained |= log.Add(new Edit(pair.Old?.Syntax, pair.New?.Syntax, name, sentence), start with { Matters = matters });
            log.ReadsDifferently |= ChangesHeadings(pair);

            foreach (var used in Pair(Used(old), Used(@new), before, after))
                pending.Enqueue((used, matters));
            foreach (var read in (old?.QualifiedNames ?? []).Concat(@new?.QualifiedNames ?? []))
                isExplained |= others!.From(read, before, after, start with { Matters = matters });
        }
        return isExplained;
    }

    /// <summary>Whether a heading by which tables gave an input is gone, or now stands for another.</summary>
    private static bool ChangesHeadings(MemberPair pair) =>
        pair.Old?.Syntax is InputSyntax old && (old.Label is not null || old.Aliases.Count > 0)
        && (pair.New?.Syntax is not InputSyntax @new || @new.Name.Text != old.Name.Text);

    /// <summary>A model's caution does not replace the top level's of the same name: both are raised.</summary>
    private static Symbol? Find(Surroundings surroundings, Symbol other) => other is { Syntax: CautionSyntax, Surroundings.Model: not null }
        ? surroundings.Model!.Find(NameGroup.Caution, other.Name)
        : surroundings.Find(other.Syntax.Group, other.Name);

    /// <summary>Where a member looks up its names, or where it would if this version had it.</summary>
    private static Surroundings Around(Symbol? member, Symbol? other, Surroundings user) =>
        member?.Surroundings ?? (other!.Surroundings.Model is null ? new(user.TopLevel) : user);

    private static IEnumerable<Symbol?> Used(Shapes? member) =>
        member?.Names.SelectMany(name => Meant(member.Owner.Surroundings, name.Group, name.Name)) ?? [];

    private static IEnumerable<Symbol?> Meant(Surroundings surroundings, NameGroup group, string name)
    {
        var symbol = group == NameGroup.Value ? surroundings.FindValue(name, _ => { }) : surroundings.Find(group, name);
        var isZone = symbol is null && (group, name) is (NameGroup.Value, OtherModel.Zone) && surroundings.Model is not null;
        return isZone ? DecidingZone(new([], surroundings)) : [symbol?.SectorFigureOf ?? symbol];
    }

    private Shapes? ShapesOf(Symbol? member, Surroundings before, Surroundings after) =>
        member is null ? null : new(computations.Forms, member, renames, name => LeavesTrace(name, before, after));

    /// <summary>Both versions are asked, so that a formula that was not edited has one shape in both.</summary>
    private bool LeavesTrace(string name, Surroundings before, Surroundings after)
    {
        var (was, now) = (before.FindValue(name, _ => { }), after.FindValue(name, _ => { }));
        return new[] { was, now, renames.NewOf(was), renames.OldOf(now) }.Any(symbol => computations.Of(symbol)?.LeavesTrace == true);
    }
}

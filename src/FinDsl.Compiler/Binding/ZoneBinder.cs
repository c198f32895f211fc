using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.Compiler.Binding;

/// <summary>Binds what a model's members say of its own zones: their bands, the zone of a cap, and <c>zone</c> in a formula.</summary>
internal sealed class ZoneBinder(ExpressionBinder formulas)
{
    private readonly BoundCase _case = new([], formulas.Surroundings);

    /// <summary>The final zone depends on the score and on every cap, so neither can use it.</summary>
    public Bound BindFinalZone(Word name)
    {
        if (!HasRoom())
            return new BoundHole(name.At, Facts.Broken);
        var facts = Need(_case.Zones, "zones", name).With(Need(_case.Score, "score", name));
        foreach (var cap in _case.Caps)
            facts = facts.With(Need(cap, cap.Name, name));
        return facts is { IsBroken: false, Absent: null } ? new BoundZone(_case, name.At, facts) : new BoundHole(name.At, facts);
    }

    public Facts CheckCap(CapSyntax cap)
    {
        var facts = Need(_case.Zones, "zones", cap.Zone);
        if (facts is not { IsBroken: false, Absent: null })
            return facts;
        if (!HasRoom())
            return Facts.Broken;

        var ladder = _case.WorstToBest;
        if (!ladder.Contains(cap.Zone.Text))
            return formulas.Fail(ZoneErrors.Unknown(cap.Zone, _case.ZonesAscending)).Facts;
        var runs = ladder.Where((zone, place) => place == 0 || zone != ladder[place - 1]);
        var split = runs.GroupBy(zone => zone).FirstOrDefault(same => same.Count() > 1)?.Key;
        return split is null ? facts : formulas.Fail(BandErrors.ZonesHaveNoOrder(cap.Zone, split)).Facts;
    }

    /// <summary>The minus of <c>BB-</c> is read as the sign of the next bound. Where the bands then clash, that is the slip.</summary>
    public IReadOnlyList<Band>? CheckBands(ZonesSyntax zones)
    {
        var slips = new List<Diagnostic>();
        var bands = BandChecker.Check(zones.Bands, position => position, slips.Add);
        var rows = zones.Bands.Rows;
        var grades = rows.Zip(rows.Skip(1), (row, next) => (Name: row.Result.Name.At, Next: next.Range.At))
            .Where(pair => pair.Name.End == pair.Next.Start && pair.Next.Text[0] == '-' && char.IsWhiteSpace(pair.Next.Text[1]))
            .Select(pair => pair.Name with { End = pair.Name.End + 1 }).ToList();
        if (slips.Count > 0 && grades.Count > 0)
            slips = grades.ConvertAll(grade => ZoneErrors.GradeAsName(grade, grade, hasLabel: false));
        slips.ForEach(formulas.Report);
        return bands;
    }

    /// <summary>Each use looks through all the members and bands, so it counts towards the limit on work.</summary>
    private bool HasRoom() => formulas.Binder.Step(formulas.Owner, _case.Members.Count / 16 + (_case.Zones?.Bands?.Count ?? 0));

    private Facts Need(Symbol? member, string name, Word usedAt)
    {
        if (member is not null)
        {
            formulas.Binder.Bind(member, usedAt.At, isBehindZone: true);
            return member.IsBound ? member.Facts with { Size = 0 } : Facts.Broken;
        }

        var model = _case.Surroundings.Model!;
        if (model.IsLeftToVariants(name))
            return new(Absent: new(name, usedAt.At));

        // A model with no score is reported as a whole.
        if (name == "zones" && !model.IsIncomplete)
            formulas.Report(NameErrors.NoZones(usedAt.At, _case.Context.Header.Id));
        return Facts.Broken;
    }
}

using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.Compiler.Lowering;

/// <summary>Takes one case from its score to its final zone. Caps are spelled out as choices, so no back end applies one.</summary>
internal sealed class Capping
{
    private readonly PlanBuilder _plan;
    private readonly ModelContext _context;

    /// <summary>The case's zones, from the worst to the best.</summary>
    private readonly List<(ZoneInfo Info, int Code)> _ladder;
    private readonly List<(Symbol Symbol, int Rung, int Value)> _caps;
    private int? _namedZone;

    /// <param name="lowerer">Lowers the caps' conditions.</param>
    /// <param name="case">The case.</param>
    /// <param name="score">The node of its score.</param>
    public Capping(Lowerer lowerer, BoundCase @case, int score)
    {
        (_plan, _context) = (lowerer.Plan, @case.Context);
        var ascending = @case.ZonesAscending.Select(Describe).Select(zone => (Info: zone, Code: CodeOf(zone))).ToList();
        _ladder = [.. @case.WorstToBest.Distinct().Select(name => ascending.Find(zone => zone.Info.Name == name))];
        OwnZone = @case.Zones is { Bands: { } bands } zones
            ? _plan.Table(score, zones.Syntax.At, [.. bands.Select((band, place) => band with { Value = ascending[place].Code })])
            : -1;

        // A cap at the best zone can change nothing.
        var rungs = @case.Caps.Select(cap => (Symbol: cap, Rung: RungOf(((CapSyntax)cap.Syntax).Zone.Text)));
        _caps = [.. rungs.Where(cap => cap.Rung < _ladder.Count - 1).Select(cap => (cap.Symbol, cap.Rung, lowerer.Lower(cap.Symbol)))];
        FinalZone = _caps.Count == 0 ? OwnZone : ApplyCaps();
        var decided = _caps.Count == 0 ? score : _plan.Add(Op.If, _plan.Add(Op.Known, FinalZone), score, FinalZone);

        // Another model's cautions travel as estimates do, so they too must come from every cap at stake, whatever the caps' order.
        Func<int, int, int> join = lowerer.Others.Sources.Count > 0 ? Through : RestingOn;
        Score = _caps.Select(cap => AtStake(cap.Rung, cap.Value, OwnZone)).Aggregate(decided, join);
    }

    /// <summary>The code of the score's own zone; -1 where the case has no zones.</summary>
    public int OwnZone { get; }

    public int FinalZone { get; }

    /// <summary>The score: unknown where the final zone is, and estimated where a cap that could lower the zone is.</summary>
    public int Score { get; }

    /// <summary>The final zone as a step of the working.</summary>
    public int NamedZone => _namedZone ??= NameZone();

    /// <summary>Whether the final zone is this one. No zone has the code 0, which serves for those of other cases.</summary>
    public int Is(string zone) => _plan.Add(Op.Equal, NamedZone, _plan.Number(RungOf(zone) < 0 ? 0 : _ladder[RungOf(zone)].Code));

    public IEnumerable<Cap> Caps() => _caps.Select(cap => new Cap(
        _plan.Note(Reasons.Capped(cap.Symbol, _ladder[cap.Rung].Info)), _ladder[cap.Rung].Code, cap.Value, Lowers(cap.Rung, cap.Value)));

    /// <summary>A value that is estimated also where another is. A choice passes on the estimates of its condition.</summary>
    public int RestingOn(int value, int other) => _plan.MayBeEstimated(other) ? Through(value, other) : value;

    private static ZoneInfo Describe(ZoneSyntax zone) => new(zone.Name.Text, zone.Signal, zone.Label ?? LocalText.Verbatim(zone.Name.Text));

    private int Through(int value, int other) => _plan.Add(Op.If, _plan.Add(Op.Known, other), value, value);

    private int NameZone()
    {
        var title = _context.Header.Title;
        LocalText label = _context.IsOther ? new($"{title}, zone", $"{title}, strefa") : new("Zone", "Strefa");
        var zones = Enumerable.Range(0, _ladder.Max(rung => rung.Code) + 1).Select(code => _ladder.Find(rung => rung.Code == code).Info);
        var name = new ValueName(_context.Qualify("zone"), StepKind.Zone, label, false, null, null)
        {
            Answers = [.. zones.Select(zone => zone?.Label ?? LocalText.Verbatim(""))],
            AnswerNames = [.. zones.Select(zone => zone?.Name ?? "")],
        };

        // The zone is estimated where any cap at stake is, and not only the one that set it.
        return _plan.Named(name, _caps.Count > 1 ? RestingOn(FinalZone, Score) : FinalZone);
    }

    private int CodeOf(ZoneInfo zone) => _context.IsOther ? _context.CodeOf(zone.Name) : _plan.Zone(zone);

    private int RungOf(string zone) => _ladder.FindIndex(rung => rung.Info.Name == zone);

    private int ApplyCaps()
    {
        var settled = OwnZone;
        foreach (var (_, rung, value) in _caps.OrderByDescending(cap => cap.Rung))
            settled = _plan.Add(Op.If, Lowers(rung, value), _plan.Number(_ladder[rung].Code), settled);

        // A cap that is worse than the settled zone does not hold. So it adds 0, or else makes the zone unknown for its own reasons.
        return _caps.Aggregate(settled, (zone, cap) => _plan.Add(Op.Add, zone, AtStake(cap.Rung, cap.Value, settled)));
    }

    private int Lowers(int rung, int value) => _plan.Surely(AtStake(rung, value, OwnZone));

    /// <summary>A cap's condition where a zone is better than the cap allows, and 0 where the cap makes no difference to it.</summary>
    private int AtStake(int rung, int value, int zone) => _plan.Add(Op.If, IsAbove(zone, rung), value, _plan.Number(0));

    /// <summary>Codes nearly always follow the ladder, up or down, and then one comparison tells.</summary>
    private int IsAbove(int zone, int rung)
    {
        var codes = _ladder.ConvertAll(step => step.Code);
        if (codes.SequenceEqual(codes.OrderBy(code => code)))
            return _plan.Add(Op.Greater, zone, _plan.Number(codes[rung]));
        if (codes.SequenceEqual(codes.OrderByDescending(code => code)))
            return _plan.Add(Op.Less, zone, _plan.Number(codes[rung]));
        return _plan.Any(codes.Skip(rung + 1).Select(code => _plan.Add(Op.Equal, zone, _plan.Number(code))));
    }
}

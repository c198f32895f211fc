using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;

namespace FinDsl.Compiler.Binding;

/// <summary>Checks that a model's verdicts are on the right side.</summary>
internal static class ZoneChecker
{
    public static void Check(IEnumerable<BoundCase> cases, bool higherIsBetter, Location model, Action<Diagnostic> report)
    {
        var byName = new Dictionary<string, ZoneSyntax>();
        foreach (var ascending in cases.Select(@case => @case.ZonesAscending.ToList()))
        {
            if ((FindWrongSignal(ascending, byName) ?? FindWrongOrder(ascending, higherIsBetter)) is { } slip)
                report(slip);
        }
        if (byName.Count > Limits.Zones)
            report(NameErrors.TooManyZones(model));
    }

    private static Diagnostic? FindWrongSignal(List<ZoneSyntax> zones, Dictionary<string, ZoneSyntax> byName)
    {
        foreach (var zone in zones)
        {
            var implied = Keywords.SignalNamed(zone.Name.Text);
            if (implied != Signal.None && implied != zone.Signal)
                return BandErrors.SignalAgainstName(zone);
            if (!byName.TryGetValue(zone.Name.Text, out var first))
                byName[zone.Name.Text] = zone;
            else if (first.Signal != zone.Signal)
                return BandErrors.TwoSignals(zone, first);
        }
        return null;
    }

    private static Diagnostic? FindWrongOrder(List<ZoneSyntax> ascending, bool higherIsBetter)
    {
        var signalled = ascending.FindAll(zone => zone.Signal != Signal.None);
        return signalled.Zip(signalled.Skip(1), (lower, higher) => (lower, higher))
            .Where(pair => higherIsBetter ? pair.higher.Signal < pair.lower.Signal : pair.higher.Signal > pair.lower.Signal)
            .Select(pair => BandErrors.SignalsOutOfOrder(pair.lower, pair.higher, higherIsBetter))
            .FirstOrDefault();
    }
}

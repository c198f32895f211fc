using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

/// <summary>The canonical forms of a case's final score and zone. A zone goes by its place here, so its name has no say.</summary>
internal sealed class ZoneForms(Computations computations)
{
    private readonly CanonicalForms _forms = computations.Forms;
    private readonly Dictionary<Scope, CanonicalForm> _scores = [];

    /// <summary>A cap at the best zone can change nothing.</summary>
    public static IEnumerable<Symbol> CapsThatCount(BoundCase @case) =>
        @case.Caps.Where(cap => ((CapSyntax)cap.Syntax).Zone.Text != @case.WorstToBest.LastOrDefault());

    /// <summary>The score as it is reported. Caps leave its value alone, but can make it unknown or estimated.</summary>
    public CanonicalForm FinalScore(BoundCase @case) => _scores.TryGetValue(@case.Surroundings.Model!, out var form)
        ? form
        : _scores[@case.Surroundings.Model!] = Capped(@case);

    /// <summary>A value that is chosen by the final zone. With no caps, that is a table over the score.</summary>
    public CanonicalForm ByZone(BoundCase @case, Func<ZoneSyntax, CanonicalForm> resultOf)
    {
        var zones = @case.ZonesAscending;
        if (!CapsThatCount(@case).Any())
            return _forms.Table(FinalScore(@case), @case.Zones!.Bands!, [.. zones.Select(resultOf)]);
        var results = @case.WorstToBest.Distinct().Select(name => resultOf(zones.First(zone => zone.Name.Text == name)));
        return _forms.Of("by zone", results.Prepend(FinalScore(@case)));
    }

    private CanonicalForm Capped(BoundCase @case)
    {
        var (score, caps) = (computations.Of(@case.Score)!, CapsThatCount(@case).ToList());
        if (caps.Count == 0)
            return score;

        var ladder = @case.WorstToBest.Distinct().ToList();
        CanonicalForm Rung(Word zone) => _forms.Number(ladder.IndexOf(zone.Text));
        var ownZone = _forms.Table(score, @case.Zones!.Bands!, [.. @case.ZonesAscending.Select(zone => Rung(zone.Name))]);
        var rules = caps.Select(cap => _forms.Of("cap", Rung(((CapSyntax)cap.Syntax).Zone), computations.Of(cap.Formula!)));
        return _forms.Of("capped", ownZone, _forms.Set("caps", rules));
    }
}

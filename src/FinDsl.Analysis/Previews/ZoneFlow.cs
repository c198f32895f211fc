using FinDsl.Analysis.Html;
using FinDsl.Analysis.Impact;
using FinDsl.Analysis.Reports;
using FinDsl.Analysis.Scoring;

namespace FinDsl.Analysis.Previews;

/// <summary>Draws the old zones on the left, the new on the right, and a ribbon for each way that statements go between them.</summary>
internal sealed class ZoneFlow(ModelImpact impact, Func<Slot, string> nameOf, Language language)
{
    private const double Width = 640, Left = 190, Right = 450, BarWidth = 10, Top = 22;
    private const double AllRibbons = 120, Gap = 8, LineOfText = 16;
    private const int LongestName = 24;

    /// <summary>One statement in thousands must still be seen to move.</summary>
    private const double ThinnestRibbon = 2.5;

    private readonly List<Slot> _old = FromBest(impact.OldSlots, impact.Model.Old!.Info!);
    private readonly List<Slot> _new = FromBest(impact.NewSlots, impact.Model.New!.Info!);

    private List<Ribbon> Ribbons => field ??=
    [
        .. from was in _old
           from now in _new
           let count = impact[was, now]
           where count > 0
           select new Ribbon(was, now, count, Math.Max(ThinnestRibbon, AllRibbons * count / impact.Statements)),
    ];

    public Markup Draw()
    {
        var (left, right) = (Stack(_old, ribbon => ribbon.From), Stack(_new, ribbon => ribbon.To));
        var moves = Ribbons.Where(ribbon => !Stays(ribbon)).Select(Describe).DefaultIfEmpty(language.Say("Nobody moves", "Bez ruchu"));
        var ribbons = Markup.Each(Ribbons.OrderBy(ribbon => !Stays(ribbon)), one => Draw(one, left.Starts[one], right.Starts[one]));
        return $"""
            <svg class="chart flow" viewBox="0 0 {Width} {Math.Max(left.Bottom, right.Bottom)}" role="img"
             aria-label="{string.Join("; ", moves)}">
            <text class="up" x="{Left}" y="12">{language.Say("Before", "Przed zmianą")}</text>
            <text x="{Right}" y="12">{language.Say("After", "Po zmianie")}</text>
            {ribbons}{Markup.Each(left.Bars, bar => Draw(bar, isNew: false))}{Markup.Each(right.Bars, bar => Draw(bar, isNew: true))}</svg>
            """;
    }

    private static List<Slot> FromBest(IReadOnlyList<Slot> slots, ModelInfo model)
    {
        var names = model.ZonesFromBest(model.HigherIsBetter).Select(zone => zone.Name).ToList();
        return [.. slots.OrderBy(slot => slot.Zone is { } zone ? names.IndexOf(zone.Name) : names.Count)];
    }

    private static Signal SignalOf(Slot slot) => slot.Zone?.Signal ?? Signal.None;

    private bool Stays(Ribbon ribbon) => (ribbon.From.Zone, ribbon.To.Zone) is ({ } was, { } now)
        ? was.Name == now.Name || impact.Model.RenamedZones.Contains((was.Name, now.Name))
        : ribbon.From == ribbon.To;

    private string Describe(Ribbon ribbon) => $"{nameOf(ribbon.From)} → {nameOf(ribbon.To)}: {language.Number(ribbon.Count)}";

    private Side Stack(List<Slot> slots, Func<Ribbon, Slot> endOf)
    {
        var (bars, starts, y) = (new List<Bar>(), new Dictionary<Ribbon, double>(), Top);
        foreach (var slot in slots)
        {
            var ribbons = Ribbons.FindAll(ribbon => endOf(ribbon) == slot);
            var height = ribbons.Sum(ribbon => ribbon.Thickness);
            var room = Math.Max(height, LineOfText);
            var start = y + (room - height) / 2;
            bars.Add(new(slot, start, height, ribbons.Sum(ribbon => ribbon.Count)));
            foreach (var ribbon in ribbons)
            {
                starts[ribbon] = start;
                start += ribbon.Thickness;
            }
            y += room + Gap;
        }
        return new(bars, starts, y);
    }

    private Markup Draw(Ribbon ribbon, double from, double to)
    {
        var (middle, thick) = ((Left + Right) / 2, ribbon.Thickness);
        Markup outline = $"M{Left} {from}C{middle} {from} {middle} {to} {Right} {to}v{thick}"
            + $"C{middle} {to + thick} {middle} {from + thick} {Left} {from + thick}z";
        var style = Stays(ribbon) ? "stays" : SignalOf(ribbon.To).Style();
        return $"""<path class="ribbon {style}" d="{outline}"><title>{Describe(ribbon)}</title></path>""";
    }

    private Markup Draw(Bar bar, bool isNew)
    {
        var (name, signal) = (nameOf(bar.Slot), SignalOf(bar.Slot));
        var shown = name.Length > LongestName ? name[..(LongestName - 1)] + "…" : name;
        var (x, textX) = isNew ? (Right, Right + BarWidth + 6) : (Left - BarWidth, Left - BarWidth - 6);
        return $"""
            <rect class="column {signal.Style()}" x="{x}" y="{bar.Top}" width="{BarWidth}" height="{bar.Height}"/>
            <text class="name {(isNew ? "" : "up")}" x="{textX}" y="{bar.Top + bar.Height / 2 + 4}">{signal.Shape()} {shown}
             <tspan>{language.Number(bar.Count)}</tspan></text>
            """;
    }

    private sealed record Ribbon(Slot From, Slot To, long Count, double Thickness);

    private sealed record Bar(Slot Slot, double Top, double Height, long Count);

    private sealed record Side(List<Bar> Bars, Dictionary<Ribbon, double> Starts, double Bottom);
}

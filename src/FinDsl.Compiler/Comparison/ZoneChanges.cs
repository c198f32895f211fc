using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

/// <summary>How two sets of zones differ.</summary>
internal static class ZoneChanges
{
    public static IEnumerable<Sentence> Between(Symbol? old, Symbol? @new)
    {
        if (old is null || @new is null)
        {
            var rows = Scale.Of((@new ?? old)!).Rows;
            var text = LocalText.Of(language =>
                string.Join(", ", rows.Select(row => $"{Words.Band(row.Band).In(language)} -> {row.Result}")));
            return [Sentence.Presence(isAdded: old is null, text, Touches.Computation)];
        }

        var renames = Renames.OfZones(old, @new);
        string NewName(string name) => renames.TryGetValue(name, out var other) ? other : name;
        Sentence Move(LocalText scores, LocalText was, LocalText now) =>
            new($"{scores} is now {now}, was {was}", $"{scores} to teraz {now}, było {was}");

        var before = Scale.Of(old);
        var moves = new BandChanges(before with { Rows = [.. before.Rows.Select(row => (row.Band, NewName(row.Result)))] }, Scale.Of(@new))
            .Say(new("a score", "wynik"), (scores, stretch) => [Move(scores, Named(@new, stretch.Was), Named(@new, stretch.Now))]);
        return moves.Concat(Zones(old).Join(Zones(@new), zone => NewName(zone.Name.Text), zone => zone.Name.Text, Zone)
            .SelectMany(all => all));
    }

    /// <summary>Names are mostly English, so Polish also has the zone's label, where that says more.</summary>
    public static LocalText Named(Symbol? zones, string name)
    {
        var label = (zones is null ? null : Zones(zones).FirstOrDefault(zone => zone.Name.Text == name)?.Label)
            ?? Words.Signal(Keywords.SignalNamed(name));
        return label is null || label.Polish == name ? LocalText.Verbatim(name) : new(name, $"„{label}” ({name})");
    }

    private static IEnumerable<ZoneSyntax> Zones(Symbol zones) =>
        ((ZonesSyntax)zones.Syntax).Bands.Rows.Select(row => row.Result).GroupBy(zone => zone.Name.Text)
            .Select(same => same.FirstOrDefault(zone => zone.Label is not null) ?? same.First());

    private static IEnumerable<Sentence> Zone(ZoneSyntax old, ZoneSyntax @new)
    {
        var (was, now) = (old.Name.Text, @new.Name.Text);
        return Sentence.AboutFact(new($"signal of {now}", $"sygnał strefy {now}"), Words.Signal(old.Signal), Words.Signal(@new.Signal))
            .Concat(was == now ? [] : [new($"{was} renamed to {now}", $"{was} nazywa się teraz {now}", Touches.NameInResults)])
            .Concat(Sentence.AboutWording(new($"label of {now}", $"etykieta strefy {now}"), old.Label, @new.Label));
    }
}

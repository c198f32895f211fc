using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

/// <summary>
/// How two sets of zones differ. Some sentence touches the computation exactly where a score can get another zone or signal.
/// </summary>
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
        LocalText Named(string name)
        {
            var label = Zones(@new).FirstOrDefault(zone => zone.Name.Text == name)?.Label ?? Words.Signal(Keywords.SignalNamed(name));
            return label is null ? LocalText.Verbatim(name) : new(name, $"„{label}” ({name})");
        }

        var before = Scale.Of(old);
        var moves = new BandChanges(before with { Rows = [.. before.Rows.Select(row => (row.Band, NewName(row.Result)))] }, Scale.Of(@new))
            .Say(new("a score", "wynik"), stretch => new(
                $" is now {Named(stretch.Now)}, was {Named(stretch.Was)}", $" to teraz {Named(stretch.Now)}, było {Named(stretch.Was)}"));
        return moves.Concat(Zones(old).Join(Zones(@new), zone => NewName(zone.Name.Text), zone => zone.Name.Text, Zone)
            .SelectMany(all => all));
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

using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.Compiler.Comparison;

/// <summary>A table or zones as a number line cut into bands, with rounding already folded into the cuts.</summary>
/// <param name="Rows">In ascending order, each with what it gives.</param>
/// <param name="Step">What values are rounded to.</param>
/// <param name="Bounds">As written.</param>
internal sealed record Scale(IReadOnlyList<(Band Band, string Result)> Rows, decimal? Step, IReadOnlyList<Numeral> Bounds)
{
    public static Scale Of(Symbol zones) => Of(((ZonesSyntax)zones.Syntax).Bands, zone => zone.Name.Text);

    public static Scale Of<T>(BandsSyntax<T> bands, Func<T, string> resultOf) => new(
        [.. (BandChecker.Check(bands, row => row, _ => { }) ?? []).Select(band => (band, resultOf(bands.Rows[(int)band.Value].Result)))],
        bands.Step?.Value,
        [.. bands.Rows.SelectMany(row => row.Range.Bounds)]);

    /// <summary>The stretches of the line on which another scale gives something else.</summary>
    public List<ChangedRange> Against(Scale @new)
    {
        var stretches = new List<ChangedRange>();
        Band? low = null;
        for (var (i, j) = (0, 0); i < Rows.Count && j < @new.Rows.Count;)
        {
            var (was, now) = (Rows[i], @new.Rows[j]);
            var order = (was.Band.Upper, was.Band.IncludesUpper).CompareTo((now.Band.Upper, now.Band.IncludesUpper));
            var high = order <= 0 ? was.Band : now.Band;
            var stretch = new ChangedRange(low, high.Upper == double.MaxValue ? null : high, was.Result, now.Result);
            if (stretches is [.., var last] && (last.Was, last.Now) == (stretch.Was, stretch.Now))
                stretches[stretches.Count - 1] = last with { High = stretch.High };
            else
                stretches.Add(stretch);
            (low, i, j) = (high, order <= 0 ? i + 1 : i, order >= 0 ? j + 1 : j);
        }
        return stretches.FindAll(stretch => stretch.Was != stretch.Now);
    }
}

/// <summary>The values past the end of the band <paramref name="Low"/>, up to the end of <paramref name="High"/>. Null is no end.</summary>
internal sealed record ChangedRange(Band? Low, Band? High, string Was, string Now);

namespace FinDsl.Analysis.Html;

/// <summary>The values that one side of a chart spans, and those that are marked on it.</summary>
internal sealed record Axis(double Low, double High, IReadOnlyList<(double Value, string Label)> Ticks, string? Title = null)
{
    /// <summary>Whether its labels, across a chart, stand on two lines by turns.</summary>
    public bool IsStaggered { get; init; }

    /// <summary>An axis with a tick at about <paramref name="count"/> round values.</summary>
    public static Axis Round(double low, double high, int count, Func<double, string> label, string? title = null)
    {
        var rough = (high - low) / count;
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var step = power * (rough / power) switch { <= 1.001 => 1, <= 2.001 => 2, <= 5.001 => 5, _ => 10 };
        var first = Math.Ceiling(low / step);
        var values = Enumerable.Range(0, count + 2).Select(tick => (first + tick) * step + 0.0).Where(value => value <= high + step / 1e6);
        return new(low, high, [.. values.Select(value => (value, label(value)))], title);
    }

    /// <summary>How far along the axis a value is, from 0 to 1. One beyond it stays at the end.</summary>
    public double ShareOf(double value) => Math.Clamp((value / 2 - Low / 2) / (High / 2 - Low / 2), 0, 1);
}

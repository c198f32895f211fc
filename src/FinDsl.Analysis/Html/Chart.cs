namespace FinDsl.Analysis.Html;

/// <summary>
/// Draws in SVG between two axes. Each shape takes values, not pixels, and a class of the stylesheet: <c>line</c>, with
/// <c>series-1</c> to <c>series-6</c> for lines that differ in both colour and dashes, or <c>guide</c>.
/// </summary>
internal sealed record Chart(double Width, double Height, Axis Across, Axis Up)
{
    private const double Top = 8;
    private const double TitleRoom = 18;

    /// <summary>The room to the right of the plot. Bands need some for their names.</summary>
    public double Margin { get; init; } = 20;

    private double Left => 42 + (Up.Title is null ? 0 : TitleRoom);

    private double Right => Width - Margin;

    private double Bottom => Height - 22 - (Across.Title is null ? 0 : TitleRoom) - Stagger;

    private double Stagger => Across.IsStaggered ? 13 : 0;

    public double X(double value) => Left + Across.ShareOf(value) * (Right - Left);

    public double Y(double value) => Bottom - Up.ShareOf(value) * (Bottom - Top);

    /// <summary>The picture: the shapes in order, then the axes. The description is for those who cannot see it.</summary>
    public Markup Draw(string description, params IEnumerable<Markup> shapes) => $"""
        <svg class="chart" viewBox="0 0 {Width} {Height}" role="img" aria-label="{description}">
        {Markup.Each(shapes, shape => shape)}{Axes()}</svg>
        """;

    public Markup Grid() => Markup.Each(Up.Ticks, tick => Line([(Across.Low, tick.Value), (Across.High, tick.Value)], "grid"));

    /// <summary>A stripe across the chart, with its name beside it where that fits.</summary>
    public Markup Band(double low, double high, string style, string name)
    {
        var (top, height) = (Y(high), Y(low) - Y(high));
        Markup label = $"""<text class="band-name {style}" x="{Right + 4}" y="{top + height / 2 + 3.5}">{name}</text>""";
        return $"""
            <rect class="band {style}" x="{Left}" y="{top}" width="{Right - Left}" height="{height}"/>{Markup.When(height >= 8, label)}
            """;
    }

    public Markup Line(IEnumerable<(double X, double Y)> points, string style = "line") =>
        $"""<polyline class="{style}" points="{Markup.Each(points, point => $"{X(point.X)},{Y(point.Y)} ")}"/>""";

    public Markup Point(double x, double y, string tip, string style = "point") =>
        $"""<circle class="{style}" cx="{X(x)}" cy="{Y(y)}" r="3.2"><title>{tip}</title></circle>""";

    /// <summary>A column that stands on the lowest value.</summary>
    public Markup Column(double from, double to, double top, string style) =>
        $"""<rect class="column {style}" x="{X(from)}" y="{Y(top)}" width="{X(to) - X(from)}" height="{Bottom - Y(top)}"/>""";

    /// <summary>Text just above a point.</summary>
    public Markup Label(double x, double y, string text) => $"""<text class="value" x="{X(x)}" y="{Y(y) - 7}">{text}</text>""";

    private Markup Axes()
    {
        var across = Markup.Each(Across.Ticks.Index(), tick =>
            $"""<text class="across" x="{X(tick.Item.Value)}" y="{Bottom + 15 + tick.Index % 2 * Stagger}">{tick.Item.Label}</text>""");
        var up = Markup.Each(Up.Ticks, tick => $"""<text class="up" x="{Left - 5}" y="{Y(tick.Value) + 3.5}">{tick.Label}</text>""");
        Markup acrossTitle = $"""<text class="across" x="{(Left + Right) / 2}" y="{Height - 5}">{Across.Title}</text>""";
        Markup upTitle = $"""<text class="across" transform="translate(14 {(Top + Bottom) / 2}) rotate(-90)">{Up.Title}</text>""";
        return $"""<path class="axis" d="M{Left} {Top}V{Bottom}H{Right}"/>{across}{up}"""
            + $"{Markup.When(Across.Title is not null, acrossTitle)}{Markup.When(Up.Title is not null, upTitle)}";
    }
}

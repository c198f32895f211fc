namespace FinDsl.Statements.Tables;

/// <summary>What the figures of two tables say of whether they are one company's.</summary>
/// <remarks>A workbook with a sheet for each company has a link for every pair of them, so items go by index and not by name.</remarks>
internal sealed class TableLink
{
    /// <summary>A restatement seldom moves a figure by more than this share of it.</summary>
    private const double Restated = 0.1;

    private static readonly int NetProfit = FigureSet.IndexOf("net_profit"), ProfitInEquity = FigureSet.IndexOf("net_profit_in_equity");
    private static readonly int ProfitInCashFlow = FigureSet.IndexOf(Items.ProfitInCashFlow);
    private static readonly int Equity = FigureSet.IndexOf("equity"), Minority = FigureSet.IndexOf("minority_interest");
    private static readonly int ShareCapital = FigureSet.IndexOf("share_capital");
    private static readonly double[] Scales = [1, 1e3, 1e6, 1e9];

    /// <summary>Lines that stand in two statements and should be equal.</summary>
    private static readonly (int One, int Other)[] Echoes =
    [
        (NetProfit, ProfitInEquity), (NetProfit, ProfitInCashFlow), (FigureSet.IndexOf("pre_tax_profit"), ProfitInCashFlow),
        (ProfitInEquity, ProfitInCashFlow), (FigureSet.IndexOf("depreciation"), FigureSet.IndexOf("depreciation_in_cash_flow")),
    ];

    /// <summary>
    /// Totals and their parts, with the share of the total by which they may miss it before they cannot be one company's. Where
    /// further parts are usual there is no such share, and the sum counts only if it holds.
    /// </summary>
    private static readonly (int Total, int[] Parts, double? Slack)[] Sums =
    [
        Sum("total_assets", ["total_equity_and_liabilities"], 0.1),
        Sum("total_assets", ["fixed_assets", "current_assets"], 0.3),
        Sum("total_assets", ["equity", "total_liabilities"], 0.3),
        Sum("total_equity_and_liabilities", ["fixed_assets", "current_assets"], 0.3),
        Sum("total_equity_and_liabilities", ["equity", "total_liabilities"], 0.3),
        Sum("total_assets", ["equity", "long_term_liabilities", "short_term_liabilities"], null),
        Sum("total_liabilities", ["long_term_liabilities", "short_term_liabilities"], null),
        Sum("sales", ["cost_of_goods_sold", "gross_profit_on_sales"], null),
        Sum("sales_and_equivalents", ["operating_costs", "profit_on_sales"], null),
    ];

    private readonly double _scale, _rounding;
    private readonly bool _endApart;
    private int _equal, _near, _far;

    /// <param name="a">One set of figures.</param>
    /// <param name="b">The other.</param>
    /// <param name="scale">What the first is multiplied by.</param>
    public TableLink(FigureSet a, FigureSet b, double scale = 1)
    {
        (_scale, _rounding, _endApart) = (scale, Math.Max(a.Rounding * scale, b.Rounding), a.Latest != b.Latest);
        foreach (var key in a.Periods)
        {
            if (b.In(key) is { } other)
                Compare(a.In(key)!, other);
        }
    }

    /// <summary>Whether the net profit of one is not the profit that the other shows in equity.</summary>
    public bool HasOtherProfit { get; private set; }

    /// <summary>Whether figures tie them, and none differs.</summary>
    public bool IsExact => _equal > 0 && _near + _far == 0;

    /// <summary>Whether more figures tie them than differ, or a later year's table restates the other's.</summary>
    public bool IsTied => _equal > _near + _far || (_endApart && _equal + _near > _far);

    public bool Contradicts => _near + _far > 0 && !IsTied;

    /// <summary>Whether two amounts differ by more than rounding to a unit explains.</summary>
    public static bool Differ(double a, double b, double rounding)
    {
        var larger = Math.Max(Math.Abs(a), Math.Abs(b));
        return Math.Abs(a - b) > rounding * Math.Clamp(0.005 * larger / rounding, 0.51, 2) + 5e-5 * larger;
    }

    /// <summary>The unit, larger than złoty or not, in which one set of figures would be the other.</summary>
    public static double? ScaleOf(FigureSet figures, FigureSet other)
    {
        foreach (var scale in Scales)
        {
            var link = new TableLink(figures, other, scale);
            if (link._equal > link._near + link._far)
                return scale;
        }
        return null;
    }

    private static (int, int[], double?) Sum(string total, string[] parts, double? slack) =>
        (FigureSet.IndexOf(total), Array.ConvertAll(parts, FigureSet.IndexOf), slack);

    /// <summary>Amounts so small that rounding could make them equal say nothing.</summary>
    private bool Ties(double a, double b) => a != 0 && !Differ(a, b, _rounding) && Math.Abs(a - b) <= 0.005 * Math.Abs(a);

    private void Count(double a, double b, double? slack, bool mayTie = true)
    {
        var miss = Math.Abs(a - b) / Math.Max(Math.Abs(a), Math.Abs(b));
        if (Ties(a, b))
            _equal += mayTie ? 1 : 0;
        else if (Differ(a, b, _rounding) && miss > slack)
            (_near, _far) = miss <= Restated ? (_near + 1, _far) : (_near, _far + 1);
    }

    private void Compare(double[] a, double[] b)
    {
        // Many companies have the least share capital that the law allows.
        for (var item = 0; item < a.Length; item++)
        {
            if (!double.IsNaN(a[item] + b[item]) && item != ProfitInCashFlow)
                Count(a[item] * _scale, b[item], slack: 0, mayTie: item != ShareCapital);
        }
        foreach (var (one, other) in Echoes)
        {
            CompareEcho(a[one] * _scale, b[other]);
            CompareEcho(b[one], a[other] * _scale);
        }
        HasOtherProfit |= Differ(a[NetProfit] * _scale, b[ProfitInEquity], _rounding)
            || Differ(b[NetProfit], a[ProfitInEquity] * _scale, _rounding);
        foreach (var (total, parts, slack) in Sums)
            CompareSum(a, b, total, parts, slack);
    }

    private void CompareEcho(double one, double other)
    {
        if (!double.IsNaN(one + other))
            Count(one, other, slack: null);
    }

    /// <summary>A sum says something only where it takes both tables to make it.</summary>
    private void CompareSum(double[] a, double[] b, int total, int[] parts, double? slack)
    {
        double Either(int item) => double.IsNaN(a[item]) ? b[item] : a[item] * _scale;
        var (sum, ofA, ofB) = (0.0, a[total], b[total]);
        foreach (var part in parts)
            (sum, ofA, ofB) = (sum + Either(part), ofA + a[part], ofB + b[part]);
        var takesBoth = double.IsNaN(ofA) && double.IsNaN(ofB);
        if (!takesBoth || double.IsNaN(sum + Either(total)))
            return;

        var withMinority = parts[0] == Equity ? sum + Either(Minority) : double.NaN;
        Count(Either(total), Math.Abs(withMinority - Either(total)) < Math.Abs(sum - Either(total)) ? withMinority : sum, slack);
    }
}

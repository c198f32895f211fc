namespace FinDsl.Statements.Tables;

/// <summary>What the figures of two tables say of whether they are one company's.</summary>
internal sealed class Link
{
    /// <summary>A restatement seldom moves a figure by more than this share of it.</summary>
    private const double Restated = 0.1;

    /// <summary>Lines that stand in two statements and should be equal.</summary>
    private static readonly (string One, string Other)[] Echoes =
    [
        ("net_profit", "net_profit_in_equity"), ("net_profit", Items.ProfitInCashFlow), ("pre_tax_profit", Items.ProfitInCashFlow),
        ("net_profit_in_equity", Items.ProfitInCashFlow), ("depreciation", "depreciation_in_cash_flow"),
    ];

    /// <summary>
    /// Totals and their parts, with the share of the total by which they may miss it before they cannot be one company's. Where
    /// further parts are usual there is no such share, and the sum counts only if it holds.
    /// </summary>
    private static readonly (string Total, string[] Parts, double? Slack)[] Sums =
    [
        ("total_assets", ["total_equity_and_liabilities"], 0.1),
        ("total_assets", ["fixed_assets", "current_assets"], 0.3),
        ("total_assets", ["equity", "total_liabilities"], 0.3),
        ("total_equity_and_liabilities", ["fixed_assets", "current_assets"], 0.3),
        ("total_equity_and_liabilities", ["equity", "total_liabilities"], 0.3),
        ("total_assets", ["equity", "long_term_liabilities", "short_term_liabilities"], null),
        ("total_liabilities", ["long_term_liabilities", "short_term_liabilities"], null),
        ("sales", ["cost_of_goods_sold", "gross_profit_on_sales"], null),
        ("sales_and_equivalents", ["operating_costs", "profit_on_sales"], null),
    ];

    private readonly FigureSet _a, _b;
    private readonly double _rounding;
    private int _equal, _near, _far;

    public Link(FigureSet a, FigureSet b)
    {
        (_a, _b, _rounding) = (a, b, Math.Max(a.Rounding, b.Rounding));
        foreach (var key in a.Periods.Where(b.Periods.Contains))
        {
            // Many companies have the least share capital that the law allows.
            foreach (var (item, own, other) in a.SharedWith(b, key).Where(shared => shared.Item != Items.ProfitInCashFlow))
                Count(own, other, slack: 0, mayTie: item != "share_capital");
            CompareEchoes(key, a, b);
            CompareEchoes(key, b, a);
            Array.ForEach(Sums, sum => CompareSum(key, sum.Total, sum.Parts, sum.Slack));
        }
    }

    /// <summary>Whether the net profit of one is not the profit that the other shows in equity.</summary>
    public bool HasOtherProfit { get; private set; }

    /// <summary>Whether figures tie them, and none differs.</summary>
    public bool IsExact => _equal > 0 && _near + _far == 0;

    /// <summary>Whether more figures tie them than differ, or a later year's table restates the other's.</summary>
    public bool IsTied => _equal > _near + _far || (_a.Latest != _b.Latest && _equal + _near > _far);

    public bool Contradicts => _near + _far > 0 && !IsTied;

    /// <summary>Whether two amounts differ by more than rounding to a unit explains.</summary>
    public static bool Differ(double a, double b, double rounding)
    {
        var larger = Math.Max(Math.Abs(a), Math.Abs(b));
        return Math.Abs(a - b) > rounding * Math.Clamp(0.005 * larger / rounding, 0.51, 2) + 5e-5 * larger;
    }

    /// <summary>The unit, larger than złoty or not, in which one set of figures would be the other.</summary>
    public static double? ScaleOf(FigureSet figures, FigureSet other) =>
        Array.Find([1, 1e3, 1e6, 1e9], scale => new Link(figures.Times(scale), other) is var link && link._equal > link._near + link._far)
            is > 0 and var size ? size : null;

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

    private void CompareEchoes(PeriodKey key, FigureSet one, FigureSet other)
    {
        foreach (var echo in Echoes.Where(echo => !double.IsNaN(one[key, echo.One] + other[key, echo.Other])))
            Count(one[key, echo.One], other[key, echo.Other], slack: null);
        HasOtherProfit |= Differ(one[key, "net_profit"], other[key, "net_profit_in_equity"], _rounding);
    }

    /// <summary>A sum says something only where it takes both tables to make it.</summary>
    private void CompareSum(PeriodKey key, string total, string[] parts, double? slack)
    {
        bool HasAll(FigureSet set) => parts.Append(total).All(item => !double.IsNaN(set[key, item]));
        double Either(string item) => double.IsNaN(_a[key, item]) ? _b[key, item] : _a[key, item];
        var sum = parts.Sum(Either);
        if (HasAll(_a) || HasAll(_b) || double.IsNaN(sum + Either(total)))
            return;

        var withMinority = parts[0] == "equity" ? sum + Either("minority_interest") : double.NaN;
        Count(Either(total), Math.Abs(withMinority - Either(total)) < Math.Abs(sum - Either(total)) ? withMinority : sum, slack);
    }
}

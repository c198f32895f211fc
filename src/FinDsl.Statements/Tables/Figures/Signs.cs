namespace FinDsl.Statements.Tables;

/// <summary>
/// Turns costs and outflows round where a table writes them as negatives. A single negative, such as a tax credit, stays.
/// </summary>
internal sealed class Signs
{
    private static readonly string[] MainCosts = ["operating_costs", "cost_of_goods_sold"];

    private static readonly string[] Costs =
    [
        .. MainCosts, "goods_and_materials_sold", "selling_costs", "administrative_costs", "wages_and_benefits", "other_operating_costs",
        "financial_costs", "interest_expense", "depreciation",
    ];

    private static readonly string[] Liabilities =
    [
        "total_liabilities", "long_term_liabilities", "short_term_liabilities", "current_liabilities", "provisions", "trade_payables",
        "long_term_loans", "short_term_loans", "accruals",
    ];

    private static readonly string[] Charges = ["income_tax", "other_mandatory_charges"];
    private static readonly string[] Outflows = ["capex", "dividends_paid", "loans_repaid", "interest_paid"];

    private readonly RowFigures _figures;
    private readonly Layout _layout;
    private readonly int[] _main;
    private readonly int[] _costs;
    private readonly int[] _costsAndCharges;
    private readonly int[] _turned;
    private readonly bool _turnsMain;

    public Signs(Layout layout, RowFigures figures)
    {
        (_layout, _figures) = (layout, figures);
        (_main, _costs, _costsAndCharges) = (SlotsOf(MainCosts), SlotsOf(Costs), SlotsOf([.. Costs, .. Charges]));
        var costs = Negative(Costs);
        var turnsCosts = costs.Exists(item => item != "depreciation") && costs.Count * 2 >= Costs.Count(item => Known(item).Any())
            && !MainCosts.Except(costs).Any(item => Known(item).Any());
        var charges = ChargesAreNegative(turnsCosts) ? Charges : [];
        Turned = [.. costs, .. charges.Where(item => figures.SlotOf(item) >= 0), .. Negative(Outflows), .. NegativeLiabilities()];
        (_turned, _turnsMain) = (SlotsOf(Turned), costs.Exists(MainCosts.Contains));
    }

    /// <summary>The items that are turned round throughout.</summary>
    public IReadOnlyList<string> Turned { get; }

    /// <summary>Turns the row's figures. True where this row, unlike its table, has all its costs negative.</summary>
    public bool Apply()
    {
        foreach (var slot in _turned)
            _figures[slot] = 0 - _figures[slot];

        // In a table of many companies each may have its own habit.
        foreach (var main in _main)
        {
            if (_figures[main] < 0 && AllNegative())
            {
                foreach (var slot in _costsAndCharges)
                    _figures[slot] = 0 - _figures[slot];
                return !_turnsMain;
            }
        }
        return false;
    }

    private bool AllNegative() => !_costs.Any(slot => _figures[slot] > 0) && (_turnsMain || _costs.Count(slot => _figures[slot] < 0) > 1);

    private int[] SlotsOf(IEnumerable<string> items) => [.. items.Select(_figures.SlotOf).Where(slot => slot >= 0).Distinct()];

    private double[]? Written(string item) => _layout.Written(item);

    private IEnumerable<double> Known(string item) => (Written(item) ?? []).Where(figure => Math.Abs(figure) > 0);

    /// <summary>The items that are negative nearly throughout. One such figure alone may be a reversal, and is no habit.</summary>
    private List<string> Negative(string[] items)
    {
        var negative = items.Where(item => Known(item).Sum(figure => figure < 0 ? 1 : -4) > 0).ToList();
        var (count, others) = (negative.Sum(item => Known(item).Count()), items.Except(negative).Any(item => Known(item).Any()));
        var isHabit = negative.Count > 1 || negative.Exists(MainCosts.Contains) || count > 2;

        // A report that has its costs without a minus still sets those below the operating profit in brackets.
        var isBelowTheLine = negative is ["interest_expense"] || (negative is ["financial_costs"] && count > 1);
        return isHabit || (!_layout.IsClean && (!others || isBelowTheLine)) ? negative : [];
    }

    /// <summary>A British balance sheet takes the liabilities from the assets, and shows them with a minus.</summary>
    private IEnumerable<string> NegativeLiabilities()
    {
        bool IsNegative(string item) => Known(item).Any() && Known(item).All(figure => figure < 0);
        var isHabit = !_layout.IsClean && (IsNegative("short_term_liabilities") || IsNegative("total_liabilities"));
        return isHabit ? Liabilities.Where(IsNegative) : [];
    }

    /// <summary>Tax may be a credit, so its sign is told from the profit before and after it where the table has them.</summary>
    private bool ChargesAreNegative(bool likeCosts)
    {
        if (Written("income_tax") is not { } tax || Written("pre_tax_profit") is not { } before || Written("net_profit") is not { } after
            || (_layout.IsClean && !likeCosts))
            return likeCosts;

        bool? Adds(int row) => (Sample.Agree(before[row] + tax[row], after[row]), Sample.Agree(before[row] - tax[row], after[row])) switch
        {
            (true, false) => true,
            (false, true) => false,
            _ => null,
        };
        return _layout.Sample.Mostly(Adds) || (likeCosts && !_layout.Sample.Mostly(row => !Adds(row)));
    }
}

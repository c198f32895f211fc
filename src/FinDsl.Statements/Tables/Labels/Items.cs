namespace FinDsl.Statements.Tables;

/// <summary>The parts that a company's statements are made of.</summary>
internal enum Part
{
    /// <summary>Anything from outside the statements, such as employment or a user's own input.</summary>
    Facts,
    Assets,

    /// <summary>Equity and liabilities.</summary>
    Claims,
    Income,
    CashFlow,
}

/// <summary>Where the vocabulary's items stand in the statements.</summary>
internal static class Items
{
    /// <summary>A figure in such a line shows that the company is a bank.</summary>
    public const string Bank = "(bank)";

    /// <summary>The profit that a cash flow statement starts from. It only ties that statement to the others.</summary>
    public const string ProfitInCashFlow = "(profit in cash flow)";

    /// <summary>Each part's heads, which only a statement itself has, and then its other items.</summary>
    private static readonly (Part Part, string Heads, string Others)[] Table =
    [
        (Part.Assets, "total_assets fixed_assets current_assets",
            "intangible_assets tangible_assets inventory short_term_receivables trade_receivables trade_receivables_over_12m "
            + "short_term_investments cash short_term_prepayments unpaid_capital_own_shares"),
        (Part.Claims,
            "total_equity_and_liabilities equity total_liabilities long_term_liabilities short_term_liabilities current_liabilities",
            "share_capital supplementary_capital share_premium revaluation_reserve other_reserve_capital prior_years_profit "
            + "net_profit_in_equity profit_write_offs retained_earnings minority_interest negative_group_goodwill provisions "
            + "short_term_provisions long_term_loans trade_payables trade_payables_over_12m short_term_loans total_loans special_funds "
            + "accruals short_term_accruals"),
        (Part.Income,
            "sales sales_and_equivalents total_revenue operating_costs cost_of_goods_sold operating_profit pre_tax_profit net_profit",
            "operating_revenue change_in_products goods_and_materials_sold selling_costs administrative_costs depreciation "
            + "wages_and_benefits gross_profit_on_sales profit_on_sales other_operating_income other_operating_costs financial_income "
            + "financial_costs interest_expense ebit income_tax other_mandatory_charges"),
        (Part.CashFlow, "operating_cash_flow investing_cash_flow financing_cash_flow net_cash_flow",
            "depreciation_in_cash_flow capex dividends_paid loans_repaid interest_paid"),
    ];

    private static readonly Dictionary<string, Part> Parts =
        Table.SelectMany(row => $"{row.Heads} {row.Others}".Split(' ').Select(item => (item, row.Part))).ToDictionary();

    private static readonly HashSet<string> Heads = [.. Table.SelectMany(row => row.Heads.Split(' '))];

    public static IReadOnlyCollection<string> OfStatements => Parts.Keys;

    public static Part PartOf(string item) => Parts.GetValueOrDefault(item, Part.Facts);

    public static bool IsHead(string item) => Heads.Contains(item);

    /// <summary>Whether it is no input, and serves only the reading.</summary>
    public static bool IsClue(string item) => item is Bank or ProfitInCashFlow;

    /// <summary>Whether an item is never a line of another statement, and so shows that the income statement has begun.</summary>
    public static bool IsSurelyIncome(string item) => item is "sales" or "sales_and_equivalents" or "total_revenue" or "operating_costs"
        or "cost_of_goods_sold" or "profit_on_sales" or "operating_profit" or "financial_income" or "pre_tax_profit"
        or "income_tax" or "ebit";

    /// <summary>Whether an item is never a line of the cash flow statement, and so shows that it has ended.</summary>
    public static bool EndsCashFlow(string item) => item is "total_assets" or "fixed_assets" or "current_assets" or "equity" or "sales"
        or "sales_and_equivalents" or "total_revenue" or "market_value_of_equity" or "employees";

    /// <summary>Whether an item is short-term, though a line of the same label may stand among the long-term ones.</summary>
    public static bool IsCurrent(string item) =>
        item is "trade_receivables" or "short_term_receivables" or "inventory" or "cash" or "trade_payables";
}

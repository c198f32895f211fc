namespace FinDsl.Statements.Tables;

/// <summary>The part of the statements that a line stands in.</summary>
internal enum StatementSection
{
    None,
    FixedAssets,
    LongTermInvestments,
    CurrentAssets,
    Receivables,
    Equity,
    Provisions,
    LongTerm,
    ShortTerm,
    Accruals,
    Income,
    FinancialCosts,
    CashFlow,
    Financing,
    FinancingInflows,

    /// <summary>The statement of changes in equity, whose lines look like items and are movements.</summary>
    ChangesInEquity,

    /// <summary>Shares or changes, under the labels of the amounts that they are worked out from.</summary>
    Analysis,
}

/// <summary>Which lines begin and end sections.</summary>
internal static class Sections
{
    /// <summary>Titles and lines that are no item but begin a section, by how their keys begin.</summary>
    public static (string Start, StatementSection Section)[] Openings { get; } =
    [
        .. new (StatementSection Section, string[] Labels)[]
        {
            (StatementSection.None,
            [
                "bilans", "sprawozdanie z sytuacji finansowej", "balance sheet", "statement of financial position", "wybrane dane",
                "środki pieniężne na koniec", "cash and cash equivalents at end", "wskaźniki", "dane dodatkowe",
            ]),
            (StatementSection.Income,
            [
                "rachunek zysków", "RZiS", "rachunek wyników", "sprawozdanie z całkowitych dochodów", "sprawozdanie z zysków",
                "sprawozdanie z wyniku", "income statement", "statement of profit", "statement of comprehensive income", "profit and loss",
            ]),
            (StatementSection.LongTermInvestments, ["inwestycje długoterminowe"]),
            (StatementSection.FixedAssets, ["długoterminowe rozliczenia"]),
            (StatementSection.LongTerm, ["zobowiązania długoterminowe i rezerwy"]),
            (StatementSection.ShortTerm, ["zobowiązania krótkoterminowe i rezerwy"]),
            (StatementSection.CashFlow,
            [
                "rachunek przepływów", "sprawozdanie z przepływów", "przepływy", "RPP", "cash flow", "statement of cash flows", "korekty",
                "adjustments", "operating activities",
            ]),
            (StatementSection.Financing, ["działalność finansowa", "financing activities"]),
            (StatementSection.Analysis,
                ["analiza pionowa", "analiza pozioma", "struktura", "dynamika", "vertical analysis", "horizontal analysis"]),
            (StatementSection.ChangesInEquity,
            [
                "zestawienie zmian w kapitale", "sprawozdanie ze zmian w kapitale", "statement of changes in equity",
                "kapitał własny na początek okresu",
            ]),
        }.SelectMany(rule => rule.Labels.Select(label => (LabelKey.Of(label), rule.Section))),
    ];

    /// <summary>The section that goes on after an item's line.</summary>
    public static StatementSection After(string item, StatementSection section) => item switch
    {
        "fixed_assets" => StatementSection.FixedAssets,
        "current_assets" or "short_term_investments" or "short_term_prepayments" => StatementSection.CurrentAssets,
        "cash" or "inventory" when section == StatementSection.Receivables => StatementSection.CurrentAssets,
        "short_term_receivables" => StatementSection.Receivables,
        "total_assets" or "total_equity_and_liabilities" or "total_liabilities" => StatementSection.None,
        "equity" or "share_capital" => StatementSection.Equity,
        "provisions" when section is not (StatementSection.LongTerm or StatementSection.ShortTerm) => StatementSection.Provisions,
        "long_term_liabilities" => StatementSection.LongTerm,
        "short_term_liabilities" or "current_liabilities" => StatementSection.ShortTerm,
        "accruals" when section != StatementSection.LongTerm => StatementSection.Accruals,
        "financial_costs" => StatementSection.FinancialCosts,
        "financing_cash_flow" => StatementSection.Financing,
        "operating_cash_flow" or "investing_cash_flow" or "net_cash_flow" => StatementSection.CashFlow,
        _ => Items.IsSurelyIncome(item) ? StatementSection.Income : section,
    };
}

namespace FinDsl.Statements.Tables;

/// <summary>The part of the statements that a line stands in.</summary>
internal enum Section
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
    public static (string Start, Section Section)[] Openings { get; } =
    [
        .. new (Section Section, string[] Labels)[]
        {
            (Section.None,
            [
                "bilans", "sprawozdanie z sytuacji finansowej", "balance sheet", "statement of financial position", "wybrane dane",
                "środki pieniężne na koniec", "cash and cash equivalents at end", "wskaźniki", "dane dodatkowe",
            ]),
            (Section.Income,
            [
                "rachunek zysków", "RZiS", "rachunek wyników", "sprawozdanie z całkowitych dochodów", "sprawozdanie z zysków",
                "sprawozdanie z wyniku", "income statement", "statement of profit", "statement of comprehensive income", "profit and loss",
            ]),
            (Section.LongTermInvestments, ["inwestycje długoterminowe"]),
            (Section.FixedAssets, ["długoterminowe rozliczenia"]),
            (Section.LongTerm, ["zobowiązania długoterminowe i rezerwy"]),
            (Section.ShortTerm, ["zobowiązania krótkoterminowe i rezerwy"]),
            (Section.CashFlow,
            [
                "rachunek przepływów", "sprawozdanie z przepływów", "przepływy", "RPP", "cash flow", "statement of cash flows", "korekty",
                "adjustments", "operating activities",
            ]),
            (Section.Financing, ["działalność finansowa", "financing activities"]),
            (Section.Analysis, ["analiza pionowa", "analiza pozioma", "struktura", "dynamika", "vertical analysis", "horizontal analysis"]),
            (Section.ChangesInEquity,
            [
                "zestawienie zmian w kapitale", "sprawozdanie ze zmian w kapitale", "statement of changes in equity",
                "kapitał własny na początek okresu",
            ]),
        }.SelectMany(rule => rule.Labels.Select(label => (LabelKey.Of(label), rule.Section))),
    ];

    /// <summary>The section that goes on after an item's line.</summary>
    public static Section After(string item, Section section) => item switch
    {
        "fixed_assets" => Section.FixedAssets,
        "current_assets" or "short_term_investments" or "short_term_prepayments" => Section.CurrentAssets,
        "cash" or "inventory" when section == Section.Receivables => Section.CurrentAssets,
        "short_term_receivables" => Section.Receivables,
        "total_assets" or "total_equity_and_liabilities" or "total_liabilities" => Section.None,
        "equity" or "share_capital" => Section.Equity,
        "provisions" when section is not (Section.LongTerm or Section.ShortTerm) => Section.Provisions,
        "long_term_liabilities" => Section.LongTerm,
        "short_term_liabilities" or "current_liabilities" => Section.ShortTerm,
        "accruals" when section != Section.LongTerm => Section.Accruals,
        "financial_costs" => Section.FinancialCosts,
        "financing_cash_flow" => Section.Financing,
        "operating_cash_flow" or "investing_cash_flow" or "net_cash_flow" => Section.CashFlow,
        _ => Items.IsSurelyIncome(item) ? Section.Income : section,
    };
}

namespace FinDsl.Statements.Tables;

/// <summary>What a title says that a table is.</summary>
internal enum Role
{
    Untitled,
    BalanceSheet,
    IncomeStatement,
    CashFlow,

    /// <summary>One side or section of a statement, such as "Pasywa" or "Koszty".</summary>
    PartOfStatement,

    /// <summary>Figures that are given beside the statements on purpose, such as "Dane dodatkowe".</summary>
    Supplement,
    Summary,

    /// <summary>Shares, changes or ratios, under the labels of the amounts.</summary>
    Analysis,
    ChangesInEquity,
    Note,
    Forecast,

    /// <summary>The figures of a sector or of competitors.</summary>
    Peers,
}

/// <summary>Whose statements they are: the group's, or those of its parent alone.</summary>
internal enum Consolidation
{
    Unstated,
    Consolidated,
    Separate,
}

internal static class Roles
{
    public static bool IsStatement(this Role role) => role is Role.BalanceSheet or Role.IncomeStatement or Role.CashFlow;

    /// <summary>Whether such a table's figures are never those of the company's statements.</summary>
    public static bool NeverStandsIn(this Role role) => role is Role.ChangesInEquity or Role.Note or Role.Forecast or Role.Peers;
}

namespace FinDsl.Statements.Tables;

/// <summary>Why a table was passed over. Those that cost the user figures come first.</summary>
internal enum Reason
{
    /// <summary>Another table is as good a choice, and says otherwise.</summary>
    Disputed,
    UnclearUnit,
    Contradicts,
    OtherUnit,
    OtherCurrency,
    OtherCompany,
    Untied,
    Peers,
    Forecast,
    Shares,
    Note,
    ChangesInEquity,

    /// <summary>It agrees with the statements, and has nothing that they lack.</summary>
    AddsNothing,
    NoStatements,
}

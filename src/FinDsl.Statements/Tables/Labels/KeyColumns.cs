namespace FinDsl.Statements.Tables;

/// <summary>The columns that say whose figures a row holds, and for when.</summary>
internal static class KeyColumns
{
    public const string Company = "company", Id = "id", Name = "name", Period = "period", Year = "year", Pkd = "pkd";

    /// <summary>A column that names the company, and is its id only where no other is.</summary>
    public const string Firm = "(firm)";

    public const string TaxNumber = "(tax number)";

    public static IReadOnlyList<string> Names { get; } = [Company, Id, Name, Period, Year, Pkd];

    public static IEnumerable<(string Name, string[] Labels)> Labels =>
    [
        (Company, [Company]),
        (Id, [Id, "company id", "identyfikator", "id firmy", "id spółki"]),
        (TaxNumber, ["NIP", "KRS", "REGON", "numer NIP", "numer KRS", "nr KRS", "ticker", "ISIN", "symbol", "ticker symbol", "tic",
            "gvkey", "CIK", "LEI"]),
        (Name, [Name]),
        (Firm, ["spółka", "firma", "podmiot", "przedsiębiorstwo", "kontrahent", "klient", "emitent", "nazwa", "nazwa firmy", "nazwa spółki",
            "nazwa podmiotu", "nazwa jednostki", "company name", "firm", "entity", "conm"]),
        (Period, [Period, "okres", "okres sprawozdawczy", "dzień bilansowy", "data bilansowa", "koniec okresu", "stan na", "stan na dzień",
            "period end", "period ending", "period end date", "fiscal date ending", "as of date", "fiscal period", "balance sheet date"]),
        (Year, [Year, "rok", "lata", "rok obrotowy", "fiscal year", "financial year", "calendar year", "FY", "fyear"]),
        (Pkd, [Pkd, "kod PKD", "PKD 2007", "PKD 2025", "główne PKD", "NACE"]),
        (CategoryInfo.Sector, ["sektor", "branża"]),
    ];

    public static bool Includes(string name) => name is Firm or TaxNumber || Names.Contains(name);

    /// <summary>Whether a heading is that of quarters, which count only beside a column of years or dates.</summary>
    public static bool IsQuarter(string label) =>
        LabelKey.Of(label) is "kwartal" or "kw" or "quarter" or "fiscalquarter" or "qtr" or "fqtr" or "fp" or "periodtype";

    /// <summary>Whether a heading is that of codes, which are the companies' where nothing else names them.</summary>
    public static bool IsCode(string label) => LabelKey.Of(label) is "code" or "kod" or "stock" or "stockcode" or "coid" or "companycode";

    /// <summary>Whether a heading is that of dates, which may or may not be those on which periods end.</summary>
    public static bool IsDate(string label) => LabelKey.Of(label) is "" or "data" or "date" or "reportdate" or "enddate" or "datadate"
        or "fiscaldate" or "reportingdate" or "statementdate" or "as" or "asat" or "yearend" or "yearended" or "fiscalyearend" or "fye";

    /// <summary>Whether a heading may be that of units or currencies. "Jednostka" is also an entity, so its cells decide.</summary>
    public static bool IsUnit(string label) => Folding.Fold(label) is "jm" or "j.m."
        || LabelKey.Of(label) is "jednostka" or "jednostki" or "jednostkamiary" or "unit" or "waluta" or "currency"
            or "reportedcurrency" or "currencycode" or "curcd";
}

namespace FinDsl.Statements.Tables;

/// <summary>Mends what a table's labels claim, by what can be told only once all of them are read.</summary>
internal sealed class Hindsight(List<Claim> claims, Block block, Role role)
{
    public void Apply()
    {
        DropBreakdowns();
        KeepToOwnStatement();

        // A short list of figures, not a balance sheet, may have its only net profit after equity.
        if (!Has("net_profit") && Labelled("net_profit_in_equity") is { } profit && claims.Exists(claim => Items.IsSurelyIncome(claim.Name))
            && profit.Section == Section.Equity && role != Role.BalanceSheet)
            claims.Add(profit with { Name = "net_profit" });

        FindTopLine();
        AddUpTerms("accruals");
        AddUpTerms("provisions");

        // The current part of long-term loans stands beside the short-term ones, not within them.
        if (claims.Exists(claim => claim is { Name: "short_term_loans", Rank: Rank.Part }) && Labelled("short_term_loans") is { } loans
            && !LabelKey.IsNumbered(block.Labels[loans.Line].Text))
            Replace(loans, loans with { Rank = Rank.Part, Parent = null });

        if (claims.Count(claim => claim is { Name: "wages_and_benefits", Rank: Rank.Part }) != 2)
            claims.RemoveAll(claim => claim is { Name: "wages_and_benefits", Rank: Rank.Part });
    }

    /// <summary>
    /// Under a statement's last line, a heading and a head that it has had already begin the figures of a part of the company.
    /// </summary>
    private void DropBreakdowns()
    {
        var last = claims.Find(claim => claim.Name == (role == Role.BalanceSheet ? "total_equity_and_liabilities" : "net_profit"));
        if (last is null || role is not (Role.BalanceSheet or Role.IncomeStatement))
            return;

        bool ComesAgain(Claim claim) => claim.Line > last.Line && Items.IsHead(claim.Name) && claim.Name != "net_profit"
            && claims.Exists(first => first.Name == claim.Name && first.Line < last.Line);
        var again = claims.Find(ComesAgain)?.Line ?? 0;
        var heading = Enumerable.Range(0, again).LastOrDefault(line => block.Labels[line].IsHeading);
        if (heading > last.Line)
            claims.RemoveAll(claim => claim.Line > heading);
    }

    /// <summary>
    /// In a balance sheet "Podatek dochodowy" is what is owed, and in an income statement "Zapasy" is a change. A table that is one of
    /// the two gives lines of the other only where it has that one's heads too.
    /// </summary>
    private void KeepToOwnStatement()
    {
        static bool IsBalance(Claim claim) => Items.PartOf(claim.Name) is Part.Assets or Part.Claims;
        static bool IsIncome(Claim claim) => Items.PartOf(claim.Name) == Part.Income;
        var heads = claims.FindAll(claim => Items.IsHead(claim.Name) && claim.Name != "net_profit");
        var isWholeBalanceSheet = Has("total_equity_and_liabilities") && Has("net_profit_in_equity");

        if (role == Role.BalanceSheet && !heads.Exists(IsIncome) && Labelled("net_profit") is { Section: Section.Equity } profit)
            Replace(profit, profit with { Name = "net_profit_in_equity" });
        if ((role == Role.BalanceSheet || isWholeBalanceSheet) && !heads.Exists(IsIncome))
            claims.RemoveAll(claim => IsIncome(claim) && claim.Rank > Rank.Named && claim.Section != Section.None);
        var isFlows = role == Role.IncomeStatement
            || (heads.Exists(head => Items.PartOf(head.Name) == Part.CashFlow) && !heads.Exists(IsIncome));
        if (isFlows && !heads.Exists(IsBalance))
            claims.RemoveAll(claim => IsBalance(claim) && claim.Rank > Rank.Mapped);
    }

    /// <summary>In English reports and portals "Total revenue" is the top line, and has no financial income in it.</summary>
    private void FindTopLine()
    {
        if (Has("sales") || Labelled("total_revenue") is not { } top || LabelKey.Of(block.Labels[top.Line].Text) != "totalrevenue")
            return;
        if (Has("cost_of_goods_sold") || Has("gross_profit_on_sales"))
            Replace(top, top with { Name = "sales" });
        else if (!claims.Exists(claim => claim.Name is "financial_income" or "other_operating_income" && claim.Line < top.Line))
            claims.Add(top with { Name = "sales" });
    }

    /// <summary>Under IFRS one label stands among both the long-term and the short-term liabilities.</summary>
    private void AddUpTerms(string item)
    {
        var terms = claims.FindAll(claim => claim.Name == item && claim.Rank == Rank.Labelled);
        if (terms.Select(claim => claim.Section).Order().SequenceEqual([Section.LongTerm, Section.ShortTerm]))
            terms.ForEach(term => Replace(term, term with { Rank = Rank.Part }));
    }

    private bool Has(string name) => claims.Exists(claim => claim.Name == name);

    private Claim? Labelled(string name) => claims.Find(claim => claim.Name == name && claim.Rank == Rank.Labelled);

    private void Replace(Claim claim, Claim other) => claims[claims.IndexOf(claim)] = other;
}

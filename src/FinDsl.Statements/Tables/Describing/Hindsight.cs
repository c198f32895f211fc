using System.Text.RegularExpressions;

namespace FinDsl.Statements.Tables;

/// <summary>Mends what a table's labels claim, by what can be told only once all of them are read.</summary>
internal sealed partial class Hindsight(List<Claim> claims, SheetBlock block, Role role)
{
    /// <summary>Amortisation further than this from depreciation is a line of something else.</summary>
    private const int NearLines = 4;

    public void Apply()
    {
        DropBreakdowns();
        KeepToOwnStatement();

        // A short list of figures, not a balance sheet, may have its only net profit after equity.
        if (!Has("net_profit") && Labelled("net_profit_in_equity") is { } profit && claims.Exists(claim => Items.IsSurelyIncome(claim.Name))
            && profit.Section == StatementSection.Equity && role != Role.BalanceSheet)
            claims.Add(profit with { Name = "net_profit" });

        FindTopLine();
        AddAmortisation("depreciation");
        AddAmortisation("depreciation_in_cash_flow");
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

        if (role == Role.BalanceSheet && !heads.Exists(IsIncome) && Labelled("net_profit") is { Section: StatementSection.Equity } profit)
            Replace(profit, profit with { Name = "net_profit_in_equity" });
        if ((role == Role.BalanceSheet || isWholeBalanceSheet) && !heads.Exists(IsIncome))
            claims.RemoveAll(claim => IsIncome(claim) && claim.Rank > Rank.Named && claim.Section != StatementSection.None);
        var isFlows = role == Role.IncomeStatement
            || (heads.Exists(head => Items.PartOf(head.Name) == Part.CashFlow) && !heads.Exists(IsIncome));
        if (isFlows && !heads.Exists(IsBalance))
            claims.RemoveAll(claim => IsBalance(claim) && claim.Rank > Rank.Mapped);
    }

    /// <summary>In English reports and portals "Total revenue" is the top line, and has no financial income in it.</summary>
    private void FindTopLine()
    {
        // Beside a cost of sales that is not named as the clean form names it, "total_revenue" is a label like any other.
        var top = Labelled("total_revenue");
        if (top is null && Labelled("cost_of_goods_sold") is not null)
            top = claims.Find(claim => claim is { Name: "total_revenue", Rank: Rank.Named });
        if (Has("sales") || top is null || LabelKey.Of(block.Labels[top.Line].Text) != "totalrevenue")
            return;
        if (top.Rank == Rank.Named)
            claims.Add(top with { Name = "sales", Rank = Rank.StandIn });
        else if (Has("cost_of_goods_sold") || Has("gross_profit_on_sales"))
            Replace(top, top with { Name = "sales" });
        else if (!claims.Exists(claim => claim.Name is "financial_income" or "other_operating_income" && claim.Line < top.Line))
            claims.Add(top with { Name = "sales" });
    }

    /// <summary>In English "Depreciation" leaves out intangible assets, where their amortisation has a line of its own.</summary>
    private void AddAmortisation(string item)
    {
        string KeyOf(int line) => LabelKey.WithoutTotal(block.Labels[line].Text);
        var depreciation = claims.Find(claim =>
            claim.Name == item && claim.Rank == Rank.Labelled && KeyOf(claim.Line) is "depreciation" or "depreciationcost");
        if (depreciation is null || claims.Exists(claim => claim.Name == item && IsWithAmortisation(KeyOf(claim.Line))))
            return;

        var near = Enumerable.Range(depreciation.Line - NearLines, 2 * NearLines + 1).Where(line => line >= 0 && line < block.Labels.Count);
        var lines = near.Where(line => !block.Labels[line].IsHeading && Amortisation().IsMatch(KeyOf(line))).ToList();
        if (lines.Count == 0)
            return;
        claims.RemoveAll(claim => lines.Contains(claim.Line));
        Replace(depreciation, depreciation with { Rank = Rank.Part });
        claims.AddRange(lines.Select(line => depreciation with { Line = line, Rank = Rank.Part }));
    }

    private static bool IsWithAmortisation(string key) => key.Contains("depreciation") && key.Contains("amortisation");

    /// <summary>Under IFRS one label stands among both the long-term and the short-term liabilities.</summary>
    private void AddUpTerms(string item)
    {
        var terms = claims.FindAll(claim => claim.Name == item && claim.Rank == Rank.Labelled);
        if (terms.Select(claim => claim.Section).Order().SequenceEqual([StatementSection.LongTerm, StatementSection.ShortTerm]))
            terms.ForEach(term => Replace(term, term with { Rank = Rank.Part }));
    }

    private bool Has(string name) => claims.Exists(claim => claim.Name == name);

    private Claim? Labelled(string name) => claims.Find(claim => claim.Name == name && claim.Rank == Rank.Labelled);

    private void Replace(Claim claim, Claim other) => claims[claims.IndexOf(claim)] = other;

    [GeneratedRegex("^amortisation((cost)?$|(?!.*(debt|financ|impair)).*(intangible|goodwill|software))")]
    private static partial Regex Amortisation();
}

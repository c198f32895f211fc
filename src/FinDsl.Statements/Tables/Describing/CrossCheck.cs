namespace FinDsl.Statements.Tables;

/// <summary>Checks what the labels say against the figures, where a label is used in more than one sense.</summary>
internal sealed class CrossCheck(List<Claim> claims, Sample sample, SheetBlock block, List<LocalText> warnings)
{
    /// <param name="losses">The lines that name a loss or a deficit. Those whose signs are to stay as written are taken out.</param>
    /// <param name="understood">The lines that were understood. Those that turn out not to be are taken out.</param>
    public void Check(HashSet<int> losses, HashSet<int> understood)
    {
        losses.ExceptWith(claims.Where(claim => losses.Contains(claim.Line) && HasOwnSigns(claim)).Select(claim => claim.Line).ToList());
        foreach (var loss in claims.FindAll(claim => losses.Contains(claim.Line) && !IsUsableLoss(claim, losses)))
        {
            claims.Remove(loss);
            understood.Remove(loss.Line);
        }

        // A list that has lines of all statements has the changes of these under the same labels.
        claims.RemoveAll(claim => Items.IsCurrent(claim.Name) && claim.Name != "cash" && claim.Rank > Rank.Mapped
            && claims.Exists(other => Items.PartOf(other.Name) == Part.CashFlow) && sample.Mostly(row => sample[claim.Line][row] < 0));

        FindGrossProfit("profit_on_sales", () => Figures("selling_costs") ?? Figures("administrative_costs"));
        FindGrossProfit("pre_tax_profit", () => Figures("pre_tax_profit", skip: 1));
        FindProfitBeforeTax();

        // Beside a line that says "before tax", "Zysk brutto" is some other profit. Net interest with both signs is not all cost.
        var preTax = claims.FindAll(claim => claim is { Name: "pre_tax_profit", Rank: Rank.Labelled });
        var gross = preTax.FindAll(claim => LabelKey.Of(LabelOf(claim)) == "zyskbrutto");
        if (gross.Count < preTax.Count)
            claims.RemoveAll(gross.Contains);
        claims.RemoveAll(claim => claim is { Name: "interest_expense", Rank: Rank.StandIn } && HasBothSigns(sample[claim.Line]));
        CheckOperatingCosts();
        claims.FindAll(claim => claim.Parent is not null).ForEach(CheckAgainstParent);
    }

    private static bool? Exceeds(double a, double b) => double.IsNaN(a + b) ? null : Math.Abs(a) > Math.Abs(b) && !Sample.Agree(a, b);

    private static bool HasBothSigns(double[] figures) => figures.Any(figure => figure > 0) && figures.Any(figure => figure < 0);

    /// <summary>
    /// Whether a line has minus for a loss and plus for a profit, whatever its label says. A deficit with both signs has; so has a loss
    /// that the tax and the other profit bear out, and equity with which the balance sheet adds up.
    /// </summary>
    private bool HasOwnSigns(Claim claim)
    {
        var figures = sample[claim.Line];
        if (claim.Name == "equity" && Figures("total_assets") is { } assets && Figures("total_liabilities") is { } liabilities)
            return sample.Mostly(row => Sample.Agree(assets[row], liabilities[row] + figures[row]));
        if (!HasBothSigns(figures))
            return false;
        var other = claim.Name switch { "net_profit" => Figures("pre_tax_profit"), "pre_tax_profit" => Figures("net_profit"), _ => null };
        return LossLabel.IsDeficit(claim.Name) || (other is not null && figures.Zip(other).All(pair => !(pair.First * pair.Second < 0)));
    }

    /// <summary>
    /// A loss counts where the line of profit, if there is one, has nothing. With both signs it is not all losses, and alone, its zero
    /// leaves the profit unknown.
    /// </summary>
    private bool IsUsableLoss(Claim loss, HashSet<int> losses)
    {
        var figures = sample[loss.Line];
        if (HasBothSigns(figures))
            return false;
        return claims.Where(claim => claim.Name == loss.Name && !losses.Contains(claim.Line)).MinBy(claim => claim.Rank) is { } profit
            ? !figures.Zip(sample[profit.Line]).Any(pair => Math.Abs(pair.First * pair.Second) > 0)
            : !figures.Contains(0);
    }

    /// <summary>A line that is sales less their cost, with more still to be taken off, is gross profit whatever it is called.</summary>
    private void FindGrossProfit(string name, Func<double[]?> further)
    {
        if (Surest(name) is not { Rank: Rank.Labelled } claim || Surest("gross_profit_on_sales") is not null
            || Figures("sales") is not { } sales || Figures("cost_of_goods_sold") is not { } costs || further() is not { } other)
            return;

        var profit = sample[claim.Line];
        if (sample.Mostly(row => Math.Abs(other[row]) > 0 && other[row] != profit[row] && !double.IsNaN(profit[row])
            ? Sample.Agree(sales[row] - Math.Abs(costs[row]), profit[row])
            : null))
            Rename(claim, "gross_profit_on_sales");
    }

    /// <summary>"Zysk brutto" is translated as "gross profit", though it is the profit before tax.</summary>
    private void FindProfitBeforeTax()
    {
        var gross = claims.FindLast(claim => claim is { Name: "gross_profit_on_sales", Rank: Rank.Labelled });
        if (gross is null || Surest("pre_tax_profit") is not null
            || Figures("net_profit") is not { } net || Figures("income_tax") is not { } tax)
            return;
        if (sample.Mostly(row => Sample.Agree(Math.Abs(sample[gross.Line][row] - net[row]), Math.Abs(tax[row]))))
            Rename(gross, "pre_tax_profit");
    }

    /// <summary>Beside a cost of sales, "operating expenses" are often the selling and administrative costs alone.</summary>
    private void CheckOperatingCosts()
    {
        if (Surest("operating_costs") is not { Rank: Rank.Labelled } claim || Figures("sales") is not { } sales)
            return;
        var sold = Figures("cost_of_goods_sold") ?? Figures("gross_profit_on_sales")?.Zip(sales, (left, all) => all - left).ToArray();
        if (sold is null)
            return;

        var costs = sample[claim.Line];
        var profit = Figures("profit_on_sales") ?? Figures("operating_profit") ?? Figures("pre_tax_profit");
        double Miss(int row, double cost) => Math.Abs(sales[row] - cost - profit![row]);
        bool? FitsWithCostOfSales(int row) => profit is null || double.IsNaN(Miss(row, costs[row] + sold[row]))
            ? null
            : Miss(row, Math.Abs(costs[row]) + Math.Abs(sold[row])) < Miss(row, Math.Abs(costs[row]));

        var followsGrossProfit = block.IsTall && Surest("gross_profit_on_sales")?.Line < claim.Line;
        if (sample.Mostly(row => Exceeds(sold[row], costs[row])))
            Drop(claim, Problems.SmallerThanPart(LabelOf(claim), "cost_of_goods_sold"));
        else if (sample.Mostly(FitsWithCostOfSales) || (profit is null && followsGrossProfit))
            Drop(claim, Problems.WithoutCostOfSales(LabelOf(claim)));
    }

    private void CheckAgainstParent(Claim claim)
    {
        var wholes = claims.FindAll(whole => whole.Name == claim.Parent);
        double Whole(int row) => wholes.Sum(whole => Math.Abs(sample[whole.Line][row]));
        var excesses = Enumerable.Range(0, sample.Count).Count(row => Exceeds(sample[claim.Line][row], Whole(row)) == true);

        // A few may be slips of typing.
        if (wholes.Count > 0 && excesses * 5 > sample.Count)
            Drop(claim, Problems.LargerThanWhole(LabelOf(claim), claim.Parent!));
    }

    private string LabelOf(Claim claim) => block.Labels[claim.Line].Text;

    private void Rename(Claim claim, string name) => claims[claims.IndexOf(claim)] = claim with { Name = name };

    private void Drop(Claim claim, LocalText reason)
    {
        claims.Remove(claim);
        warnings.Add(reason);
    }

    private Claim? Surest(string name, int skip = 0) =>
        claims.Where(claim => claim.Name == name).OrderBy(claim => claim.Rank).ElementAtOrDefault(skip);

    private double[]? Figures(string name, int skip = 0) => Surest(name, skip) is { } claim ? sample[claim.Line] : null;
}

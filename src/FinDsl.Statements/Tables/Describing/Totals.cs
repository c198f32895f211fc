namespace FinDsl.Statements.Tables;

/// <summary>Checks by their sums which of a table's lines are its totals, where the labels leave that open.</summary>
internal sealed class Totals(List<Claim> claims, Sample sample, SheetBlock block)
{
    /// <param name="understood">The lines that were understood, which gains and loses some.</param>
    public void Check(HashSet<int> understood)
    {
        PreferTotals("fixed_assets");
        PreferTotals("cost_of_goods_sold");
        FitGrossProfit(understood);
        NameBareTotals(understood);

        // In English "fixed assets" is often the plant and equipment alone.
        if (Surest("fixed_assets") is { } fixedAssets && KeyOf(fixedAssets.Line) == "fixedasset"
            && Misses("total_assets", "fixed_assets", "current_assets"))
            Drop(fixedAssets, understood);
    }

    private bool SaysTotal(Claim claim) => KeyOf(claim.Line) != LabelKey.WithoutTotal(block.Labels[claim.Line].Text);

    private void PreferTotals(string item)
    {
        var lines = claims.FindAll(claim => claim.Name == item && claim.Rank == Rank.Labelled);
        if (lines.Count > 1 && lines.FindAll(SaysTotal) is [var total])
            claims[claims.IndexOf(total)] = total with { Rank = Rank.Preferred };
    }

    /// <summary>
    /// Sales are the line from which the cost of sales leaves the gross profit. Parts that do not come to it are not all.
    /// </summary>
    private void FitGrossProfit(HashSet<int> understood)
    {
        if (Figures("gross_profit_on_sales") is not { } gross || Figures("cost_of_goods_sold") is not { } costs
            || Surest("sales") is not { Rank: > Rank.Named } sales)
            return;

        bool Fits(List<Claim> lines) => sample.Mostly(row => double.IsNaN(gross[row] + costs[row])
            ? null
            : Sample.Agree(gross[row] + Math.Abs(costs[row]), lines.Select(line => sample[line.Line][row]).Where(double.IsFinite).Sum()));
        var lines = sales.Rank == Rank.Part ? claims.FindAll(claim => claim is { Name: "sales", Rank: Rank.Part }) : [sales];
        if (Fits(lines) || lines.Exists(line => Fits([line])))
            return;

        if (claims.Find(claim => claim.Name is "sales" or "total_revenue" && Fits([claim])) is { } top)
            claims[claims.IndexOf(top)] = top with { Name = "sales", Rank = Rank.Preferred };
        else if (sales.Rank == Rank.Part && !lines.Exists(line => sample[line.Line].Any(double.IsNaN)))
            lines.ForEach(line => Drop(line, understood));
    }

    /// <summary>A line that says only "Razem" is the assets where it is their two parts, and the other side where it comes again.</summary>
    private void NameBareTotals(HashSet<int> understood)
    {
        var bare = Enumerable.Range(0, block.IsTall ? block.Labels.Count : 0)
            .Where(line => KeyOf(line).Length > 0 && LabelKey.WithoutTotal(block.Labels[line].Text).Length == 0).ToList();
        bool Equal(int line, Func<int, double> other) =>
            sample.Mostly(row => Math.Abs(sample[line][row]) > 0 ? Sample.Agree(sample[line][row], other(row)) : null);
        void Name(int line, string item)
        {
            if (line >= 0 && Surest(item) is null && understood.Add(line))
                claims.Add(new(line, item, Rank.Labelled));
        }

        if (Surest("current_assets") is not { } current || Surest("equity") is not { } equity)
            return;
        var (before, after) = (bare.FindAll(line => line > current.Line && line < equity.Line), bare.FindAll(line => line > equity.Line));
        bool IsAssets(int line) => Figures("fixed_assets") is { } fixedAssets
            ? Equal(line, row => fixedAssets[row] + sample[current.Line][row])
            : after.Exists(last => Equal(line, row => sample[last][row]));
        Name(before.FirstOrDefault(IsAssets, -1), "total_assets");
        if (Figures("total_assets") is { } assets)
            Name(after.FirstOrDefault(line => Equal(line, row => assets[row]), -1), "total_equity_and_liabilities");
    }

    private bool Misses(string total, string part, string other) =>
        Figures(total) is { } whole && Figures(part) is { } first && Figures(other) is { } second
        && sample.Mostly(row => double.IsNaN(whole[row] + first[row] + second[row])
            ? null
            : whole[row] - first[row] - second[row] > 0.02 * whole[row]);

    private void Drop(Claim claim, HashSet<int> understood)
    {
        claims.Remove(claim);
        understood.Remove(claim.Line);
    }

    private string KeyOf(int line) => LabelKey.Of(block.Labels[line].Text);

    private Claim? Surest(string name) => claims.Where(claim => claim.Name == name).MinBy(claim => claim.Rank);

    private double[]? Figures(string name) => Surest(name) is { } claim ? sample[claim.Line] : null;
}

namespace FinDsl.Statements.Tables;

/// <summary>Gives a labelled table the items that the same statement has as a filing, where its own arithmetic bears them out.</summary>
internal sealed class ImpliedItems
{
    private readonly RowFigures _figures;
    private readonly List<Action> _steps = [];

    public ImpliedItems(Layout layout, RowFigures figures)
    {
        _figures = figures;
        if (layout.IsClean)
            return;

        // A small entity's income statement has no line for operating profit.
        Fill("operating_profit",
            ["profit_on_sales", "other_operating_income", "other_operating_costs", "financial_income", "financial_costs", "pre_tax_profit"],
            x => Sample.Agree(x[0] + x[1] - x[2] + x[3] - x[4], x[5]) ? x[0] + x[1] - x[2] : double.NaN);
        Fill("total_loans", ["long_term_loans", "short_term_loans"], x => x[0] + x[1]);
        Fill("profit_on_sales", ["sales_and_equivalents", "operating_costs"], x => x[0] - x[1]);

        // A micro entity's has none for sales or for profit before tax.
        if (figures.SlotOf("sales") < 0 && figures.SlotOf("change_in_products") >= 0)
        {
            Fill("sales", ["sales_and_equivalents", "change_in_products"], x => x[0] - x[1]);
            Fill("pre_tax_profit", ["net_profit", "income_tax"], x => x[0] + x[1]);
        }
        if (MayIncludeMinority(layout))
            _steps.Add(LeaveOutMinority);
    }

    public void Apply()
    {
        foreach (var step in _steps)
            step();
    }

    /// <summary>Some portals count the minority among the liabilities, and then the equity is the parent's owners' already.</summary>
    private static bool MayIncludeMinority(Layout layout)
    {
        int? LineOf(string item) => layout.Sources.Find(source => source.Item == item)?.Sums.Max(sum => sum[0]);
        var (equity, minority, liabilities) = (LineOf("equity"), LineOf("minority_interest"), LineOf("total_liabilities"));
        if (minority is null || !layout.Sources.Exists(source => source is { Item: "equity", Rank: > Rank.Named }))
            return false;
        return layout.Block.IsTall
            ? !(minority < liabilities && liabilities < equity)
            : !LabelKey.Of(layout.Block.Labels[equity!.Value].Text).Contains("shareholder", StringComparison.Ordinal);
    }

    private void Fill(string item, string[] from, Func<double[], double> formula)
    {
        var slots = Array.ConvertAll(from, _figures.SlotOf);
        if (slots.Contains(-1) || _figures.SlotOf(item) >= 0)
            return;

        var target = _figures.Add(item);
        _steps.Add(() => _figures[target] = Math.Round(formula(Array.ConvertAll(slots, slot => _figures[slot])), 4));
    }

    /// <summary>Under IFRS total equity includes the minority's, which the vocabulary, like the Accounting Act, keeps apart.</summary>
    private void LeaveOutMinority()
    {
        double Of(string item) => _figures[_figures.SlotOf(item)];
        double Either(double given, double otherwise) => double.IsNaN(given) ? otherwise : given;
        var liabilities = Either(Of("total_liabilities"), Of("long_term_liabilities") + Of("short_term_liabilities"));
        var assets = Either(Of("total_assets"), Of("total_equity_and_liabilities"));
        var gap = assets - Of("equity") - liabilities;
        if (Math.Abs(gap) < Math.Abs(gap - Of("minority_interest")) && Sample.Agree(assets, assets - gap))
            _figures[_figures.SlotOf("equity")] = Math.Round(Of("equity") - Of("minority_interest"), 4);
    }
}

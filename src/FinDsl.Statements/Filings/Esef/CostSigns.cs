namespace FinDsl.Statements.Filings.Esef;

/// <summary>
/// Turns round the costs that are tagged with the minus that the page shows, though the taxonomy wants them positive. The subtotals
/// decide where they can, so a tax credit stays negative.
/// </summary>
internal sealed class CostSigns
{
    private readonly ReportColumn _column;

    public CostSigns(ReportColumn column)
    {
        _column = column;
        foreach (var cost in Concepts.Costs.Where(IsNegative).Where(cost => !Fits(cost)))
            Turn(cost);
        var areCostsNegative = Turned.Count > 0;
        foreach (var cost in Concepts.NetCosts.Where(IsNegative).Where(cost => !Fits(cost)))
        {
            if (areCostsNegative || FitsTurned(cost))
                Turn(cost);
            else
                Doubt(cost);
        }
        foreach (var tax in Concepts.Taxes.Where(tax => !Fits(tax) && FitsTurned(tax)))
            Turn(tax);
        foreach (var outflow in Concepts.Outflows.Where(IsNegative))
            Turn(outflow);
    }

    public List<string> Turned { get; } = [];

    /// <summary>The negative costs that may as well be gains, and are now unknown.</summary>
    public List<string> Doubtful { get; } = [];

    /// <summary>The subtotals that are their terms' opposite, as a loss is that was tagged without its minus.</summary>
    public IEnumerable<string> OppositeTotals =>
        Concepts.Sums.Where(sum => !Holds(sum) && AreClose(-_column[sum.Total], _column.Sum(sum.Terms))).Select(sum => sum.Total);

    private bool IsNegative(string concept) => _column[concept] < 0;

    private bool AreClose(decimal? one, decimal? other) => one - other is { } gap && Math.Abs(gap) <= 2 * _column.RoundingUnit;

    private bool Holds(ConceptSum sum) => AreClose(_column[sum.Total], _column.Sum(sum.Terms));

    private static IEnumerable<ConceptSum> SumsOf(string cost) => Concepts.Sums.Where(sum => sum.Terms.Any(term => term.Name == cost));

    private bool Fits(string cost) => SumsOf(cost).Any(Holds);

    private bool FitsTurned(string cost) =>
        SumsOf(cost).Any(sum => AreClose(_column[sum.Total], _column.Sum(sum.Terms) + 2 * _column[cost]));

    private void Turn(string cost)
    {
        _column[cost] = -_column[cost];
        Turned.Add(cost);
    }

    private void Doubt(string cost)
    {
        _column[cost] = null;
        Doubtful.Add(cost);
    }
}

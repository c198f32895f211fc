namespace FinDsl.Statements.Tables;

/// <summary>Tables that are taken for one company's.</summary>
internal sealed class Ledger
{
    /// <summary>A table or a ledger that has this share of another's weight is as good a choice.</summary>
    public const double AsGood = 0.7;

    /// <summary>Revenue or costs this many times above or below the assets are more likely in another unit.</summary>
    private const double OutOfScale = 150;

    private readonly Dictionary<string, double> _weights = [];

    public Ledger(Table table) => Add(table);

    public List<Table> Tables { get; } = [];

    /// <summary>The tables that are no statements, and only fill their gaps.</summary>
    public List<Table> Further { get; } = [];

    public FigureSet Figures { get; private set; } = new();

    /// <summary>How much it covers: each item counts once, as much as the best table that gives it.</summary>
    public double Weight { get; private set; }

    public string? Id { get; private set; }

    public CompanyName? Owner { get; private set; }

    public Consolidation Scope { get; private set; }

    public string Hint { get; private set; } = "";

    public string? Currency { get; private set; }

    /// <summary>
    /// What one of a table's items counts for. A title is a sign of a statement, and a balance that does not add up is one against.
    /// </summary>
    public static double WorthOf(Table table)
    {
        var title = table.Role switch
        {
            Role.Summary or Role.Analysis or Role.Supplement => 0.5,
            Role.Untitled => 1,
            _ => 1.5,
        };
        return title * (AddsUp(table.Figures) ? 1 : 0.6) * (table.Unit?.Currency is null ? 1 : 0.45);
    }

    public void Add(Table table)
    {
        Tables.Add(table);
        Figures = Figures.With(table.Figures);
        Id ??= table.Id;
        Owner ??= table.Caption.Owner;
        Currency ??= table.Unit?.Currency;
        Scope = Scope == Consolidation.Unstated ? table.Caption.Scope : Scope;
        Hint = Hint.Length == 0 && Tables.Count == 1 ? table.Caption.Hint : Hint;

        var worth = WorthOf(table);
        foreach (var item in table.Figures.ItemNames)
            _weights[item] = Math.Max(worth, _weights.GetValueOrDefault(item));
        Weight = _weights.Values.Sum();
    }

    public bool IsAsGoodAs(Ledger other) => Weight > AsGood * other.Weight;

    /// <summary>Whether it is as good in the parts that it has.</summary>
    public bool CoversAsMuchAs(Ledger other) =>
        Weight > AsGood * other._weights.Where(item => CountOf(Items.PartOf(item.Key)) > 0).Sum(item => item.Value);

    public TableLink LinkTo(Ledger other) => new(Figures, other.Figures);

    public bool NamesOtherThan(Ledger other) => Id is not null && other.Id is not null
        ? Id != other.Id
        : Owner is not null && other.Owner is not null && Owner.Key != other.Owner.Key;

    public bool HintsOtherThan(Ledger other) => Hint.Length > 0 && other.Hint.Length > 0 && Hint != other.Hint;

    /// <summary>Whether nothing in their titles keeps them apart.</summary>
    public bool MayJoin(Ledger other) => !NamesOtherThan(other)
        && (Scope == other.Scope || Scope == Consolidation.Unstated || other.Scope == Consolidation.Unstated)
        && (Currency == other.Currency || Weight == 0 || other.Weight == 0);

    /// <summary>How much speaks for their being one company's, where no figure does.</summary>
    public int ClosenessTo(Ledger other)
    {
        int Points(bool holds, int points) => holds ? points : 0;
        return Points(SharesSheetWith(other), 4) + Points(Owner?.Key == other.Owner?.Key, 1) + Points(Scope == other.Scope, 1)
            + Points(Hint == other.Hint, 1) + Points(Hint == other.Hint && Hint.Length > 0, 2) - Points(LinkTo(other).HasOtherProfit, 10);
    }

    public bool SharesSheetWith(Ledger other) => Tables.Exists(table => other.Tables.Exists(one => one.Block.Sheet == table.Block.Sheet));

    public bool HasHeadOf(Part part) => _weights.Keys.Any(item => Items.IsHead(item) && Items.PartOf(item) == part);

    public int CountOf(Part part) => _weights.Keys.Count(item => Items.PartOf(item) == part);

    /// <summary>Whether a unit that was not stated would make the revenue and costs of one absurd beside the assets of the other.</summary>
    public bool IsOutOfScaleWith(Ledger other)
    {
        var both = Tables.Concat(other.Tables).ToList();
        if (both.Exists(table => table.LacksUnit) && both.Exists(table => table.Unit?.Size > 1))
            return true;

        var isSure = both.TrueForAll(table => table.UnitSource is UnitSource.Stated or UnitSource.Matched);
        if (isSure || (SharesSheetWith(other) && both.DistinctBy(table => table.UnitSource).Count() == 1))
            return false;

        static bool Strays(Ledger balance, Ledger flows) => balance.HasHeadOf(Part.Assets) && !balance.HasHeadOf(Part.Income)
            && flows.Largest(Part.Income) / balance.Largest(Part.Assets) is > OutOfScale or (> 0 and < 1 / OutOfScale);
        return Strays(this, other) || Strays(other, this)
            || other.Largest(Part.CashFlow) > OutOfScale * Math.Max(Largest(Part.Assets), Largest(Part.Income)) && HasHeadOf(Part.Assets);
    }

    private static bool AddsUp(FigureSet figures) => !figures.Periods.Any(key =>
        TableLink.Differ(figures[key, "total_assets"], figures[key, "total_equity_and_liabilities"], figures.Rounding));

    private double Largest(Part part) => Figures.Periods
        .SelectMany(key => Figures.ItemsIn(key).Where(item => Items.PartOf(item) == part).Select(item => Math.Abs(Figures[key, item])))
        .DefaultIfEmpty().Max();
}

using FinDsl.Statements.Filings;

namespace FinDsl.Statements.Tables;

/// <summary>Makes a company's statements from its tables: for each period and part the best table, and then others for its gaps.</summary>
internal sealed class Composition
{
    /// <summary>A year's own statement is preferred to the next year's column for it.</summary>
    private const double OwnYear = 1.5;

    private readonly Ledger _ledger;
    private readonly Reading _reading;
    private readonly HashSet<Table> _warnedOf = [];

    /// <param name="ledger">The tables.</param>
    /// <param name="company">Its id.</param>
    /// <param name="order">The file's tables, whose order the periods keep.</param>
    /// <param name="reading">The run.</param>
    public Composition(Ledger ledger, string company, List<Table> order, Reading reading)
    {
        (_ledger, Company, _reading) = (ledger, company, reading);
        var tables = ledger.Tables.OrderBy(table => table.Role == Role.Summary).ThenBy(order.IndexOf).Concat(ledger.Further)
            .Where(table => table.Batch is not null).ToList();
        var standing = tables.TrueForAll(table => table.IsStanding) ? [] : tables.FindAll(table => table.IsStanding);
        tables.RemoveAll(standing.Contains);
        var match = new PeriodMatch([.. tables.Select(table => table.Batch!)], isOneCompany: true);
        var periods = tables.SelectMany((table, index) => Enumerable.Range(0, table.Batch!.Count)
                .Select(row => (Period: match.PeriodAt(index, row), Column: new TablePeriod(table, row))))
            .GroupBy(one => one.Period, one => one.Column)
            .Where(period => period.Any(column => ledger.Tables.Contains(column.Table) || column.Table.IsVouched)).ToList();

        var names = tables.Exists(table => table.Batch!.Names is not null) || ledger.Owner is not null ? new string?[periods.Count] : null;
        var places = periods.ConvertAll(period => period.First().Batch.Places[period.First().Row]);
        Batch = new(new(periods.Count), places, names)
        {
            Origins = reading.TracksOrigins ? new() : null,
            IsStanding = tables.TrueForAll(table => table.Layout.IsQuestionnaire),
        };
        for (var row = 0; row < periods.Count; row++)
        {
            Batch.Table.SetKey(row, company, periods[row].Key);
            Compose(row, [.. periods[row], .. standing.Select(table => new TablePeriod(table, 0))]);
        }
    }

    public string Company { get; }

    public StatementBatch Batch { get; }

    /// <summary>The tables that gave anything.</summary>
    public HashSet<Table> Used { get; } = [];

    private void Compose(int row, List<TablePeriod> columns)
    {
        Batch.Names?[row] = columns.Select(column => column.Batch.Names?[column.Row]).FirstOrDefault(name => name is not null)
            ?? _ledger.Owner?.Text;

        var chosen = new Dictionary<string, TablePeriod>();
        foreach (var part in (Part[])[Part.Income, Part.Assets, Part.Claims, Part.CashFlow, Part.Facts])
        {
            foreach (var (item, column) in Choose(part, columns))
                chosen[item] = column;
        }

        // The length and the rounding are those of the tables that gave the figures.
        var givers = chosen.Values.Distinct().DefaultIfEmpty(columns[0]).ToList();
        if (givers.Concat(columns).FirstOrDefault(column => column.Has(Forms.PeriodDays)) is { } measured)
            chosen[Forms.PeriodDays] = measured;
        if (givers.Where(column => column.Has(Forms.RoundingUnit)).MaxBy(column => column[Forms.RoundingUnit]) is { } coarsest)
            chosen[Forms.RoundingUnit] = coarsest;

        Used.UnionWith(givers.Select(column => column.Table));
        foreach (var (item, column) in chosen.Where(figure => _reading.Keeps(figure.Key)))
        {
            Batch.Table.Column(item)[row] = column[item];
            Batch.Origins?[row, item] = column.Batch.Origins?[column.Row, item];
        }
        columns.ForEach(column => CopyCategories(row, column));
    }

    private void CopyCategories(int row, TablePeriod column)
    {
        foreach (var category in column.Batch.Table.Categories.Where(category => Batch.Table.CategoryAt(row, category) is null))
        {
            if (column.Batch.Table.CategoryAt(column.Row, category) is not { } value)
                continue;
            Batch.Table.SetCategory(row, category, value);
            Batch.Origins?[row, category] = column.Batch.Origins?[column.Row, category];
            Used.Add(column.Table);
        }
    }

    private Dictionary<string, TablePeriod> Choose(Part part, List<TablePeriod> columns)
    {
        var ranked = columns.Where(column => column.ItemsOf(part).Any())
            .OrderBy(column => _ledger.Further.Contains(column.Table)).ThenByDescending(column => column.WeightIn(part)).ToList();
        var (chosen, disputed) = (new Dictionary<string, TablePeriod>(), new List<string>());
        foreach (var column in ranked)
        {
            var shared = column.ItemsOf(part).Where(chosen.ContainsKey).ToList();
            var differing = shared.FindAll(item => column.DiffersFrom(chosen[item], item));
            if (differing.Count == 0 || part == Part.Facts)
            {
                foreach (var item in column.ItemsOf(part))
                    chosen.TryAdd(item, column);
            }

            // A later year's table may restate this one's, and a summary may count in its own way.
            if (differing is not [var first, ..] || _ledger.Further.Contains(column.Table) && part != Part.Facts
                || column.Table.Role is Role.Summary or Role.Analysis || column.Table.Figures.Latest != ranked[0].Table.Figures.Latest)
                continue;
            var isAsGood = part != Part.Facts && !column.Table.Layout.IsClean
                && column.WeightIn(part) > Ledger.AsGood * ranked[0].WeightIn(part);
            if (isAsGood)
                disputed.AddRange(2 * differing.Count > shared.Count ? ranked.SelectMany(any => any.ItemsOf(part)) : differing);
            Warn(column, chosen[first], first, isAsGood);
        }

        disputed.ForEach(item => chosen.Remove(item));
        return chosen;
    }

    private void Warn(TablePeriod column, TablePeriod best, string item, bool isDisputed)
    {
        if (!_warnedOf.Add(column.Table))
            return;
        var (figure, place) = ($"{column.Batch.Table.PeriodAt(column.Row)} {item}".Trim(), best.Batch.Places[best.Row]);
        var message = isDisputed
            ? Problems.Dispute(figure, place, best[item], column[item], column.Table.Block.Sheet != best.Table.Block.Sheet)
            : Problems.Conflict(figure, place, best[item], column[item]);
        _reading.Report(Loss.None, column.Batch.Places[column.Row], message);
    }

    /// <summary>One table's figures for one period.</summary>
    private sealed record TablePeriod(Table Table, int Row)
    {
        public StatementBatch Batch => Table.Batch!;

        public double this[string item] => Batch.Table.FindColumn(item)?[Row] ?? double.NaN;

        public bool Has(string item) => !double.IsNaN(this[item]);

        public IEnumerable<string> ItemsOf(Part part) => Batch.Table.Items.Where(item =>
            Items.PartOf(item) == part && Has(item) && !Items.IsClue(item) && item is not (Forms.PeriodDays or Forms.RoundingUnit));

        public double WeightIn(Part part)
        {
            var key = FigureSet.KeyOf(Batch.Table, Row);
            return ItemsOf(part).Count() * Ledger.WorthOf(Table) * (Table.Figures.Latest == (key.Year, key.Month) ? OwnYear : 1);
        }

        public bool DiffersFrom(TablePeriod other, string item) => Items.PartOf(item) == Part.Facts
            ? this[item] != other[item]
            : TableLink.Differ(this[item], other[item], Math.Max(Table.Figures.Rounding, other.Table.Figures.Rounding));
    }
}

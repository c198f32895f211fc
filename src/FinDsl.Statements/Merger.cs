using FinDsl.Statements.Filings;

namespace FinDsl.Statements;

/// <summary>Joins batches into one, with a row for each company and period. Of two values the first is kept, and both reported.</summary>
internal sealed class Merger
{
    private readonly Reading _reading;
    private readonly RowTargets _targets;
    private readonly StatementBatch _whole;
    private readonly Place[] _places;
    private readonly Dictionary<(string Company, string Item), (double Value, Place Place)> _standing = [];
    private ILookup<string?, int>? _rowsOfCompany;

    private Merger(IReadOnlyList<StatementBatch> batches, Reading reading, bool isOneSheet)
    {
        (_reading, _targets) = (reading, new(batches, reading.Comparatives, isOneSheet));
        var count = _targets.Firsts.Count;
        var table = new StatementTable(count) { HasCheckedCategories = true };
        _places = new Place[count];
        _whole = new(table, _places, batches.Any(batch => batch.Names is not null) ? new string?[count] : null)
        {
            Count = _targets.Shown,
            IsStanding = batches.All(batch => batch.IsStanding),
            Origins = reading.TracksOrigins ? new() : null,
            Comparatives = batches.Any(batch => batch.Comparatives is not null) ? new bool[count] : null,
        };
    }

    /// <param name="batches">What to merge.</param>
    /// <param name="reading">The run.</param>
    /// <param name="isOneSheet">Whether the batches are of one sheet, whose order of rows is to be kept.</param>
    public static StatementBatch Merge(IReadOnlyList<StatementBatch> batches, Reading reading, bool isOneSheet = false)
    {
        if (batches is [var only] && !isOneSheet && NeedsNoMerging(only))
            return only;

        var merger = new Merger(batches, reading, isOneSheet);
        for (var index = 0; index < batches.Count; index++)
            merger.Add(batches[index], merger._targets.OfBatch[index]);
        for (var index = 0; index < batches.Count; index++)
            merger.Spread(batches[index], merger._targets.OfBatch[index]);
        return merger._whole;
    }

    /// <summary>Whether each row of a long list is a statement of its own. Such a list is too large to copy for nothing.</summary>
    private static bool NeedsNoMerging(StatementBatch batch)
    {
        if (batch is not { Count: > Tables.RowReader.BatchRows, Comparatives: null, IsStanding: false })
            return false;

        var (table, companies) = (batch.Table, batch.Table.Panel.Companies);
        if (companies.Count == table.Count)
            return true;
        var periods = new List<Period>();
        for (var company = 0; company < companies.Count; company++)
        {
            periods.Clear();
            foreach (var row in companies[company])
                periods.Add(table.PeriodAt(row));
            periods.Sort();
            for (var next = 1; next < periods.Count; next++)
            {
                if (periods[next].IsKnown && periods[next] == periods[next - 1])
                    return false;
            }
        }
        return PeriodMatch.AreWrittenAlike([batch]);
    }

    /// <summary>A company's categories and answers that are given for no period fill the blanks of all its periods.</summary>
    private void Spread(StatementBatch batch, int[] targets)
    {
        if (!targets.Contains(RowTargets.EveryPeriod))
            return;

        _rowsOfCompany ??= Enumerable.Range(0, _whole.Table.Count).ToLookup(_whole.Table.CompanyAt);
        ItemColumns[] items = [.. ItemsOf(batch)];
        foreach (var row in Enumerable.Range(0, targets.Length).Where(row => targets[row] == RowTargets.EveryPeriod))
        {
            CompareStanding(batch, row, items);
            foreach (var target in _rowsOfCompany[batch.Table.CompanyAt(row)])
                Fill(target, batch, row, items, [.. batch.Table.Categories]);
        }
    }

    /// <summary>Reports where a company's answers for no period differ from earlier ones.</summary>
    private void CompareStanding(StatementBatch batch, int row, ItemColumns[] items)
    {
        var company = batch.Table.CompanyAt(row)!;
        foreach (var (item, from, _) in items.Where(item => !double.IsNaN(item.From[row])))
        {
            if (_standing.TryAdd((company, item), (from[row], batch.Places[row])))
                continue;
            var (kept, place) = _standing[(company, item)];
            if (kept != from[row])
                _reading.Report(Loss.None, batch.Places[row] with { Column = item }, Problems.Conflict(company, place, kept, from[row]));
        }
    }

    private IEnumerable<ItemColumns> ItemsOf(StatementBatch batch) =>
        batch.Table.Items.Select(item => new ItemColumns(item, batch.Table.FindColumn(item)!, ColumnOf(item)));

    private void Add(StatementBatch batch, int[] targets)
    {
        var (from, to) = (batch.Table, _whole.Table);
        ItemColumns[] items = [.. ItemsOf(batch)];
        string[] categories = [.. from.Categories];
        for (var row = 0; row < targets.Length; row++)
        {
            var (target, isComparative) = (targets[row], batch.Comparatives?[row] == true);
            if (target == RowTargets.EveryPeriod)
                continue;
            var first = _targets.Firsts[target];
            if (first.Row == row && ReferenceEquals(first.Batch, batch))
            {
                to.SetKey(target, from.CompanyAt(row), first.Period);
                _places[target] = batch.Places[row];
                _whole.Comparatives?[target] = isComparative;
            }
            else if (Admits(target, batch, row, items, categories))
                _whole.Comparatives?[target] &= isComparative;
            else
                continue;

            Fill(target, batch, row, items, categories);
        }
    }

    private double[] ColumnOf(string item)
    {
        _ = _whole.Table.Column(item);
        return _whole.Table.FindColumn(item)!;
    }

    /// <summary>Fills a statement's blanks.</summary>
    private void Fill(int target, StatementBatch batch, int row, ItemColumns[] items, string[] categories)
    {
        _whole.Names?[target] ??= batch.Names?[row];
        foreach (var (item, from, to) in items)
        {
            if (!double.IsNaN(from[row]) && (double.IsNaN(to[target]) || (from[row] > to[target] && item == Forms.RoundingUnit)))
            {
                to[target] = from[row];
                _whole.Origins?[target, item] = batch.Origins?[row, item];
            }
        }
        foreach (var category in categories)
        {
            if (batch.Table.CategoryAt(row, category) is { } value && _whole.Table.CategoryAt(target, category) is null)
            {
                _whole.Table.SetCategory(target, category, value);
                _whole.Origins?[target, category] = batch.Origins?[row, category];
            }
        }
    }

    /// <summary>Reports where a row differs from what is known. One that contradicts its own table is rejected whole.</summary>
    private bool Admits(int target, StatementBatch batch, int row, ItemColumns[] items, string[] categories)
    {
        bool Rejects(string name, object kept, object other)
        {
            var loss = _targets.IsInTableOf(target, batch, row) ? Loss.Row : Loss.None;
            var statement = $"{batch.Table.CompanyAt(row)} {batch.Table.PeriodAt(row)}".Trim();
            var message = Problems.Conflict(statement, _whole.Places[target], kept, other);
            _reading.Report(loss, batch.Places[row] with { Column = name }, message);
            return loss == Loss.Row;
        }

        // Statements in different units do not contradict each other: the coarser rounding holds.
        foreach (var (item, from, to) in items)
        {
            if ((from[row] < to[target] || from[row] > to[target]) && item != Forms.RoundingUnit && Rejects(item, to[target], from[row]))
                return false;
        }
        foreach (var category in categories.Where(category => category != Pkd.SectionCategory))
        {
            if (_whole.Table.CategoryAt(target, category) is { } kept && batch.Table.CategoryAt(row, category) is { } other
                && kept != other && Rejects(category, kept, other))
                return false;
        }
        return true;
    }

    private readonly record struct ItemColumns(string Item, double[] From, double[] To);
}

namespace FinDsl.Statements.Tables;

/// <summary>
/// The statements of a file of tables, in three steps: find the tables, say what each is, and choose. One list of companies comes as
/// it is read; anything else comes merged, in one batch.
/// </summary>
internal sealed class TableSource : IStatementSource
{
    private readonly string _file;
    private readonly bool _isOneSheet;
    private readonly Reading _reading;
    private readonly DecimalMark _mark;
    private readonly SheetScanner _scanner;
    private readonly Survey _survey;
    private readonly IEnumerator<StatementBatch> _batches;
    private UnreadableException? _failure;
    private Sheet? _sheet;
    private bool _hasRows;

    /// <param name="file">Its name in messages.</param>
    /// <param name="sheets">Each is read before the next is asked for.</param>
    /// <param name="isOneSheet">Whether there is only one, so that it need not be held.</param>
    /// <param name="reading">The run.</param>
    public TableSource(string file, IEnumerable<Sheet> sheets, bool isOneSheet, Reading reading)
    {
        (_file, _isOneSheet, _reading, _mark) = (file, isOneSheet, reading, new(reading.DecimalMark));
        (_scanner, _survey) = (new(reading, _mark), new(file, _mark, reading));

        var blocks = new List<SheetBlock>();
        foreach (var sheet in isOneSheet ? sheets.Take(1) : sheets)
        {
            _sheet = sheet;
            blocks.AddRange(_scanner.Scan(sheet, streams: isOneSheet));
        }

        var tables = Describe(blocks);
        HasPeriods = tables.Exists(table => table.Layout.Keys.Period >= 0);
        _batches = Read(tables).GetEnumerator();
    }

    public bool HasPeriods { get; }

    public StatementBatch? ReadBatch()
    {
        if (_batches.MoveNext())
            return _batches.Current;
        if ((_failure ?? _scanner.Failure) is { } failure)
            throw failure;
        return _hasRows ? null : throw new UnreadableException(Problems.NoRows);
    }

    private List<Table> Describe(List<SheetBlock> blocks)
    {
        var tables = _survey.Describe(blocks);
        if (tables.Count == 0 || (_reading.Overrides.Items.Count == 0 && !tables.Exists(table => table.Layout.HasContent)))
            throw _scanner.Refusal ?? new(_scanner.IsEmpty ? Problems.Empty : Problems.NoItems);
        if (_reading.Outcome is { } outcome && tables.TrueForAll(table => table.Layout.Keys.Outcome < 0))
            _reading.Report(Loss.None, new(_file), Problems.NoOutcome(outcome));
        return tables;
    }

    private IEnumerable<StatementBatch> Read(List<Table> tables)
    {
        var selection = new Selection(tables, _scanner.CoverUnit, _isOneSheet, _reading);
        var ids = CompanyIds.Of(selection, _file);
        var companies = selection.Ledgers.OrderBy(ledger => ledger.Tables.Min(tables.IndexOf))
            .Select(ledger => new Composition(ledger, ids[ledger], tables, _reading)).ToList();

        // A unit that is stated once in a workbook is seldom meant for that sheet alone.
        var stated = selection.Lists.SelectMany(list => list.Block.Labels).Select(label => label.Unit)
            .Append(_scanner.CoverUnit).OfType<Unit>();
        var unitOfLists = stated.Distinct().ToList() is [var one] ? one : null;
        var lists = selection.Lists.ConvertAll(list => (Table: list, Rows: list.Open(unitOfLists)));

        var ofOtherThings = _survey.OfOtherThings.Select(block => block.Sheet).OfType<string>();
        List<string> withoutStatements = [.. _scanner.WithoutTables, .. ofOtherThings];
        var account = Account.Of(_file, tables, selection, companies, withoutStatements);
        new TableNotes(_file, _reading).Say(account, selection);
        _hasRows |= account.Read.Concat(selection.Unread).Any(table => !table.IsList && table.Block.Rows.Count > 0);

        var batches = companies.Select(company => company.Batch).Where(batch => batch.Count > 0)
            .Concat(lists.SelectMany(list => Read(list.Table.Layout, list.Rows)));
        if (companies.Count + lists.Count > 1)
        {
            var all = batches.ToList();
            batches = all.Count > 0 ? [Merger.Merge(all, _reading, tables.TrueForAll(IsScatteredOnLastSheet))] : [];
        }
        foreach (var batch in batches)
            yield return batch;
    }

    private bool IsScatteredOnLastSheet(Table table) => table.Block.Scattered is not null && table.Block.Sheet == _sheet!.Name;

    private IEnumerable<StatementBatch> Read(Layout layout, RowReader rows)
    {
        var reader = new BlockReader(layout, rows, _reading);
        foreach (var batch in reader.Batches())
            yield return batch;
        _hasRows |= reader.HasRows;
        _failure ??= reader.Failure;
        if (reader.NextHeader is not { } header)
            yield break;

        var blocks = _scanner.Scan(_sheet!, streams: true, header);
        if (!_reading.NeedsAllRows(HasPeriods) && header.Number > 0)
            _reading.Report(Loss.None, new(_file, header.Number), Problems.LateTable);
        foreach (var batch in blocks.Count == 0 ? [] : Read(Describe(blocks)))
            yield return batch;
    }
}

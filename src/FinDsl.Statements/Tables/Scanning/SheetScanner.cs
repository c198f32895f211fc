namespace FinDsl.Statements.Tables;

/// <summary>The first step: finds the tables of a file's sheets among their titles and notes.</summary>
internal sealed class SheetScanner(Reading reading, DecimalMark mark)
{
    /// <summary>A table must begin within this many rows. Of a large one, these are the rows that its layout is decided from.</summary>
    public const int HeadRows = 500;

    public const int MostCellsHeld = 20_000_000;

    private const int CoverRows = 30;

    // What one sheet leaves to the next: the period that a title named, and the header of a table that may go on.
    private PeriodText? _titled;
    private PeriodHeader? _lastHeader;

    /// <summary>The unit that a sheet without tables states for the whole workbook.</summary>
    public Unit? CoverUnit { get; private set; }

    /// <summary>The sheets that have text, but no table.</summary>
    public List<string> WithoutTables { get; } = [];

    public bool IsEmpty { get; private set; } = true;

    /// <summary>Why the rows of a table stopped early, if they did. Those before it are sound.</summary>
    public UnreadableException? Failure { get; private set; }

    /// <summary>Why a sheet that may have statements gave none.</summary>
    public UnreadableException? Refusal { get; private set; }

    /// <param name="sheet">The sheet.</param>
    /// <param name="streams">Whether its last table may leave its further rows unread.</param>
    /// <param name="first">A row that was taken from the sheet already.</param>
    public List<SheetBlock> Scan(Sheet sheet, bool streams, SheetRow? first = null)
    {
        var held = new HeldRows(sheet.Rows, first);
        held.Load(HeadRows);
        IsEmpty &= held.Rows.Count == 0;
        var blocks = LongHeader.Find(held.Rows, reading) is { } header
            ? new LongTable(sheet, header, mark, reading).Blocks(held)
            : BlocksOf(sheet, held, streams);

        if (blocks.Count > 0)
            Failure ??= held.Failure;
        else
            Refusal ??= held.Failure;
        if (blocks.Count == 0 && held.Rows.Count > 0 && sheet.Name is not null)
            WithoutTables.Add(sheet.Name);
        return blocks;
    }

    private List<SheetBlock> BlocksOf(Sheet sheet, HeldRows held, bool streams)
    {
        var (rows, search, headers) = Search(sheet, held.Rows);
        if (!held.HasEnded && headers.Count > 0 && !(streams && headers is [{ Periods: null }]))
        {
            held.Load(int.MaxValue);
            (rows, search, headers) = Search(sheet, held.Rows);
        }
        _titled = search.Titled;
        if (headers.Count == 0)
            return WithoutHeaders(sheet, rows, held.HasEnded);

        List<SheetBlock> blocks = [.. GoingOn(sheet, rows[..headers[0].At])];
        for (var index = 0; index < headers.Count; index++)
        {
            var header = headers[index];
            var titles = rows[header.Start..header.At];
            var body = new List<SheetRow>(rows[header.End..EndOf(index)]);

            // A header that is repeated, as at a page break, goes on with the same list.
            for (; index + 1 < headers.Count && RepeatsWide(headers[index + 1], header, rows); index++)
                body.AddRange(rows[headers[index + 1].End..EndOf(index + 1)]);

            _lastHeader = header.Periods;
            if (header.Periods is { } periods)
                blocks.AddRange(new TallTable(sheet, periods, titles, body, reading).Blocks());
            else
                blocks.Add(WideTable.Block(sheet, titles, rows[header.At..header.End], body, held.HasEnded, reading));
        }
        return blocks;

        int EndOf(int index) => index + 1 < headers.Count ? headers[index + 1].Start : rows.Count;
    }

    private static bool RepeatsWide(Header next, Header header, List<SheetRow> rows) =>
        header.Periods is null && next.Periods is null && next.Start == next.At && rows[next.At].Text == rows[header.At].Text;

    private (List<SheetRow> Rows, HeaderSearch Search, List<Header> Headers) Search(Sheet sheet, List<SheetRow> written)
    {
        var isClean = written is [var top, ..] && WideHeader.IsClean(top, reading);
        var rows = isClean ? written : AnswerRows.AsFigures(GluedCells.Separate(written), reading);
        var search = new HeaderSearch(rows, sheet.Name, _titled, reading);
        return (rows, search, search.Find());
    }

    private List<SheetBlock> WithoutHeaders(Sheet sheet, List<SheetRow> rows, bool isWhole)
    {
        try
        {
            List<SheetBlock> lists = isWhole ? [.. UnheadedList.Blocks(sheet, rows, reading)] : [];
            if (lists.Count == 0 && _lastHeader is null)
                CoverUnit ??= rows.Take(CoverRows).Select(row => Unit.Declared(row.Text)).FirstOrDefault(unit => unit is not null);
            return lists;
        }
        catch (UnreadableException refusal)
        {
            // Another sheet may yet have the statements.
            Refusal ??= refusal;
            return [.. GoingOn(sheet, rows)];
        }
    }

    /// <summary>Lines at the top of a sheet, under no header, may be the rest of the table on the sheet before.</summary>
    private IEnumerable<SheetBlock> GoingOn(Sheet sheet, List<SheetRow> rows)
    {
        if (_lastHeader is not { Columns.Count: > 0 } earlier || FigureColumns.Fullest(rows, earlier.Columns.Count) is not { } columns)
            return [];

        var header = new PeriodHeader(
            [new(rows[0].Number, [])], [.. earlier.Columns.Zip(columns, (column, index) => column with { Index = index })]);
        return new TallTable(sheet, header, [], rows, reading).Blocks().Take(1).Select(block => block with { IsHeaderless = true });
    }
}

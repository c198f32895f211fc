namespace FinDsl.Statements.Tables;

/// <summary>Joins the pages of a statement that goes on under a repeated header, beside itself, or on the next sheet.</summary>
internal sealed class Pages(DecimalMark mark, Reading reading)
{
    private const int MostPages = 8;

    /// <summary>The layout of each table, in the file's order. A page with no header that goes on from nothing is left out.</summary>
    public List<Layout> Join(List<SheetBlock> blocks)
    {
        var pages = blocks.Zip(Caption.OfEach(blocks), (block, caption) => new Layout(block, caption, mark, reading)).ToList();
        var tables = new List<Layout>();
        for (var first = 0; first < pages.Count;)
        {
            var (table, count) = pages[first].Block.IsHeaderless ? (null, 1) : Longest(pages, first);
            if (table is not null)
                tables.Add(table);
            first += count;
        }
        return tables;
    }

    /// <summary>Whether its last line is one that ends a statement.</summary>
    private static bool IsClosed(Layout table) => table.LastItem switch
    {
        "total_equity_and_liabilities" or "total_assets" => table.Has("total_assets") && table.Has("total_equity_and_liabilities"),
        "net_profit" => table.Sources.Exists(source => Items.IsSurelyIncome(source.Item)),
        "net_cash_flow" => true,
        _ => false,
    };

    /// <summary>Whether further pages have given a statement the end that it lacked.</summary>
    private static bool Completes(Layout joined, Layout first)
    {
        bool Gains(string item) => joined.Has(item) && !first.Has(item);
        bool AddsUp(string total, params string[] parts) => parts.Append(total).Any(first.Has) && parts.Append(total).All(joined.Has)
            && joined.Sample.Mostly(row => Sample.Agree(joined.Written(total)![row], parts.Sum(part => joined.Written(part)![row])));

        if (Gains("total_equity_and_liabilities") || (Gains("total_assets") && joined.Has("total_equity_and_liabilities")))
            return AddsUp("total_assets", "total_equity_and_liabilities");
        if (Gains("total_assets"))
            return AddsUp("total_assets", "fixed_assets", "current_assets");
        if (first.Caption.Role == Role.CashFlow)
            return Gains("financing_cash_flow") || Gains("net_cash_flow");
        return Gains("net_profit") && (first.Has("sales") || first.Has("sales_and_equivalents"));
    }

    /// <summary>
    /// Whether a page on another sheet has lines of the same statement, and begins a side only where the other has ended.
    /// </summary>
    private static bool Follows(Layout joined, Layout table, Layout page)
    {
        var parts = joined.Sources.Select(source => Items.PartOf(source.Item)).Where(part => part != Part.Facts).Distinct().ToList();
        var isOneStatement = parts.Count == 1 || parts.TrueForAll(part => part is Part.Assets or Part.Claims);
        var hasEndedSide = table.LastItem is "total_assets" or "total_equity_and_liabilities";
        var beginsSide = page.Sources.Exists(source => Items.IsHead(source.Item));
        return isOneStatement && (hasEndedSide ? beginsSide : page.Caption.Role != Role.PartOfStatement);
    }

    private static bool MayGoOn(Layout table, Layout page)
    {
        var (own, next) = (table.Caption, page.Caption);
        var isSameKind = next.Role == own.Role || (!own.Role.NeverStandsIn() && next.Role is Role.Untitled or Role.PartOfStatement);
        var isSameHeader = page.Block.Sheet == table.Block.Sheet && page.Block.Titles.SequenceEqual(table.Block.Titles);
        var hasOwnSubject = next.HasOwnSubject && (next.Role == Role.Untitled || next.Number > 0)
            && !isSameHeader && !page.Block.IsHeaderless;
        var isSameOwner = (next.Scope == Consolidation.Unstated || next.Scope == own.Scope)
            && (next.Owner is null || next.Owner.Key == own.Owner?.Key);
        var (namesCompanies, pageNamesCompanies) = (table.Keys.Company >= 0, page.Keys.Company >= 0);
        return table.Block is { IsTall: true, Scattered: null } && page.Block.IsTall && table.Keys.Period >= 0 && !IsClosed(table)
            && isSameKind && !hasOwnSubject && (next.Hint.Length == 0 || next.Hint == own.Hint)
            && isSameOwner && namesCompanies == pageNamesCompanies && ColumnsOf(table).SequenceEqual(ColumnsOf(page));
    }

    private static IEnumerable<(string Company, string Period)> ColumnsOf(Layout table) => table.Block.Rows.Select(
        row => (table.Keys.Company < 0 ? "" : row[table.Keys.Company].Text, table.Keys.Period < 0 ? "" : row[table.Keys.Period].Text));

    private static SheetBlock Joined(SheetBlock table, Layout page)
    {
        var columns = table.Rows.Zip(page.Block.Rows).ToDictionary(pair => pair.First.Number, pair => pair.Second.Number);
        var place = new FurtherPage(page.Block.Sheet, columns, page.Block.Headings!);
        var lines = Enumerable.Range(0, page.Block.Labels.Count).Except([page.Keys.Period, page.Keys.Company, page.Keys.Name]).ToList();
        Label Placed(Label label) => label with { Page = place, Unit = label.Unit ?? table.Labels[^1].Unit };
        SheetRow Longer(SheetRow row, SheetRow rest) => row with { Cells = [.. row.Cells, .. lines.Select(line => rest[line])] };
        return table with
        {
            Labels = [.. table.Labels, .. lines.Select(line => Placed(page.Block.Labels[line]))],
            Rows = [.. table.Rows.Zip(page.Block.Rows, Longer)],
            BrokenLines = [.. table.BrokenLines, .. page.Block.BrokenLines],
            Warnings = [.. table.Warnings, .. page.Block.Warnings],
        };
    }

    /// <summary>
    /// The most pages, from one on, that make a table. On one sheet it is enough that they give no item twice; a page on another must
    /// lead to the statement's end.
    /// </summary>
    private (Layout Table, int Pages) Longest(List<Layout> pages, int first)
    {
        var (best, joined) = ((Table: pages[first], Pages: 1), pages[first]);
        for (var next = first + 1; next < Math.Min(pages.Count, first + MostPages) && MayGoOn(joined, pages[next]); next++)
        {
            var longer = new Layout(Joined(joined.Block, pages[next]), joined.Caption, mark, reading);
            var hasOwnUnit = pages[next].Block.Labels[^1].Unit is not null && joined.Block.Labels[^1].Unit is null;
            if (longer.RivalLines > joined.RivalLines + pages[next].RivalLines || hasOwnUnit)
                break;
            if (longer.Block.Sheets.Count() > 1 && !Follows(longer, joined, pages[next]))
                break;

            joined = longer;
            if (joined.Block.Sheets.Count() <= 1 || Completes(joined, best.Table))
                best = (joined, next - first + 1);
        }
        return best;
    }
}

namespace FinDsl.Statements.Tables;

/// <summary>Tells the user, once for a file, what was decided in reading its tables and what was left out.</summary>
internal sealed class TableNotes(string file, Reading reading)
{
    /// <exception cref="UnreadableException">Every table was passed over.</exception>
    public void Say(Account account, Selection selection)
    {
        var rejected = selection.Ledgers.SelectMany(ledger => ledger.Further).Where(table => table.Batch is null);
        List<Table> tables = [.. account.Read, .. selection.Unread, .. rejected];
        var hasSheets = selection.PassedOver.Keys.Concat(tables).Any(table => table.Block.Sheet is not null);
        var disputed = account.PassedOver.Find(group => group.Reason == Reason.Disputed).Names;
        if (tables.Count == 0)
            throw new UnreadableException(disputed is null ? Problems.NothingChosen(account, hasSheets) : Problems.Disputed(disputed));

        SayOfEach(tables);
        if (disputed is not null)
            Warn(Problems.Disputed(disputed));
        if (account.PassedOver.Find(group => group.Reason == Reason.UnclearUnit).Names is { } unclear)
            Warn(Problems.UnclearUnit(unclear));
        foreach (var (table, reason) in reading.Sheets.Count == 0 ? selection.TakenAnyway.DistinctBy(one => one.Reason) : [])
            reading.Report(Loss.None, table.Block.PlaceOf(file), Problems.TakenAnyway(reason));
        if (tables.SelectMany(table => table.Turned).Distinct().ToList() is { Count: > 0 } turned)
            Warn(Problems.TurnedRound(turned));
        WarnOfUnits(tables);
        WarnOfParts(tables.ConvertAll(table => table.Layout));

        var others = account with { PassedOver = account.PassedOver.FindAll(group => group.Reason > Reason.UnclearUnit) };
        if (reading.Accounts is { } hear)
            hear(account);
        else if (others.PassedOver.Count > 0)
            Warn(Problems.PassedOver(others, hasSheets));
        ListUnused(tables.ConvertAll(table => table.Layout));
    }

    /// <summary>Tables that share a header, or are pages of one, would each repeat its warning.</summary>
    private void SayOfEach(List<Table> tables)
    {
        var said = new HashSet<LocalText>();
        foreach (var table in tables)
        {
            var place = table.Block.PlaceOf(file);
            table.Block.BrokenLines.ForEach(line => reading.Report(Loss.Row, place with { Row = line.Number }, line.Fault!));
            foreach (var warning in table.Layout.Warnings.Where(said.Add))
                reading.Report(Loss.None, place, warning);
            foreach (var finding in table.Findings.Where(finding => finding.Loss != Loss.None || said.Add(finding.Message)))
                reading.Hear(finding);
        }
    }

    private void WarnOfUnits(List<Table> tables)
    {
        var stating = tables.Where(table => table.UnitSource == UnitSource.Stated).Select(table => table.Block.Sheet).ToHashSet();
        var borrowing = tables
            .Where(table => table is { UnitSource: UnitSource.Borrowed, Unit.Size: > 1 } && !stating.Contains(table.Block.Sheet));
        foreach (var table in borrowing.DistinctBy(table => table.Unit))
            reading.Report(Loss.None, table.Block.PlaceOf(file), Problems.BorrowedUnit(table.Unit!.Size));

        var units = tables.SelectMany(table => table.Units).ToList();
        if (units.Find(unit => unit?.Currency is not null) is { } foreign)
            Warn(Problems.ForeignCurrency(foreign.Currency!));
        if (reading.MixesUnits(file, states: units.Exists(unit => unit is { Size: > 1 }), isSilent: units.Contains(null)) is { } files)
            Warn(Problems.MixedUnits(files.Stated, files.Silent));
    }

    /// <summary>A balance sheet in one file and an income statement in another are most likely one company's.</summary>
    private void WarnOfParts(List<Layout> layouts)
    {
        if (reading.Overrides.Company is not null || layouts.Exists(layout => layout.Keys.Company >= 0 || layout.Keys.Period < 0))
            return;

        var items = layouts.SelectMany(layout => layout.Sources).Select(source => source.Item).ToList();
        var (hasAssets, hasIncome) = (items.Exists(item => item is "total_assets" or "current_assets"), items.Exists(Items.IsSurelyIncome));
        var hasOnePart = hasAssets != hasIncome;
        if (!hasOnePart || reading.Complements(file, isBalanceSheet: hasAssets) is not { } files)
            return;
        if (Path.GetFileNameWithoutExtension(files.BalanceSheet) != Path.GetFileNameWithoutExtension(files.Income))
            Warn(Problems.PartsOfOneCompany(files.BalanceSheet, files.Income));
    }

    private void ListUnused(List<Layout> layouts)
    {
        var given = layouts.SelectMany(layout => layout.Sources).Select(source => source.Item).ToHashSet();
        string? Nearest(string text) =>
            !reading.Knows(text) && reading.Schema.Labels.Nearest(text) is [not '(', ..] near && !given.Contains(near) ? near : null;
        var unused = layouts.SelectMany(layout => layout.Unused)
            .Select(text => string.Join(' ', text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries)))
            .Distinct().Select(text => new UnknownLabel(text, Nearest(text))).ToList();
        if (unused.Count > 0 && reading.UnknownLabels is { } hear)
            hear(file, unused);
        else if (unused.Count > 0)
            Warn(Problems.UnknownLabels(unused, layouts[0].Block.IsTall));
    }

    private void Warn(LocalText message) => reading.Report(Loss.None, new(file), message);
}

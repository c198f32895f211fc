namespace FinDsl.Statements.Tables;

/// <summary>The third step: which of a file's tables are read, as whose, and why the others are not.</summary>
internal sealed class Selection
{
    private readonly Reading _reading;

    /// <param name="tables">In the file's order.</param>
    /// <param name="cover">The unit that a sheet without tables states.</param>
    /// <param name="isOneSheet">Whether the file has one sheet, or one was asked for.</param>
    /// <param name="reading">The run.</param>
    public Selection(List<Table> tables, Unit? cover, bool isOneSheet, Reading reading)
    {
        _reading = reading;
        var candidates = SetAsideByTitle(tables, isOneSheet);
        var own = candidates.FindAll(table => !table.IsList);
        var statements = Statements(own);

        List<Table> witnesses = [.. tables.Where(table => !table.IsList && table.Role != Role.Peers)];
        var unclear = Units.Settle(witnesses, statements, cover).Intersect(own)
            .Where(table => statements.Contains(table) || table.ItemNames.Count == 0).ToList();
        unclear.ForEach(table => PassedOver[table] = Reason.UnclearUnit);

        new Gathering([.. statements.Except(unclear).Where(table => table.Batch is not null)], PassedOver).Ledgers().ForEach(Weigh);
        SettleDisputes();
        foreach (var table in own.Except(statements).Except(unclear))
            FillGapsWith(table);
        Lists = candidates.FindAll(table => table.IsList && Admits(table));
        Unread = statements.FindAll(table => table.Batch is null && IsWanted(table));

        foreach (var table in Ledgers.SelectMany(ledger => ledger.Tables))
            PassedOver.Remove(table);
    }

    /// <summary>One for each company.</summary>
    public List<Ledger> Ledgers { get; } = [];

    /// <summary>Whether the file has further companies, which could not be told apart.</summary>
    public bool HasDisputedCompanies { get; private set; }

    /// <summary>The tables whose rows merge by company and period.</summary>
    public List<Table> Lists { get; }

    /// <summary>The statements that were wanted, and of which every period was rejected.</summary>
    public List<Table> Unread { get; }

    public Dictionary<Table, Reason> PassedOver { get; } = [];

    /// <summary>The tables that are read although their titles speak against it, since there is nothing else.</summary>
    public List<(Table Table, Reason Reason)> TakenAnyway { get; } = [];

    private static Reason? ReasonAgainst(Table table) => table.Role switch
    {
        Role.Note => Reason.Note,
        Role.Forecast => Reason.Forecast,
        Role.Peers => Reason.Peers,
        Role.ChangesInEquity => Reason.ChangesInEquity,
        _ => IsOfShares(table) ? Reason.Shares : null,
    };

    /// <summary>In a vertical analysis the assets, or the sales, are 1 or 100 in every period.</summary>
    private static bool IsOfShares(Table table) => !table.Layout.IsClean && !table.IsList && table.ItemNames.Count > 2
        && (table.Layout.Written("total_assets") ?? table.Layout.Written("sales")) is { } whole
        && (whole.Length > 1 || table.Role == Role.Analysis) && whole.All(figure => figure is 1 or 100);

    /// <summary>Where no table can be a statement by its looks, any can.</summary>
    private static List<Table> Statements(List<Table> tables) =>
        tables.FindAll(table => table.Stands()) is { Count: > 0 } standing ? standing : tables;

    /// <summary>A sheet that was asked for by name, or a file's only one, is read if it has nothing better.</summary>
    private List<Table> SetAsideByTitle(List<Table> tables, bool isOneSheet)
    {
        foreach (var sheet in tables.GroupBy(table => table.Block.Sheet))
        {
            var isAskedFor = (isOneSheet || _reading.Sheets.Count > 0) && sheet.All(table => ReasonAgainst(table) is not null);
            foreach (var table in sheet)
            {
                if (ReasonAgainst(table) is not { } reason)
                    continue;
                if (isAskedFor && (reason != Reason.Note || tables.Count == 1 || _reading.Sheets.Count > 0))
                {
                    table.Role = Role.Untitled;
                    TakenAnyway.Add((table, reason));
                }
                else
                    PassedOver[table] = reason;
            }
        }
        return tables.FindAll(table => !PassedOver.ContainsKey(table));
    }

    /// <summary>Keeps a ledger as a company's, unless a fuller one is that company's already.</summary>
    private void Weigh(Ledger ledger)
    {
        // Changes and indices that name nobody are those of the company already found.
        var isAnalysis = ledger is { Id: null, Owner: null } && ledger.Tables.TrueForAll(table => table.Role == Role.Analysis);
        if (isAnalysis && Ledgers.Exists(other => !other.Tables.TrueForAll(table => table.Role == Role.Analysis)))
        {
            ledger.Tables.ForEach(table => PassedOver[table] = Reason.Shares);
            return;
        }

        var same = Ledgers.FindAll(other => !ledger.NamesOtherThan(other));
        var isWhole = ledger.Id is not null || (ledger.HasHeadOf(Part.Assets) && ledger.HasHeadOf(Part.Claims))
            || ledger.Tables.Exists(table => table.Role.IsStatement() && table.ItemNames.Exists(Items.IsHead));
        var isNamedApart = same.TrueForAll(other => other.Owner?.Key != ledger.Owner?.Key && Gathering.AreRivals(ledger, other))
            && (ledger.Owner is not null || (ledger.HasHeadOf(Part.Assets) && ledger.HasHeadOf(Part.Income)));
        bool IsAsGood() => ledger.IsAsGoodAs(Ledgers[^1]) && same.TrueForAll(other => Gathering.AreRivals(ledger, other));
        if (Ledgers.Count == 0 || (isNamedApart && isWhole) || IsAsGood())
        {
            Ledgers.Add(ledger);
            return;
        }

        var reason = isNamedApart || same.Count == 0 ? Reason.OtherCompany : ReasonAgainst(ledger, same[0]);
        foreach (var table in ledger.Tables.Where(table => reason != Reason.Untied || !PassedOver.ContainsKey(table)))
            PassedOver[table] = reason;
    }

    private static Reason ReasonAgainst(Ledger ledger, Ledger chosen)
    {
        if (ledger.Currency != chosen.Currency)
            return Reason.OtherCurrency;
        if (TableLink.ScaleOf(ledger.Figures, chosen.Figures) > 1 || TableLink.ScaleOf(chosen.Figures, ledger.Figures) > 1)
            return Reason.OtherUnit;
        return Gathering.AreRivals(ledger, chosen) ? Reason.Contradicts : Reason.Untied;
    }

    /// <summary>
    /// Ledgers that differ, and that no title tells apart, give no figures. Nor do any that <c>--company</c> would blend.
    /// </summary>
    private void SettleDisputes()
    {
        bool AreToldApart(Ledger a, Ledger b) => _reading.Overrides.Company is null
            ? a.NamesOtherThan(b) || a.Owner?.Key != b.Owner?.Key || a.Scope != b.Scope || a.HintsOtherThan(b)
            : (a.Id is not null && b.Id is not null) || !a.LinkTo(b).Contradicts;
        foreach (var ledger in Ledgers.FindAll(ledger => Ledgers.Exists(other => other != ledger && !AreToldApart(ledger, other))))
        {
            HasDisputedCompanies = true;
            Ledgers.Remove(ledger);
            ledger.Tables.ForEach(table => PassedOver[table] = Reason.Disputed);
        }
    }

    /// <summary>A table that is no statement needs a figure that ties it to one. Facts from outside the statements can have none.</summary>
    private void FillGapsWith(Table table)
    {
        var further = new Ledger(table);
        var ledgers = Ledgers.FindAll(ledger => ledger.MayJoin(further) && !ledger.LinkTo(further).Contradicts);
        var home = ledgers.Find(ledger => ledger.LinkTo(further).IsExact);
        if (home is null && (table.ItemNames.Count == 0 || table.Role == Role.Supplement) && ledgers.Count > 0)
        {
            var closest = ledgers.Max(further.ClosenessTo);
            home = ledgers.FindAll(ledger => further.ClosenessTo(ledger) == closest) is [var only] ? only : null;
        }

        if (home is not null)
            home.Further.Add(table);
        else if (table is { Id: not null, Batch: not null })
            Ledgers.Add(further);
        else
            PassedOver[table] = ledgers.Count > 0 || Ledgers.Count == 0 ? Reason.Untied : ReasonAgainst(further, Ledgers[0]);
    }

    private bool IsWanted(Table table)
    {
        bool IsLacking(Part part) => !Ledgers.Exists(ledger => ledger.HasHeadOf(part));
        return table.Role.IsStatement() || Ledgers.Count == 0 || table.ItemNames.Where(Items.IsHead).Select(Items.PartOf).Any(IsLacking);
    }

    /// <summary>Beside one company's statements, a smaller list of others is a note on them, unless it is in the clean form.</summary>
    private bool Admits(Table list)
    {
        if (list.IsVouched || list.ItemNames.Count == 0 || Ledgers is not [{ Id: null } ledger])
            return true;

        var column = list.Layout.Keys.Company;
        bool NamesOwner(SheetRow row) => column >= 0 && CompanyName.Of(row[column].Text).Key == ledger.Owner?.Key;
        var isNote = ledger.Weight > 2 * list.ItemNames.Count && !list.Block.Rows.Exists(NamesOwner);
        if (isNote)
            PassedOver[list] = Reason.OtherCompany;
        return !isNote;
    }
}

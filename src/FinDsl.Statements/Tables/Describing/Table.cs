namespace FinDsl.Statements.Tables;

/// <summary>How a table's unit is known.</summary>
internal enum UnitSource
{
    /// <summary>It is not, and amounts are taken as złoty.</summary>
    None,
    Stated,

    /// <summary>It shares figures with a table whose unit is known.</summary>
    Matched,

    /// <summary>The company's other statements, or the workbook's cover, state it.</summary>
    Borrowed,
}

/// <summary>The second step: what a table is, whose it is, its periods, its unit and its figures.</summary>
internal sealed class Table
{
    private const int FewestItemsOfStatement = 3;
    private const int MostParts = 6;

    private readonly string _file;
    private readonly DecimalMark _mark;
    private readonly Reading _reading;

    public Table(string file, Layout layout, bool isAlone, DecimalMark mark, Reading reading)
    {
        (_file, Layout, _mark, _reading) = (file, layout, mark, reading);
        ItemNames = [.. layout.Sources.Select(source => source.Item).Where(item => Items.PartOf(item) != Part.Facts)];
        var ids = Block.IsTall && layout.Keys.Company >= 0 ? CompaniesNamed() : [];
        Id = ids is [{ Length: > 0 } id] ? id : null;
        Role = IsNumberedNote() ? Role.Note : Caption.Role;
        var hasManyCompanies = Block.IsTall ? ids.Count > 0 && Id is null : IsWideList(isAlone) && (isAlone || !IsStanding);
        IsList = Block.Rest is not null || Block.Scattered is not null || hasManyCompanies;
        if (!IsList)
            Read(null, UnitSource.None);
    }

    public Layout Layout { get; }

    public SheetBlock Block => Layout.Block;

    public Caption Caption => Layout.Caption;

    public Role Role { get; set; }

    /// <summary>Whether the user stands behind it, by naming its sheet, its company or its items as the clean form does.</summary>
    public bool IsVouched => Layout.IsClean || Id is not null || (_reading.Sheets.Count > 1 && Caption.IsFirstOnSheet);

    /// <summary>Whether it has rows for many companies, or for companies by their ids. Such rows merge by company and period.</summary>
    public bool IsList { get; }

    /// <summary>Whether it is one company's questionnaire with no period, which holds for all of that company's.</summary>
    public bool IsStanding => Layout is { IsQuestionnaire: true, Keys.Period: < 0, Block.Rows.Count: 1 }
        && (Block.IsTall || Layout.Keys.Company < 0);

    /// <summary>The id of its one company, where a row or a column gives that.</summary>
    public string? Id { get; }

    /// <summary>The items of the statements that it has lines for.</summary>
    public List<string> ItemNames { get; }

    /// <summary>Null where it has no amounts, or their unit is not known.</summary>
    public Unit? Unit { get; private set; }

    public UnitSource UnitSource { get; private set; }

    /// <summary>The unit of each of its lines of amounts; null where none is known.</summary>
    public IReadOnlyCollection<Unit?> Units { get; private set; } = [];

    public bool LacksUnit => Units.Count > 0 && Unit is null;

    /// <summary>Its statements, with every item. Null for a list, and where all were rejected.</summary>
    public StatementBatch? Batch { get; private set; }

    public FigureSet Figures { get; private set; } = new();

    /// <summary>What was found in reading it. Nobody needs to hear of it unless the table is used.</summary>
    public List<Finding> Findings { get; } = [];

    /// <summary>The items whose signs were turned round.</summary>
    public IReadOnlyList<string> Turned { get; private set; } = [];

    /// <summary>Whether it can be a statement in its own right, and not only fill the gaps of another.</summary>
    public bool Stands()
    {
        if (ItemNames.Count == 0 || Role == Role.Supplement)
            return false;
        if (Role.IsStatement() || IsVouched)
            return true;
        return ItemNames.Exists(Items.IsHead)
            ? !Caption.HasOwnSubject || Role != Role.Untitled || ItemNames.Count >= FewestItemsOfStatement
            : !Caption.HasOwnSubject && Caption.Hint.Length == 0;
    }

    /// <summary>Reads its figures, with a unit for the amounts that have none.</summary>
    public void Read(Unit? unstated, UnitSource source)
    {
        Findings.Clear();
        var reading = _reading with { Models = null, Hear = Findings.Add };
        var batches = new BlockReader(Layout, Open(unstated, source, reading), reading).Batches().ToList();
        Batch = batches.Count == 0 ? null : Merger.Merge(batches, reading);
        Figures = Batch is null ? new() : FigureSet.Of(Batch.Table, Unit?.Size ?? 1);
    }

    /// <summary>The reader of a list's rows.</summary>
    public RowReader Open(Unit? unitOfFile) =>
        Open(Block.Labels.Any(label => label.Unit is not null) ? null : unitOfFile, UnitSource.Borrowed, _reading);

    /// <summary>Without a column of companies, a table is one company's statements only if it has a row for each period.</summary>
    private bool IsWideList(bool isAlone) => Layout.Keys.Company >= 0 || Layout.Keys.Period < 0 || ItemNames.Count == 0
        || (isAlone && Layout.IsClean) || Block.Rows.DistinctBy(PeriodOf).Count() < Block.Rows.Count;

    private (string Period, string Quarter) PeriodOf(SheetRow row) =>
        (row[Layout.Keys.Period].Text, Layout.Keys.Quarter < 0 ? "" : row[Layout.Keys.Quarter].Text);

    private List<string> CompaniesNamed() => [.. Block.Rows.Select(row => row[Layout.Keys.Company].Text).Distinct()];

    /// <summary>An analyst numbers the parts of the statements too, but has only a few.</summary>
    private bool IsNumberedNote() => !Layout.IsClean && Caption.Role is Role.Untitled or Role.PartOfStatement
        && ItemNames.Count(Items.IsHead) < FewestItemsOfStatement
        && (Caption.Number > MostParts || (Caption is { Number: > 0, Role: Role.Untitled } && ItemNames.Count > 0));

    private RowReader Open(Unit? unstated, UnitSource source, Reading reading)
    {
        // Where a format hides thousands, what is stored is in złoty.
        var hidesThousands = Block.Rows.Exists(row => Array.Exists(row.Cells, cell => cell.HiddenThousands > 0));
        var rows = new RowReader(_file, Layout, hidesThousands ? new(1) : unstated, _mark, reading, keepsClues: !IsList);
        (Units, Turned) = (rows.Units, rows.Turned);
        Unit = Units.OfType<Unit>().MaxBy(unit => unit.Size);
        UnitSource = Unit is null ? UnitSource.None : Unit == unstated && reading.Unit is null ? source : UnitSource.Stated;
        return rows;
    }
}

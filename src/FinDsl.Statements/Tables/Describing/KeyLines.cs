namespace FinDsl.Statements.Tables;

/// <summary>The lines of a block that say whose a statement is, for when, and in what unit. One that the block lacks is -1.</summary>
internal sealed class KeyLines
{
    private readonly SheetBlock _block;
    private readonly Sample _sample;
    private readonly List<Claim> _claims;
    private readonly HashSet<int> _understood;
    private readonly Reading _reading;

    public KeyLines(SheetBlock block, Sample sample, List<Claim> claims, HashSet<int> understood, Reading reading)
    {
        (_block, _sample, _understood, _reading) = (block, sample, understood, reading);

        // Exports head the column of FY, Q1 and Q2 "period", and have the year in another.
        var quarter = claims.Find(claim => claim.Name is KeyColumns.Period or KeyColumns.Year && HoldsQuarters(claim.Line));
        _claims = claims.FindAll(claim => claim != quarter);

        Name = Find(KeyColumns.Name, KeyColumns.Firm);
        Period = Find(KeyColumns.Period, KeyColumns.Year) is >= 0 and var period ? period : PeriodByContent();
        Company = Find(KeyColumns.Company, KeyColumns.Id, KeyColumns.TaxNumber) is >= 0 and var company ? company : CompanyByContent();
        Quarter = quarter?.Line ?? (Period < 0 ? -1 : Spare(KeyColumns.IsQuarter).FirstOrDefault(-1));
        Pkd = Find(KeyColumns.Pkd);
        Outcome = reading.Outcome is null ? -1 : Find(reading.Outcome);
        Units = [.. Spare(KeyColumns.IsUnit).Where(line => Mostly(line, cell => Unit.InCell(cell.Text) is not null))];
        Categories = [.. reading.Schema.Categories.Where(category => !reading.Overrides.Covers(category.Name))
            .Select(category => (Line: Find(category.Name), category)).Where(column => column.Line >= 0)];
        NamesCompaniesOnce = HasCompaniesOnce();
    }

    public int Company { get; }

    public int Name { get; }

    public int Period { get; }

    public int Quarter { get; }

    public int Pkd { get; }

    public int Outcome { get; }

    /// <summary>The lines that give each statement's unit or currency.</summary>
    public int[] Units { get; }

    public List<(int Line, CategoryInfo Category)> Categories { get; }

    /// <summary>Whether a company is named only in its first row, as where its cell is merged over its years.</summary>
    public bool NamesCompaniesOnce { get; }

    /// <summary>The pairs of lines that both give a key. The first of each is used.</summary>
    public List<(Claim First, Claim Second)> Rivals { get; } = [];

    public int[] All => [Company, Name, Period, Quarter, Pkd, Outcome, .. Units, .. Categories.Select(column => column.Line)];

    private static bool IsPeriod(Cell cell) =>
        PeriodText.Parse(cell.Text) is { Period.Year: null or (> 1950 and < 2100) } || SlashDates.IsOne(cell.Text);

    private bool Mostly(int line, Func<Cell, bool> test) =>
        _sample.Mostly(row => _block.Rows[row][line] is { IsBlank: false } cell ? test(cell) : null);

    private bool HoldsQuarters(int line) => Mostly(line, cell => !cell.IsNumeric && cell.Text.Length < 10 && QuarterText.IsOne(cell.Text));

    private IEnumerable<int> Spare(Func<string, bool> isHeading) => Enumerable.Range(0, _block.Labels.Count)
        .Where(line => line != Period && !_understood.Contains(line) && isHeading(_block.Labels[line].Text));

    private int Find(params string[] names)
    {
        var found = names.Select(name => _claims.Where(claim => claim.Name == name).OrderBy(claim => claim.Rank).ToList())
            .OrderBy(same => same is not [{ Rank: Rank.Mapped }, ..]).FirstOrDefault(same => same.Count > 0);
        if (found is [var first, var second, ..] && first.Rank == second.Rank
            && first.Name is not (KeyColumns.TaxNumber or KeyColumns.Firm))
            Rivals.Add((first, second));
        return found?[0].Line ?? -1;
    }

    /// <summary>An unlabelled first column, or one called "date", is told by what it holds.</summary>
    private int PeriodByContent()
    {
        bool MayDate(int line) => _block.IsTall
            ? LabelKey.Of(_block.Labels[line].Text).Length > 0 && KeyColumns.IsDate(_block.Labels[line].Text)
            : line == 0 || KeyColumns.IsDate(_block.Labels[line].Text);
        bool IsFree(int line) => !_understood.Contains(line) || _block.Labels[line].Text == PeriodYear.Name;
        return Enumerable.Range(0, _block.Labels.Count).FirstOrDefault(line => IsFree(line) && MayDate(line) && Mostly(line, IsPeriod), -1);
    }

    private int CompanyByContent()
    {
        var isOneName = Name >= 0 && _block.IsTall && _block.Rows.DistinctBy(row => row[Name].Text).Count() == 1;
        if (Name >= 0 && !isOneName && (Period >= 0 || _block.Labels[Name].Text != KeyColumns.Name))
            return Name;

        bool IsName(Cell cell) => cell.IsWords && !_reading.Knows(cell.Text) && PeriodText.Within(cell.Text) is null;
        bool MayName(int line) => (line == 0 && _block.Labels[0].Text.Length == 0) || KeyColumns.IsCode(_block.Labels[line].Text);
        return Enumerable.Range(0, _block.IsTall ? 0 : _block.Labels.Count)
            .FirstOrDefault(line => line != Period && MayName(line) && _sample.Mostly(row => IsName(_block.Rows[row][line])), -1);
    }

    private bool HasCompaniesOnce()
    {
        if (_block.IsTall || Company < 0 || Period < 0 || _block.Rows is [] || _block.Rows[0][Company].IsBlank)
            return false;

        // A name that was merely forgotten is rare in its table, or its row has the period of the row above.
        var rows = _block.Rows.Take(_sample.Count).Where(row => !row[Period].IsBlank).ToList();
        var unnamed = Enumerable.Range(0, rows.Count).Where(at => rows[at][Company].IsBlank).ToList();
        return unnamed.Count * 3 > rows.Count && rows.DistinctBy(row => row[Company].Text).Count() == rows.Count - unnamed.Count + 1
            && unnamed.TrueForAll(
                at => at > 0 && rows[at][Period].Text != rows[at - 1][Period].Text && (Name < 0 || rows[at][Name].IsBlank));
    }
}

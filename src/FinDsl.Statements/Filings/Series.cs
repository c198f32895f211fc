namespace FinDsl.Statements.Filings;

/// <summary>Turns all the filings of a reading into rows, so that each company has one statement for each period.</summary>
internal sealed class Series
{
    private readonly IReadOnlyList<Filing> _filings;
    private readonly Reading _reading;
    private readonly string[] _companies;
    private readonly bool[] _givesYear;

    /// <summary>The period of each filing's earlier column; null where that gets no row.</summary>
    private readonly Period?[] _periodsBefore;

    public Series(IReadOnlyList<Filing> filings, Reading reading)
    {
        (_filings, _reading) = (filings, reading);
        _companies = reading.Overrides.Company is { } company ? [.. Enumerable.Repeat(company, filings.Count)] : Companies.Of(filings);
        (_givesYear, _periodsBefore) = (new bool[filings.Count], new Period?[filings.Count]);

        var firsts = new Dictionary<string, Filing>();
        for (var index = 0; index < filings.Count; index++)
        {
            var (filing, key) = (filings[index], $"{_companies[index]} {Period.Ending(filings[index].End)}");
            _givesYear[index] = firsts.TryAdd(key, filing);
            if (!_givesYear[index])
                Compare(key, firsts[key], filing);
        }
        NameEarlierPeriods();
    }

    /// <summary>The rows of some consecutive filings, each one's earlier year first. There may be none.</summary>
    public StatementBatch Batch(int start, int end)
    {
        var rows = new List<FiledYear>();
        var hasReports = false;
        for (var index = start; index < end; index++)
        {
            var filing = _filings[index];
            hasReports |= filing.Filer.Lei is not null;
            if (_periodsBefore[index] is { } before)
                rows.Add(new(filing, _companies[index], before, filing.YearBefore!));
            if (_givesYear[index])
                rows.Add(new(filing, _companies[index], Period.Ending(filing.End), filing.Year));
        }

        var table = new StatementTable(rows.Count) { HasCheckedCategories = true };
        var batch = new StatementBatch(table, rows.ConvertAll(row => new Place(row.Filing.File)), new string?[rows.Count])
        {
            Origins = _reading.TracksOrigins ? new() : null,
            Comparatives = new bool[rows.Count],
        };
        for (var row = 0; row < rows.Count; row++)
            Describe(batch, row, rows[row]);
        for (var item = 0; item < Forms.Items.Count; item++)
        {
            if (_reading.Keeps(Forms.Items[item]) && (hasReports || !Forms.IsIfrsOnly(Forms.Items[item])))
                Fill(batch, item, rows);
        }
        return batch;
    }

    /// <summary>A company's own filing for a period wins over the next one's earlier column.</summary>
    private void NameEarlierPeriods()
    {
        var kept = Enumerable.Range(0, _filings.Count).Where(index => _givesYear[index]);
        foreach (var company in kept.GroupBy(index => _companies[index]))
        {
            var periods = new EarlierPeriods();
            foreach (var index in company)
            {
                periods.AddOwn(_filings[index]);
                CompareCurrencies(_filings[company.First()], _filings[index]);
            }

            var shown = new List<int>();
            foreach (var index in company)
            {
                if (_filings[index].YearBefore is not null && periods.TryAddEarlier(_filings[index]))
                    shown.Add(index);
            }
            foreach (var index in shown)
                _periodsBefore[index] = periods.PeriodBefore(_filings[index]);
        }
    }

    private void CompareCurrencies(Filing first, Filing other)
    {
        if (first.Currency != other.Currency)
            _reading.Report(Loss.None, new(other.File), FilingProblems.TwoCurrencies(other.Currency, first.Currency, first.File));
    }

    private void Describe(StatementBatch batch, int index, FiledYear row)
    {
        var (file, filer) = (row.Filing.File, row.Filing.Filer);
        batch.Table.SetKey(index, row.Company, row.Period);
        (batch.Names![index], batch.Comparatives![index]) = (filer.Name, row.Figures != row.Filing.Year);
        if (filer.FinanceConcept is { } concept)
        {
            batch.Table.SetCategory(index, CategoryInfo.Sector, "finance");
            batch.Origins?[index, CategoryInfo.Sector] = new(file, Label: concept);
        }
        if (filer.Pkd is null)
            return;
        batch.Table.SetCategory(index, CategoryInfo.Sector, Pkd.SectorOf(filer.Pkd));
        if (_reading.KeepsSections)
            batch.Table.SetCategory(index, Pkd.SectionCategory, Pkd.SectionOf(filer.Pkd));
        batch.Origins?[index, CategoryInfo.Sector] = new(file, Label: $"KodPKD {filer.Pkd}");
    }

    private static void Fill(StatementBatch batch, int item, List<FiledYear> rows)
    {
        var name = Forms.Items[item];
        var column = batch.Table.Column(name);
        for (var row = 0; row < rows.Count; row++)
        {
            column[row] = rows[row].Figures.Values[item];
            batch.Origins?[row, name] = rows[row].Figures.Origins![item];
        }
    }

    /// <summary>
    /// A second copy of a filing is dropped in silence. One that differs, such as a correction or the group's statement, is left
    /// out whole, since a blend of the two would be nobody's statement.
    /// </summary>
    private void Compare(string statement, Filing first, Filing second)
    {
        var (kept, other) = (first.Year.Values, second.Year.Values);
        var item = kept.AsSpan().CommonPrefixLength(other, EqualityComparer<double>.Default);
        if (item == kept.Length)
            return;
        var message = FilingProblems.Rival(statement, first.File, Forms.Items[item], kept[item], other[item]);
        _reading.Report(Loss.File, new(second.File), message);
    }

    private sealed record FiledYear(Filing Filing, string Company, Period Period, YearFigures Figures);
}

using FinDsl.Statements.Filings.Xml;

namespace FinDsl.Statements.Filings;

/// <summary>Reads one filing, from its root element to that element's end.</summary>
internal sealed class FilingReader
{
    private const string Thousands = "WTys";
    private const string Zloty = "WZlotych";

    private readonly XmlScanner _xml;
    private readonly string _root;
    private readonly Introduction _introduction = new();
    private readonly List<LocalText> _warnings = [];
    private FiledStatement? _balanceSheet;
    private FiledStatement? _income;
    private FiledStatement? _cashFlow;

    private FilingReader(XmlScanner xml) => (_xml, _root) = (xml, xml.NameText);

    private bool IsConsolidated => _root.StartsWith("Skons", StringComparison.Ordinal);

    public static bool IsRoot(string name) => WithoutUnit(name)
        is "JednostkaInna" or "JednostkaMala" or "JednostkaMikro" or "JednostkaOp" or "SkonsolidowanaJednostkaInna";

    public static Filing Read(XmlScanner xml, string file, bool tracksOrigins)
    {
        var reader = new FilingReader(xml);
        while (xml.NextChild())
            reader.ReadPart(xml.NameText);
        return reader.ToFiling(file, tracksOrigins);
    }

    private static string WithoutUnit(string name) => Before(Thousands, Before(Zloty, name));

    private static string Before(string ending, string name) =>
        name.IndexOf(ending, StringComparison.Ordinal) is > 0 and var at ? name[..at] : name;

    private void ReadPart(string name)
    {
        bool Is(string part) => name.StartsWith(part, StringComparison.Ordinal);

        if (Is("Naglowek"))
            _introduction.ReadHeader(_xml);
        else if (Is("Wprowadzenie") || Is("InformacjeOgolne"))
            _introduction.Read(_xml, EntityOf(name));
        else if (Is("Bilans"))
            ReadSection(ref _balanceSheet, "Bilans", EntityOf(name));
        else if (Is("RZiS"))
            ReadIncome(EntityOf(name));
        else if (Is("RachPrzeplywow"))
            ReadCashFlow();
        else
            _xml.Skip();
    }

    /// <summary>Each part names its own form, since a small entity may use the full one for any of them.</summary>
    private string EntityOf(string part) => IsConsolidated ? "Skons"
        : part.IndexOf("Jednostka", StringComparison.Ordinal) is > 0 and var at ? WithoutUnit(part[(at + "Jednostka".Length)..])
        : part.StartsWith("InformacjeOgolne", StringComparison.Ordinal) ? "Mikro"
        : "Inna";

    private void ReadIncome(string entity)
    {
        if (entity is "Mikro" or "Op")
            ReadSection(ref _income, "RZiS", entity);
        else
            ReadVariants(ref _income, "RZiS", entity + ".");
    }

    private void ReadCashFlow() => ReadVariants(ref _cashFlow, "Przeplywy", IsConsolidated ? "Skons." : "");

    /// <summary>Reads a statement whose lines are under an element for its variant, such as RZiSPor.</summary>
    private void ReadVariants(ref FiledStatement? section, string statement, string prefix)
    {
        while (_xml.NextChild())
        {
            var name = _xml.NameText;
            if (name.StartsWith(statement, StringComparison.Ordinal))
                ReadSection(ref section, statement, prefix + WithoutUnit(name[statement.Length..]));
            else
                _xml.Skip();
        }
    }

    private void ReadSection(ref FiledStatement? section, string statement, string column)
    {
        var name = _xml.NameText;
        if (Forms.Find(statement, column) is not { } form)
        {
            if (statement != "Przeplywy")
                throw _xml.Damaged(FilingProblems.UnknownForm(name));
            _warnings.Add(FilingProblems.UnknownCashFlow(name));
            _xml.Skip();
            return;
        }

        if (column == "Mikro" && !_warnings.Contains(FilingProblems.Micro))
            _warnings.Add(FilingProblems.Micro);

        // Some programs also write the variant that the company does not use, with zeros.
        var read = FiledStatement.Read(_xml, form);
        if (section is null or { Year.IsAllZeros: true, YearBefore.IsAllZeros: true })
            section = read ?? section;
        else if (read is { Year.IsAllZeros: false })
            throw _xml.Damaged(FilingProblems.Repeated(statement));
    }

    private Filing ToFiling(string file, bool tracksOrigins)
    {
        if (_balanceSheet is null)
            throw new UnreadableException(FilingProblems.NoBalanceSheet);
        var (start, end) = Period();
        var unit = Unit();
        Review();

        var year = ToFigures(section => section.Year);
        year.Set(Forms.PeriodDays, (end - start)?.Days + 1, file, "OkresOd, OkresDo");
        year.Set(Forms.GoingConcernThreat, _introduction.Threat, file, _introduction.ConcernPoint);
        if (_introduction.Employment is { } employment)
            year.Set(Forms.Employees, employment.Employees, file, employment.Point);
        var hasYearBefore = !_balanceSheet.YearBefore.IsAllZeros || _income is { YearBefore.IsAllZeros: false }
            || _cashFlow is { YearBefore.IsAllZeros: false };
        var yearBefore = hasYearBefore ? ToFigures(section => section.YearBefore) : null;
        return new(file, _introduction.Filer, start, end, year, yearBefore, _warnings);

        YearFigures ToFigures(Func<FiledStatement, Amounts> column)
        {
            var figures = new YearFigures(tracksOrigins);
            foreach (var section in (FiledStatement?[])[_balanceSheet, _income, _cashFlow])
            {
                if (section is not null)
                    column(section).CopyTo(figures, unit, file);
            }
            figures.Set(Forms.RoundingUnit, unit, file, _root);
            return figures;
        }
    }

    private (DateTime? Start, DateTime End) Period()
    {
        var (header, stated) = (_introduction.HeaderPeriod, _introduction.StatedPeriod);
        var end = header.End ?? stated.End ?? throw new UnreadableException(FilingProblems.NoPeriod);
        if (stated.End is { } other && other != end)
            _warnings.Add(FilingProblems.TwoPeriods(FinDsl.Period.Ending(end), FinDsl.Period.Ending(other)));

        // A header that repeats the last day as the first gives way to the introduction.
        var start = header.Start < end ? header.Start : stated.Start ?? header.Start;
        return (start <= end ? start : null, end);
    }

    private int Unit()
    {
        var (byRoot, byCode) = (_root.Contains(Thousands), _introduction.Code?.Contains(Thousands));
        if (byRoot && byCode == false)
            _warnings.Add(FilingProblems.TwoUnits);
        if (_root.Contains(Zloty) && byCode == true)
            _warnings.Add(FilingProblems.ThousandsInHeaderOnly);
        return byRoot || byCode == true ? 1000 : 1;
    }

    /// <summary>Turns negative costs round, tells blanks from zeros, and notes what is odd about the statements.</summary>
    private void Review()
    {
        if (TurnNegativeCosts(_income))
            _warnings.Add(FilingProblems.NegativeCosts);
        if (TurnNegativeCosts(_cashFlow))
            _warnings.Add(FilingProblems.NegativeOutflows);
        ReviewBlanks();

        if (_income is null)
            _warnings.Add(FilingProblems.NoIncomeStatement);
        else if (_income.Year.WrongSubtotal() is { } subtotal)
            _warnings.Add(FilingProblems.DoesNotAddUp(subtotal));
        if (_cashFlow is { Year: { IsAllZeros: true, IsEmpty: false } } && _income is { Year.IsAllZeros: false })
            _warnings.Add(FilingProblems.BlankCashFlow);
    }

    /// <summary>Whether either year had any.</summary>
    private static bool TurnNegativeCosts(FiledStatement? statement)
    {
        if (statement is null)
            return false;
        var (inYear, inYearBefore) = (statement.Year.TurnNegativeCosts(), statement.YearBefore.TurnNegativeCosts());
        return inYear || inYearBefore;
    }

    private void ReviewBlanks()
    {
        var columns = new List<Amounts>();
        foreach (var section in (FiledStatement?[])[_balanceSheet, _income, _cashFlow])
        {
            if (section is not null)
                columns.Add(section.Year);

            // A company in its first year has no earlier column, which is no fault.
            if (section is { YearBefore.IsEmpty: false })
                columns.Add(section.YearBefore);
        }
        columns.ForEach(BlankSubtotals.Forget);

        Report(LineState.Empty, FilingProblems.EmptyAmounts);
        Report(LineState.Summed, FilingProblems.SummedHeadings);
        Report(LineState.Contradicted, FilingProblems.FalseZeros);

        void Report(LineState state, Func<List<FiledPlace>, LocalText> wording)
        {
            var places = new List<FiledPlace>();
            foreach (var column in columns)
                places.AddRange(column.LinesThatAre(state));
            if (places.Count > 0)
                _warnings.Add(wording(places));
        }
    }
}

using FinDsl.Statements.Tables;

namespace FinDsl.Statements.Filings.Esef;

/// <summary>Makes a filing of the tags in a report's files.</summary>
internal sealed class EsefReport
{
    private readonly IReadOnlyList<TaggedDocument> _documents;
    private readonly string _file;
    private readonly bool _tracksOrigins;
    private readonly Dictionary<string, FactContext> _contexts;
    private readonly Dictionary<string, string?> _currencies;
    private readonly List<LocalText> _warnings = [];

    private EsefReport(IReadOnlyList<TaggedDocument> documents, bool tracksOrigins)
    {
        (_documents, _tracksOrigins) = (documents, tracksOrigins);
        _file = documents.MaxBy(document => document.Facts.Count)!.File;
        _contexts = documents.SelectMany(document => document.Contexts).DistinctBy(context => context.Key).ToDictionary();
        _currencies = documents.SelectMany(document => document.Currencies).DistinctBy(unit => unit.Key).ToDictionary();
    }

    public static Filing Read(IReadOnlyList<TaggedDocument> documents, bool tracksOrigins) =>
        new EsefReport(documents, tracksOrigins).ToFiling();

    /// <summary>The auditor's report and the board's letter come as such pages. Under a filing's name one is a failed download.</summary>
    public static UnreadableException Untagged(string file) =>
        new(FilingProblems.WebPage) { IsForeign = true, IsCompanion = !file.EndsWith(".xml", StringComparison.OrdinalIgnoreCase) };

    private Filing ToFiling()
    {
        var amounts = Amounts();
        var lei = KeepCommonest(amounts, fact => _contexts[fact.Context].Entity, EsefProblems.OtherEntities);
        var currency = KeepCommonest(amounts, fact => _currencies[fact.Unit]!, EsefProblems.OtherCurrencies);
        if (currency != Filing.Zloty)
            _warnings.Add(Problems.ForeignCurrency(currency));

        var dated = _contexts.Values.Select(context => context.Period).OfType<FactPeriod>();
        var periods = new ReportPeriods(amounts.ToLookup(fact => _contexts[fact.Context].Period!), dated, DeclaredPeriod());
        var (own, earlier) = (periods.Own, periods.Earlier);
        var column = new ReportColumn(periods.FactsOf(own));
        var year = FiguresOf(column, own, currency);
        var before = earlier is null ? null : new ReportColumn(periods.FactsOf(earlier));
        var yearBefore = before is not null && before.Facts.Exists(fact => fact.Value != 0) ? FiguresOf(before, earlier!, currency) : null;
        Review(column, own);

        var filer = new Filer(Name())
        {
            Lei = lei.Length > 0 ? lei : _file,
            FinanceConcept = column.Has("current_assets") ? null : Concepts.OfFinance.FirstOrDefault(column.Has),
        };
        return new(_file, filer, own.Flows?.Start, own.End, year, yearBefore, [.. _warnings.Distinct()])
        {
            EndBefore = earlier?.End,
            Currency = currency,
        };
    }

    /// <summary>The facts that are money, have a date and have no dimension.</summary>
    private List<TaggedFact> Amounts()
    {
        var facts = _documents.SelectMany(document => document.Facts).ToList();
        var placed = facts.ToLookup(IsPlaced);
        var money = placed[true].Where(fact => _currencies[fact.Unit] is not null).ToList();
        var amounts = money.FindAll(fact => !_contexts[fact.Context].HasDimensions);

        // An excerpt may lack some contexts, and one page of a report in several files may lack them all.
        if (placed[false].FirstOrDefault(MakesItem) is { } lost)
        {
            if (!amounts.Exists(MakesItem))
                throw new UnreadableException(EsefProblems.NoContext(lost)) { File = lost.File, Line = lost.Line };
            _warnings.Add(EsefProblems.Unplaced([.. placed[false].Where(MakesItem)]));
        }
        if (!amounts.Exists(MakesItem))
            throw new UnreadableException(money.Exists(MakesItem) ? EsefProblems.OnlyDimensions : EsefProblems.NoFigures);
        return amounts;
    }

    private bool IsPlaced(TaggedFact fact) =>
        _contexts.GetValueOrDefault(fact.Context)?.Period is not null && _currencies.ContainsKey(fact.Unit);

    private static bool MakesItem(TaggedFact fact) => Concepts.Used.Contains(fact.Concept);

    /// <summary>Leaves only the facts of the entity or the currency that most have. Złoty wins a tie.</summary>
    private string KeepCommonest(List<TaggedFact> facts, Func<TaggedFact, string> keyOf, Func<string, string[], LocalText> warning)
    {
        var groups = facts.Where(MakesItem).GroupBy(keyOf).ToList();
        var kept = groups.MaxBy(same => (same.Count(), same.Key == Filing.Zloty))!.Key;
        if (groups.Count > 1)
            _warnings.Add(warning(kept, [.. groups.Select(same => same.Key).Where(key => key != kept)]));
        facts.RemoveAll(fact => keyOf(fact) != kept);
        return kept;
    }

    private FactPeriod? DeclaredPeriod() => _documents.SelectMany(document => document.Texts)
        .GroupBy(texts => _contexts.GetValueOrDefault(texts.Key)?.Period, texts => texts.Value)
        .Where(same => same.Key?.Start is not null)
        .MaxBy(same => same.Sum())?.Key;

    private string? Name() => _documents
        .Select(document => string.Join(' ', (document.Name ?? "").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)))
        .FirstOrDefault(name => name.Length > 0);

    private YearFigures FiguresOf(ReportColumn column, ReportPeriod period, string currency)
    {
        var end = Period.Ending(period.End);
        if (column.Facts.FindAll(fact => fact.Value is null && fact.IsIfrs) is [_, ..] unreadable)
            _warnings.Add(EsefProblems.NotNumbers(end, unreadable));
        if (column.Conflicts.Count > 0)
            _warnings.Add(EsefProblems.Conflicts(end, column.Conflicts));

        var signs = new CostSigns(column);
        if (signs.Turned.Count > 0)
            _warnings.Add(EsefProblems.TurnedCosts(signs.Turned));
        if (signs.Doubtful.Count > 0)
            _warnings.Add(EsefProblems.DoubtfulCosts(end, signs.Doubtful));
        _warnings.AddRange(signs.OppositeTotals.Select(total => EsefProblems.OppositeTotal(end, total)));

        var figures = column.ToFigures(currency, _tracksOrigins);
        figures.Set(Forms.PeriodDays, period.Flows?.Days, _file, "startDate, endDate");
        figures.Set(Forms.RoundingUnit, (double)column.RoundingUnit, _file, "decimals");
        return figures;
    }

    private void Review(ReportColumn column, ReportPeriod period)
    {
        if (period.Balance is null)
            _warnings.Add(EsefProblems.NoBalanceSheet);
        if (period.Flows is null)
            _warnings.Add(FilingProblems.NoIncomeStatement);
        if (column["ProfitLossAttributableToNoncontrollingInterests"] is not (null or 0)
            && column.Has("Equity") && !column.Has("minority_interest"))
            _warnings.Add(EsefProblems.UntaggedMinority);
        if (column.Facts.Where(fact => !fact.IsIfrs).Select(fact => fact.Concept.TrimStart(':')).Distinct().ToList() is [_, ..] own)
            _warnings.Add(EsefProblems.OwnConcepts(own));
    }
}

using FinDsl.Statements.Filings;

namespace FinDsl.Statements.Tables;

/// <summary>A period, as far as is needed to compare two tables. A balance is that of a day, so it always counts as a year's.</summary>
internal readonly record struct PeriodKey(int Year, int Month, int Months);

/// <summary>One company's amounts by period and item, for comparing with another's.</summary>
internal sealed class FigureSet
{
    private static readonly string[] Names = [.. Items.OfStatements, Items.ProfitInCashFlow];
    private static readonly Dictionary<string, int> Indexes = Names.Select((item, index) => (item, index)).ToDictionary();

    private readonly Dictionary<PeriodKey, double[]> _periods = [];

    /// <summary>The coarsest unit that they are rounded to.</summary>
    public double Rounding { get; private set; } = 1;

    public IReadOnlyCollection<PeriodKey> Periods => _periods.Keys;

    /// <summary>The year and month in which its last period ends.</summary>
    public (int Year, int Month) Latest => _periods.Keys.Select(key => (key.Year, key.Month)).DefaultIfEmpty().Max();

    /// <summary>The items of the statements that it has in any period.</summary>
    public IEnumerable<string> ItemNames => _periods.Keys.SelectMany(ItemsIn).Distinct();

    /// <summary>NaN is unknown.</summary>
    public double this[PeriodKey key, string item] => _periods.TryGetValue(key, out var figures) ? figures[Indexes[item]] : double.NaN;

    public static FigureSet Of(StatementTable table, double unit)
    {
        var set = new FigureSet { Rounding = unit };
        foreach (var item in table.Items.Where(Indexes.ContainsKey))
        {
            var (column, isBalance) = (table.FindColumn(item)!, Items.PartOf(item) is Part.Assets or Part.Claims);
            for (var row = 0; row < table.Count; row++)
            {
                if (!double.IsNaN(column[row]) && KeyOf(table, row) is var key)
                    set.Add(isBalance && key.Year > 0 ? key with { Months = 12 } : key, Indexes[item], column[row]);
            }
        }

        // Millions with three decimals are rounded to thousands.
        var figures = set._periods.Values.SelectMany(period => period).Where(double.IsFinite).ToList();
        while (set.Rounding > 1 && figures.Exists(figure => figure % set.Rounding != 0))
            set.Rounding /= 10;
        return set;
    }

    public static PeriodKey KeyOf(StatementTable table, int row)
    {
        var period = table.PeriodAt(row);
        var end = period.End ?? (period.Year is null ? PeriodText.Parse(period.ToString())?.End : null);
        var days = table.FindColumn(Forms.PeriodDays)?[row];
        var months = days < PeriodText.FewestDaysInYear ? (int)Math.Round(days.Value / 30.4) : 12;
        return end is { } day ? new(day.Year, day.Month, months) : new(period.Year ?? 0, period.Year is null ? 0 : 12, months);
    }

    public IEnumerable<string> ItemsIn(PeriodKey key) =>
        _periods.TryGetValue(key, out var figures) ? Names.SkipLast(1).Where((_, index) => !double.IsNaN(figures[index])) : [];

    /// <summary>The figures of the items that both sets have in one period.</summary>
    public IEnumerable<(string Item, double Own, double Other)> SharedWith(FigureSet other, PeriodKey key)
    {
        var (own, others) = (_periods[key], other._periods[key]);
        for (var index = 0; index < own.Length; index++)
        {
            if (!double.IsNaN(own[index] + others[index]))
                yield return (Names[index], own[index], others[index]);
        }
    }

    /// <summary>These figures, and the other's where these have none.</summary>
    public FigureSet With(FigureSet other)
    {
        var both = new FigureSet();
        both.Fill(this, 1);
        both.Fill(other, 1);
        return both;
    }

    public FigureSet Times(double factor)
    {
        var scaled = new FigureSet();
        scaled.Fill(this, factor);
        return scaled;
    }

    private void Fill(FigureSet source, double factor)
    {
        foreach (var (key, figures) in source._periods)
        {
            for (var index = 0; index < figures.Length; index++)
            {
                if (!double.IsNaN(figures[index]) && Add(key, index, figures[index] * factor))
                    Rounding = Math.Max(Rounding, source.Rounding * factor);
            }
        }
    }

    /// <summary>False where there is a figure already.</summary>
    private bool Add(PeriodKey key, int index, double figure)
    {
        if (!_periods.TryGetValue(key, out var figures))
            _periods[key] = figures = Arrays.Filled(Names.Length, double.NaN);
        var isNew = double.IsNaN(figures[index]);
        figures[index] = isNew ? figure : figures[index];
        return isNew;
    }
}

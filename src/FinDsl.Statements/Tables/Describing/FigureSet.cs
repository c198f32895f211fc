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
    public (int Year, int Month) Latest { get; private set; }

    /// <summary>The items of the statements that it has in any period.</summary>
    public IEnumerable<string> ItemNames => _periods.Keys.SelectMany(ItemsIn).Distinct();

    /// <summary>NaN is unknown.</summary>
    public double this[PeriodKey key, string item] => _periods.TryGetValue(key, out var figures) ? figures[Indexes[item]] : double.NaN;

    public static int IndexOf(string item) => Indexes[item];

    public static FigureSet Of(StatementTable table, double unit)
    {
        var set = new FigureSet { Rounding = unit };
        foreach (var item in table.Items.Where(Indexes.ContainsKey))
        {
            var (column, isBalance) = (table.FindColumn(item)!, Items.PartOf(item) is Part.Assets or Part.Claims);
            for (var row = 0; row < table.Count; row++)
            {
                if (double.IsNaN(column[row]))
                    continue;
                var key = KeyOf(table, row);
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

    /// <summary>A period's figures, each at its <see cref="IndexOf"/>; null where it lacks the period.</summary>
    public double[]? In(PeriodKey key) => _periods.GetValueOrDefault(key);

    /// <summary>These figures, and the other's where these have none.</summary>
    public FigureSet With(FigureSet other)
    {
        var both = new FigureSet();
        both.Fill(this);
        both.Fill(other);
        return both;
    }

    private void Fill(FigureSet source)
    {
        foreach (var (key, figures) in source._periods)
        {
            for (var index = 0; index < figures.Length; index++)
            {
                if (!double.IsNaN(figures[index]) && Add(key, index, figures[index]))
                    Rounding = Math.Max(Rounding, source.Rounding);
            }
        }
    }

    /// <summary>False where there is a figure already.</summary>
    private bool Add(PeriodKey key, int index, double figure)
    {
        if (!_periods.TryGetValue(key, out var figures))
        {
            _periods[key] = figures = Arrays.Filled(Names.Length, double.NaN);
            if (Latest.CompareTo((key.Year, key.Month)) < 0)
                Latest = (key.Year, key.Month);
        }
        var isNew = double.IsNaN(figures[index]);
        figures[index] = isNew ? figure : figures[index];
        return isNew;
    }
}

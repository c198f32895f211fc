using FinDsl.Interpretation;
using FinDsl.Plans;

namespace FinDsl.Export.Sql;

/// <summary>The functions that read other rows, as window functions over the groups that <see cref="Panel"/> defines.</summary>
internal sealed class Windows(Dialect dialect, Layers layers, Arithmetic arithmetic, Func<string, Term> readText)
{
    private const string BareYear = "^[1-9][0-9]{3}([.]0+)?$";
    private const string CommonDay = "[1-9][0-9]{3}-((0[1-9]|1[0-2])-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)";
    private const string LeapDay = "([1-9][0-9](0[48]|[2468][048]|[13579][26])|([2468][048]|[13579][26])00)-02-29";
    private const string Time = "[ T]([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9]([.][0-9]+)?)?(Z| ?[-+][0-9]{2}(:?[0-9]{2})?)?";
    private const string DayAndTime = $"^({CommonDay}|{LeapDay})({Time})?$";

    /// <summary>As FinDsl's readers have it, these hours of UTC begin the next day. The years are within ClickHouse's dates.</summary>
    private const string MidnightInEurope = "^(19|20|21).{9}2[123]:00(:00([.][0-9]+)?)?Z$";

    /// <summary>A candidate for the earlier year is ranked by its distance times this, plus its place among the company's rows.</summary>
    private const int Places = 1_000_000;

    private Term? _row;

    /// <summary>The table's order, where a window has disturbed it.</summary>
    public Term? Order => _row;

    /// <summary>As <see cref="FinDsl.Period.EndYear"/>: the year in which the period ends, or NULL.</summary>
    public Term EndYear => field ??= FindEndYear();

    private Term Row => _row ??= layers.Add("row_number", new("row_number() OVER ()"));

    private Term Period => field ??=
        layers.Read(layers.FreeName("period_text"), new($"nullif(trim({dialect.AsIsoText(dialect.Given("period"))}), '')"));

    /// <summary>The period as 2024 or 2024-12-31; zeros where it is neither.</summary>
    private Term Date => field ??= FindDate();

    private Term Year => field ??= layers.Add("period_year", Term.Of(dialect.AsInteger($"substring({Date}, 1, 4)"), Date));

    /// <summary>A row with no company is a company of its own.</summary>
    private Term Company => field ??= Term.Of(
        $"PARTITION BY {readText("company")}, CASE WHEN {readText("company")} IS NULL THEN {Row} ELSE 0 END", Row);

    private Term Peers => field ??= Term.Of(
        $"PARTITION BY {readText(CategoryInfo.Sector)}, {Year}, CASE WHEN {Year} = 0 THEN {Period} END", Year, Row);

    /// <summary>A company's rows in order of time, all of them in the frame.</summary>
    private Term Series => field ??=
        Term.Of($"({Company}\n  ORDER BY {Date}, {Row} ROWS BETWEEN UNBOUNDED PRECEDING AND UNBOUNDED FOLLOWING)", Company, Date);

    private Term EarlierPlace => field ??= FindEarlierPlace();

    public Term Apply(Op op, Term operand)
    {
        var x = layers.Column(arithmetic.Safe(arithmetic.Finite(operand)));
        var group = op.Kind() == OpKind.Peers ? Peers : Company;
        var result = op switch
        {
            Op.Previous => Term.Of(dialect.ValueAt(x, EarlierPlace, Series.Text), x, EarlierPlace),
            Op.SeriesMin or Op.PeerMin => Term.Of($"min({x}) OVER ({group})", x, group),
            Op.SeriesMax or Op.PeerMax => Term.Of($"max({x}) OVER ({group})", x, group),
            Op.PeerMean or Op.PeerMedian => Average(op, x),
            _ => throw op.Missing(),
        };

        // A mean of many values can be nearer to zero than any sum of them.
        var mean = Magnitude.Between(x.Size.Grain - 10, x.Size.High + 10);
        return result with { Size = op is Op.PeerMean or Op.PeerMedian ? mean : x.Size };
    }

    private Term FindDate()
    {
        string Start(int length) => $"substring(coalesce({Period}, ''), 1, {length})";
        var written = layers.Add("period_written", Term.Case(
            [
                $"WHEN {dialect.Matches(Period, BareYear)} THEN {Start(4)}",
                $"WHEN {dialect.Matches(Period, DayAndTime)}\n  THEN {Start(10)}",
                "ELSE '0000'",
            ],
            Period));
        var isNextDay = $"{written} <> '0000' AND {dialect.Matches(Period, MidnightInEurope)}";
        return layers.Add(
            "period_date",
            Term.Case([$"WHEN {isNextDay}\n  THEN {dialect.NextDay(written)}", $"ELSE {written}"], written),
            "21:00, 22:00 or 23:00 in UTC is midnight in Europe, and gives the next day");
    }

    private Term FindEndYear()
    {
        var isPart = $"{dialect.Matches(Period, PeriodYear.SignOfPart)}\n  AND {dialect.Matches(Period, PeriodYear.Part)}";
        var digits = $"regexp_replace({Period}, {dialect.Text(PeriodYear.LastYear)}, {dialect.Text(@"\1")})";
        var year = Term.Case([$"WHEN {Year} > 0 THEN {Year}", $"WHEN {isPart}\n  THEN {dialect.AsInteger(digits)}"], Year);
        return layers.Add("end_year", year with { IsExact = true, Size = Magnitude.Between(0, 4) }, "The year in which the period ends");
    }

    private Term Average(Op op, Term x)
    {
        var count = layers.Add(layers.Stem + "_count", Term.Of($"count({x}) OVER ({Peers})", x, Peers));
        var enough = $"WHEN {count} >= {OtherRows.PeersForAverage} THEN ";
        if (op == Op.PeerMean)
            return Term.Case([enough + dialect.Mean(x, $"({Peers})")], count);

        // PostgreSQL has no median over a window.
        var rank = layers.Add(layers.Stem + "_rank", Term.Of($"row_number() OVER ({Peers} ORDER BY {x} NULLS LAST)", x, Peers));
        var middle = layers.Add(layers.Stem + "_middle",
            Term.Case([$"WHEN 2 * {rank} BETWEEN {count} AND {count} + 2 THEN {x}"], rank, count));
        return Term.Case([$"{enough}min({middle}) OVER ({Peers}) / 2\n  + max({middle}) OVER ({Peers}) / 2"], middle);
    }

    /// <summary>As <see cref="Panel.Previous"/>: dates may be a week off a year, and the nearest wins over a bare year.</summary>
    private Term FindEarlierPlace()
    {
        var (month, day) = (dialect.AsInteger($"substring({Date}, 6, 2)"), dialect.AsInteger($"substring({Date}, 9, 2)"));
        var hasDay = $"length({Date}) = 10";
        var dayAYearAgo = $"least({day}, CASE WHEN {month} = 2 THEN 28 ELSE 31 END)";
        var end = layers.Add(
            "period_end",
            Term.Case([$"WHEN {hasDay} THEN {dialect.FirstDay(Year.Text, month)} + {day}", "ELSE 0"], Year),
            "The day on which the period ends, or 0 for a bare year");
        var yearAgo = layers.Add(
            "year_ago",
            Term.Case(
                [
                    $"WHEN {hasDay} THEN {dialect.FirstDay($"{Year} - 1", month)}\n  + {dayAYearAgo}",
                    $"WHEN {Year} > 0 THEN {dialect.FirstDay($"{Year} - 1", "12")} + 31",
                    "ELSE 0",
                ],
                Year));
        var years = layers.Add("company_years", Term.Of(dialect.Gather(Year, Series.Text), end, Series));
        var ends = layers.Add("company_ends", Term.Of(dialect.Gather(end, Series.Text), end, Series));

        var isEarlier = $"({end} > 0 AND {ends}[i] > 0 AND abs({end} - {ends}[i] - 365) <= 7)\n"
            + $"  OR (({end} = 0 OR {ends}[i] = 0) AND {years}[i] = {Year} - 1)";
        var distance = $"CASE WHEN {ends}[i] > 0 THEN 2 * abs({yearAgo} - {ends}[i]) ELSE 17 END";
        var rank = Term.Case([$"WHEN {isEarlier}\n  THEN {distance} * {Places} + i", $"ELSE {1000 * Places}"], ends);
        return layers.Add(
            "earlier_place",
            Term.Of($"{dialect.Least(rank.Text, ends)} % {Places}", rank),
            "Which of the company's rows ended a year before this one, or 0");
    }
}

using System.Globalization;

namespace FinDsl;

/// <summary>
/// The period a statement covers: a year, a year that ends on a date, or something else kept as written. The default is unknown.
/// </summary>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(Json.PeriodConverter))]
#endif
public readonly struct Period : IEquatable<Period>, IComparable<Period>
{
    private readonly short _year;
    private readonly byte _month;
    private readonly byte _day;
    private readonly short _endYear;
    private readonly string? _text;

    private Period(int year, int month, int day, string? text)
    {
        _year = (short)year;
        _month = (byte)month;
        _day = (byte)day;
        _endYear = (short)(text is null ? year : PeriodYear.In(text));
        _text = text;
    }

    /// <summary>The year it ends in; null where it is unknown or not a year.</summary>
    public int? Year => _year == 0 ? null : _year;

    /// <summary>The day it ends on, where that was given.</summary>
    public DateTime? End => _month == 0 ? null : new DateTime(_year, _month, _day);

    /// <summary>Whether there is a period at all.</summary>
    public bool IsKnown => _year != 0 || _text is not null;

    /// <summary>The year it ends in, also for a part of a year such as <c>2025/Q3</c>; NaN where that is unknown.</summary>
    internal double EndYear => _endYear == 0 ? double.NaN : _endYear;

    /// <summary>A year with no end date.</summary>
    public static Period OfYear(int year) =>
        year is >= 1 and <= 9999 ? new(year, 0, 0, null) : throw new ArgumentOutOfRangeException(nameof(year));

    /// <summary>The year that ends on a date.</summary>
    public static Period Ending(DateTime end) => new(end.Year, end.Month, end.Day, null);

    /// <summary>A period that is not a year, such as <c>2025/Q3</c>. It has no earlier year, and is no other period's.</summary>
    public static Period Other(string text) => new(0, 0, 0, Guard.NotNull(text));

    /// <summary>Whether two periods are the same.</summary>
    public static bool operator ==(Period left, Period right) => left.Equals(right);

    /// <summary>Whether two periods differ.</summary>
    public static bool operator !=(Period left, Period right) => !left.Equals(right);

    /// <summary>Whether the left period sorts first.</summary>
    public static bool operator <(Period left, Period right) => left.CompareTo(right) < 0;

    /// <summary>Whether the left period sorts last.</summary>
    public static bool operator >(Period left, Period right) => left.CompareTo(right) > 0;

    /// <summary>Whether the left period sorts first or they are the same.</summary>
    public static bool operator <=(Period left, Period right) => left.CompareTo(right) <= 0;

    /// <summary>Whether the left period sorts last or they are the same.</summary>
    public static bool operator >=(Period left, Period right) => left.CompareTo(right) >= 0;

    /// <summary>Orders periods as their text does, which for years and dates is by time.</summary>
    public int CompareTo(Period other) => _text is null && other._text is null
        ? (_year, _month, _day).CompareTo((other._year, other._month, other._day))
        : string.CompareOrdinal(ToString(), other.ToString());

    /// <inheritdoc/>
    public bool Equals(Period other) => _year == other._year && _month == other._month && _day == other._day && _text == other._text;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Period other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => _text?.GetHashCode() ?? (_year << 16) | (_month << 8) | _day;

    /// <summary>The year, the ISO end date or the text as written; empty where unknown.</summary>
    public override string ToString() =>
        _text ?? End?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture) ?? Year?.ToString(CultureInfo.InvariantCulture) ?? "";

    /// <summary>
    /// Whether this period ended a year before the other. A bare year matches any date in it. Two dates may be a week off,
    /// for years of 52 or 53 weeks.
    /// </summary>
    internal bool IsYearBefore(Period later) => End is { } end && later.End is { } laterEnd
        ? Math.Abs((laterEnd - end).Days - 365) <= 7
        : _year != 0 && _year + 1 == later._year;
}

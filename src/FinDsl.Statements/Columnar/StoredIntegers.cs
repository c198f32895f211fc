using FinDsl.Statements.Tables;
using Parquet.Meta;

namespace FinDsl.Statements.Columnar;

/// <summary>The decimals, dates and timestamps that Parquet stores as integers.</summary>
internal static class StoredIntegers
{
    private const long Milliseconds = 1_000, Microseconds = 1_000_000, Nanoseconds = 1_000_000_000;

    private const int SecondsInDay = 86_400;

    /// <summary>Databases write "for ever" as the largest integer.</summary>
    private static readonly Cell OutOfRange = Cell.Of("<date out of range>");

    /// <summary>Null for a column of any other kind.</summary>
    public static Func<long, Cell>? DecoderOf(SchemaElement column) => column switch
    {
        { Type: not (Parquet.Meta.Type.INT32 or Parquet.Meta.Type.INT64) } => null,
        { LogicalType.DECIMAL: { } type } => Decimals(type.Scale),
        { ConvertedType: ConvertedType.DECIMAL } => Decimals(column.Scale ?? 0),
        { LogicalType.DATE: not null } or { ConvertedType: ConvertedType.DATE } => days => DayOf(days * SecondsInDay, isInstant: false),
        { LogicalType.TIMESTAMP: { } type } => Timestamps(UnitsInSecond(type.Unit), type.IsAdjustedToUTC),
        { ConvertedType: ConvertedType.TIMESTAMP_MILLIS } => Timestamps(Milliseconds, isInstant: true),
        { ConvertedType: ConvertedType.TIMESTAMP_MICROS } => Timestamps(Microseconds, isInstant: true),
        _ => null,
    };

    /// <summary>
    /// The file does not say whose clock an instant was read from. Midnight in Warsaw, or elsewhere in Europe, is a whole hour from
    /// 21:00 to 23:00 of the day before in UTC. Any other instant keeps its day, so that 31 December 23:59:59 stays in its year.
    /// </summary>
    public static Cell DayOfInstant(DateTime utc)
    {
        var isMidnightInEurope = utc is { Hour: >= 21, Minute: 0, Second: 0 } && utc.Date < DateTime.MaxValue.Date;
        return Cell.OfValue(isMidnightInEurope ? utc.AddDays(1) : utc);
    }

    private static long UnitsInSecond(TimeUnit unit) => unit switch
    {
        { MILLIS: not null } => Milliseconds,
        { MICROS: not null } => Microseconds,
        _ => Nanoseconds,
    };

    private static Func<long, Cell> Decimals(int scale) => digits =>
    {
        var size = (ulong)Int128.Abs(digits);
        return Cell.OfValue(new decimal((int)size, (int)(size >> 32), 0, isNegative: digits < 0, checked((byte)scale)));
    };

    private static Func<long, Cell> Timestamps(long unitsInSecond, bool isInstant) => units => DayOf(units / unitsInSecond, isInstant);

    private static Cell DayOf(long unixSeconds, bool isInstant)
    {
        if (unixSeconds < DateTimeOffset.MinValue.ToUnixTimeSeconds() || unixSeconds > DateTimeOffset.MaxValue.ToUnixTimeSeconds())
            return OutOfRange;
        var time = DateTimeOffset.FromUnixTimeSeconds(unixSeconds).UtcDateTime;
        return isInstant ? DayOfInstant(time) : Cell.OfValue(time);
    }
}

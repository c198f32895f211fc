using FinDsl.Statements.Tables;
using Parquet;
using Parquet.Schema;

namespace FinDsl.Statements.Columnar;

/// <summary>A column of a Parquet file, as cells.</summary>
/// <param name="column">The column.</param>
/// <param name="decode">What its integers stand for, where they are decimals, dates or timestamps.</param>
internal sealed class ParquetColumn(Field column, Func<long, Cell>? decode)
{
    public string Name => column.Name;

    /// <summary>
    /// Parquet.Net fails at decimals and dates in the encodings of Parquet 2, and at dates past the year 9999, even in a column's
    /// statistics. So it is told that they are plain integers, which are then decoded here.
    /// </summary>
    public static List<ParquetColumn> AllOf(ParquetReader reader)
    {
        var metadata = reader.Metadata!;
        foreach (var chunk in metadata.RowGroups.SelectMany(group => group.Columns))
            chunk.MetaData?.Statistics = null;

        var decoders = new Dictionary<Parquet.Meta.SchemaElement, Func<long, Cell>>(ReferenceEqualityComparer.Instance);
        foreach (var element in metadata.Schema)
        {
            if (StoredIntegers.DecoderOf(element) is not { } decoder)
                continue;
            decoders.Add(element, decoder);
            (element.LogicalType, element.ConvertedType) = (null, null);
        }

        Func<long, Cell>? DecoderOf(Field field) => field.SchemaElement is { } element ? decoders.GetValueOrDefault(element) : null;
        return [.. reader.Schema.Fields.Select(field => new ParquetColumn(field, DecoderOf(field)))];
    }

    /// <summary>Gives the cell of each row of a group.</summary>
    public Func<int, Cell> Read(ParquetRowGroupReader group)
    {
        var type = column is DataField { IsArray: false } data ? data.ClrType : null;
        return Type.GetTypeCode(type) switch
        {
            TypeCode.Int64 when decode is not null => Values(group, decode),
            TypeCode.Int32 when decode is not null => Values<int>(group, number => decode(number)),
            TypeCode.Double => Values<double>(group, number => Cell.Of(number)),
            TypeCode.Single => Boxed<float>(group),
            TypeCode.Decimal => Boxed<decimal>(group),
            TypeCode.Int64 => Boxed<long>(group),
            TypeCode.UInt64 => Boxed<ulong>(group),
            TypeCode.Int32 => Boxed<int>(group),
            TypeCode.UInt32 => Boxed<uint>(group),
            TypeCode.Int16 => Boxed<short>(group),
            TypeCode.UInt16 => Boxed<ushort>(group),
            TypeCode.Byte => Boxed<byte>(group),
            TypeCode.SByte => Boxed<sbyte>(group),
            TypeCode.Boolean => Boxed<bool>(group),

            // Only INT96 is left, in which Spark and Hive store instants.
            TypeCode.DateTime => Values<DateTime>(group, StoredIntegers.DayOfInstant),
            _ when type == typeof(Guid) => Boxed<Guid>(group),
            _ when type == typeof(string) || type == typeof(ReadOnlyMemory<char>) => Texts(group),

            // A list or a blob under an item's name must reject its rows, not pass for unknown.
            _ => Always(Cell.Of($"<{type?.Name ?? column.SchemaType.ToString()}>")),
        };
    }

    private static Func<int, Cell> Always(Cell cell) => _ => cell;

    private Func<int, Cell> Boxed<T>(ParquetRowGroupReader group)
        where T : struct => Values<T>(group, value => Cell.OfValue(value));

    private Func<int, Cell> Values<T>(ParquetRowGroupReader group, Func<T, Cell> cellOf)
        where T : struct
    {
        if (!column.IsNullable)
        {
            var values = new T[group.RowCount];
            group.ReadAsync<T>((DataField)column, values.AsMemory()).AsTask().GetAwaiter().GetResult();
            return row => cellOf(values[row]);
        }

        var optional = new T?[group.RowCount];
        group.ReadAsync<T>((DataField)column, optional.AsMemory()).AsTask().GetAwaiter().GetResult();
        return row => optional[row] is { } value ? cellOf(value) : default;
    }

    private Func<int, Cell> Texts(ParquetRowGroupReader group)
    {
        var texts = new string?[group.RowCount];
        group.ReadAsync((DataField)column, texts.AsMemory()).AsTask().GetAwaiter().GetResult();
        return row => Cell.Of(texts[row]);
    }
}

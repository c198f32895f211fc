namespace FinDsl.Export.Rows;

/// <summary>Where rows are written, and whether that is a screen.</summary>
internal sealed record RowTarget(Stream Stream, bool IsScreen);

/// <summary>A file format for rows. Its name is the value of <c>--format</c> and the extension that implies it.</summary>
internal sealed record RowFormat(string Name, Func<RowTarget, IReadOnlyList<Column>, Language, RowWriter> Open)
{
    public static readonly RowFormat Csv = new("csv", (to, columns, language) => new CsvWriter(to.Stream, columns, language, to.IsScreen));
    public static readonly RowFormat Json = new("json", (to, columns, _) => new JsonWriter(to.Stream, columns, asArray: true));
    public static readonly RowFormat JsonLines = new("jsonl", (to, columns, _) => new JsonWriter(to.Stream, columns, asArray: false));

    // The library behind it is loaded only when the lambda is first called.
    public static readonly RowFormat Xlsx =
        new("xlsx", (to, columns, language) => new XlsxWriter(to.Stream, columns, language)) { IsBinary = true };
    public static readonly RowFormat Parquet =
        new("parquet", (to, columns, _) => new ParquetRowWriter(to.Stream, columns)) { IsBinary = true };

    public static IReadOnlyList<RowFormat> All { get; } = [Csv, Json, JsonLines, Xlsx, Parquet];

    public bool IsBinary { get; private init; }
}

using System.Text;

namespace FinDsl.Statements;

/// <summary>How <see cref="StatementFiles"/> reads.</summary>
public sealed class ReadOptions
{
    /// <summary>The models whose inputs, labels and categories a table may use. Null is the library.</summary>
    public ModelSet? Models { get; init; }

    /// <summary>The company of every statement, so that separate files merge into one series.</summary>
    public string? Company { get; init; }

    /// <summary>How many złoty one of a table's amounts is, such as 1000. Null leaves it to each table. Filings state their own.</summary>
    public double? Unit
    {
        get;
        init => field = value is null or (> 0 and < double.PositiveInfinity) ? value : throw new ArgumentOutOfRangeException(nameof(value));
    }

    /// <summary>A table's decimal mark, a comma or a dot. Null leaves it to each table's cells.</summary>
    public char? DecimalMark
    {
        get;
        init => field = value is null or ',' or '.' ? value : throw new ArgumentOutOfRangeException(nameof(value));
    }

    /// <summary>That of a text table without a byte order mark. Null leaves it to each file's bytes.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>A sheet of a workbook to read. With neither this nor <see cref="Sheets"/>, all that are not hidden are read.</summary>
    public string? Sheet { get; init; }

    /// <summary>The sheets of a workbook to read, where there are several.</summary>
    public IReadOnlyList<string>? Sheets { get; init; }

    /// <summary>
    /// What a table's labels mean: each gives an input, a category, <c>company</c>, <c>name</c>, <c>period</c> or <c>pkd</c>.
    /// An empty meaning leaves the label's line out.
    /// </summary>
    public IReadOnlyDictionary<string, string>? Map { get; init; }

    /// <summary>
    /// The most bytes that a stream or a file may have, as it is given. Null is no limit, but 100 MB for
    /// <see cref="StatementFiles.ReadAsync"/>, which holds the stream in memory.
    /// </summary>
    public long? MaxBytes
    {
        get;
        init => field = value is null or > 0 ? value : throw new ArgumentOutOfRangeException(nameof(value));
    }

    /// <summary>Whether a filing's earlier year is listed too, and not only linked as <see cref="Statement.Previous"/>.</summary>
    public bool Comparatives { get; init; }
}

using System.Text.RegularExpressions;

namespace FinDsl.Statements.Columnar;

/// <summary>A column whose value is in the name of a file's folder, as in <c>period=2023</c>. Unknown is empty.</summary>
internal sealed record Partition(string Key, string Value);

/// <summary>What a file's path says where it is one part of a table, as Hive, Spark, DuckDB and Arrow write them.</summary>
/// <param name="Partitions">From the folders right above it, the outermost first.</param>
/// <param name="Company">Whose rows they are if they do not say; null where the file's own name may tell that.</param>
internal sealed partial record DataSet(IReadOnlyList<Partition> Partitions, string? Company)
{
    /// <summary>Whether a program numbered the file, so that it is a part and nothing else.</summary>
    public bool IsNumbered => Company is not null;

    /// <summary>Null for a file that stands alone.</summary>
    public static DataSet? Of(string file)
    {
        var partitions = new List<Partition>();
        var folder = Path.GetDirectoryName(file);
        while (Path.GetFileName(folder)?.Split('=', 2) is [{ Length: > 0 } key, var value])
        {
            partitions.Insert(0, new(Uri.UnescapeDataString(key), IsNull(value) ? "" : Uri.UnescapeDataString(value)));
            folder = Path.GetDirectoryName(folder);
        }

        var name = Path.GetFileName(file);
        if (SparkName().IsMatch(name) || (partitions.Count > 0 && NumberedName().IsMatch(name)))
            return new(partitions, CompanyOf(folder, partitions));
        return partitions.Count > 0 ? new(partitions, null) : null;
    }

    /// <summary>Marks of a finished job, checksums, summaries, and the folder of a job that has not finished.</summary>
    public static bool IsBookkeeping(ReadOnlySpan<char> name) =>
        name is "_SUCCESS" or "_metadata" or "_common_metadata" or "_spark_metadata" or "_temporary"
        || name.StartsWith("_started_") || name.StartsWith("_committed_") || name.EndsWith(".crc");

    public static bool IsDeltaTable(string folder) => Directory.Exists(Path.Join(folder, "_delta_log"));

    private static bool IsNull(string value) => value is "__HIVE_DEFAULT_PARTITION__" or "NULL";

    /// <summary>A partition that is not one of time may well part companies, so it is kept in the name.</summary>
    private static string CompanyOf(string? folder, List<Partition> partitions)
    {
        var name = Path.GetFileName(Path.GetFullPath(string.IsNullOrEmpty(folder) ? "." : folder));
        var others = partitions.Where(partition => !KeyOfTime().IsMatch(partition.Key));
        var set = name.EndsWith(".parquet", StringComparison.OrdinalIgnoreCase) ? Path.GetFileNameWithoutExtension(name) : name;
        return string.Join('/', others.Select(partition => $"{partition.Key}={partition.Value}").Prepend(set));
    }

    [GeneratedRegex(@"^part-\d{5}-.*[0-9a-f]{8}-")]
    private static partial Regex SparkName();

    /// <summary>As in data_0, data, part-0, part.0, 0, 00000000, 000000_0, or a UUID. An id such as a KRS number is none.</summary>
    [GeneratedRegex(@"^(data([_-]?(?!20\d\d\.)\d+)?\.|part[-_.]?\d|0\.|0000\d{4}\.|\d{6}_\d)|[0-9a-f]{8}(-?[0-9a-f]{4}){3}-?[0-9a-f]{12}")]
    private static partial Regex NumberedName();

    [GeneratedRegex(@"(year|period|quarter|month|day|date|(?<![a-z])(rok|okres|kwarta.|miesi.c|dt|fy))(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex KeyOfTime();
}

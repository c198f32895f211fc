using System.Globalization;

namespace FinDsl.Analysis.Tests;

/// <summary>Keeps a table of figures that ships with the tool in step with the reference data that it is worked out from.</summary>
internal static class ShippedTable
{
    public static string Cell(double? figure, string format) => figure?.ToString(format, CultureInfo.InvariantCulture) ?? "";

    /// <summary>Its comments stay as they are.</summary>
    public static void AssertCurrent(string file, IEnumerable<IEnumerable<string>> rows)
    {
        var path = Repository.PathOf("src/FinDsl.Analysis/" + file);
        var comments = File.ReadAllLines(path).Where(line => line.StartsWith('#'));
        string[] current = [.. comments, .. rows.Select(row => string.Join(',', row))];
        if (Environment.GetEnvironmentVariable("FINDSL_RENEW_DOCS") == "1")
            File.WriteAllText(path, string.Join('\n', current) + "\n");

        Assert.Equal(current, File.ReadAllLines(path));
    }
}

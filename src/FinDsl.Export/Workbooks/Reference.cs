using System.Globalization;
using System.Text.RegularExpressions;

namespace FinDsl.Export.Workbooks;

/// <summary>What a formula refers to. It is written as <c>{Cell 7}</c> until rows and columns have their places.</summary>
internal enum Reference
{
    /// <summary>A row's cell in the formula's own column.</summary>
    Cell,

    /// <summary>A row's cell in the column of the year before.</summary>
    Earlier,

    /// <summary>A row's cells in all the columns of the company.</summary>
    Series,

    /// <summary>What the bands of a table give.</summary>
    Values,

    /// <summary>Where the bands of a table end, but for the last.</summary>
    Limits,

    /// <summary>A column of the list of zones.</summary>
    Zones,
}

internal static partial class References
{
    public static string To(this Reference kind, int id) => $"{{{kind} {id}}}";

    public static string Resolve(string formula, Func<Reference, int, string> address) => Written().Replace(formula, match =>
        address(Enum.Parse<Reference>(match.Groups[1].Value), int.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture)));

    [GeneratedRegex(@"\{(\w+) (\d+)\}")]
    private static partial Regex Written();
}

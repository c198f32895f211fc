using System.Text.RegularExpressions;

namespace FinDsl.Export;

/// <summary>A workbook spells a character that XML cannot carry as <c>_xHHHH_</c> (ECMA-376, the type ST_Xstring).</summary>
internal static partial class XlsxText
{
    public static string Escape(string text) => NeedsEscape().Replace(text, match => $"_x{(int)match.Value[0]:X4}_");

    // Also a carriage return, which XML would read as a line feed, and an underscore that would be read as the start of an escape.
    [GeneratedRegex(@"[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]|_(?=x[0-9A-Fa-f]{4})")]
    private static partial Regex NeedsEscape();
}

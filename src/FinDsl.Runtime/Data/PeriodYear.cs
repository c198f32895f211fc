using System.Globalization;
using System.Text.RegularExpressions;

namespace FinDsl;

/// <summary>The standard input <c>period_year</c>. Where it is not given, it is the year in which the statement's period ends.</summary>
internal static class PeriodYear
{
    public const string Name = "period_year";

    /// <summary>
    /// A part of a year that names one year, as 2025/Q3 and 9M 2024 do, or a range of ISO dates. Exported SQL uses these patterns too.
    /// </summary>
    public const string Part = "^([^0-9]*([0-9]{1,2}[^0-9]+)?[12][0-9]{3}([^0-9]+([0-9]|1[012]M))?[^0-9]*"
        + "|[0-9]{4}-[0-9]{2}-[0-9]{2} - [12][0-9]{3}-[0-9]{2}-[0-9]{2})$";

    /// <summary>What tells such a part from a number such as 2023.5.</summary>
    public const string SignOfPart = "[A-Za-z]| - ";

    /// <summary>The last year in a text is the group.</summary>
    public const string LastYear = "^.*([12][0-9]{3}).*$";

    private const string Label = "Year in which the period ends";

    /// <summary>A user's own input of that name shadows the standard one, and comes from the data alone.</summary>
    public static bool Is(InputInfo input) => Is(input.Name, input.Label);

    public static bool Is(WorkingStep step) => Is(step.Name, step.Label);

    /// <summary>The year in which a period that is kept as written ends; 0 where its text does not tell.</summary>
    public static int In(string? text) => text is not null && Regex.IsMatch(text, SignOfPart) && Regex.IsMatch(text, Part)
        && Regex.Match(text, LastYear) is { Success: true } match
            ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
            : 0;

    /// <summary>The given years, and those of the periods where none is given.</summary>
    public static double[] ColumnOf(StatementTable table)
    {
        var years = (double[]?)table.FindColumn(Name)?.Clone() ?? Arrays.Filled(table.PaddedCount, double.NaN);
        for (var row = 0; row < table.Count && !table.HasInventedPeriods; row++)
        {
            if (!CodeGeneration.Scalar.IsKnown(years[row]))
                years[row] = table.PeriodAt(row).EndYear;
        }
        return years;
    }

    private static bool Is(string name, LocalText label) => name == Name && label.English == Label;
}

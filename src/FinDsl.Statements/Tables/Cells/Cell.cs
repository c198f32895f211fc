using System.Globalization;

namespace FinDsl.Statements.Tables;

/// <summary>A cell of any form of table: text, or a number that the file itself stores as one. The default is blank.</summary>
internal readonly struct Cell
{
    private readonly string? _text;

    private Cell(string? text, double? number, bool isPercentage) => (_text, Number, IsPercentage) = (text, number, isPercentage);

    /// <summary>A cell that was meant to have a figure and has none, such as an error value. Unlike a blank, it spoils a sum.</summary>
    public static Cell Unknown { get; } = Of("#N/A");

    public double? Number { get; }

    /// <summary>How many times its format divides a stored number by a thousand before showing it, as <c>#,##0,</c> does once.</summary>
    public byte HiddenThousands { get; init; }

    /// <summary>Whether a stored number is shown as a percentage, 0.12 as 12%.</summary>
    public bool IsPercentage { get; }

    public bool IsBlank => _text is null && Number is null;

    public string Text => _text ?? Number?.ToString(CultureInfo.InvariantCulture) ?? "";

    /// <summary>The lines of its text that are not blank.</summary>
    public string[] Lines => Text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Whether it is a number with either decimal mark.</summary>
    public bool IsNumeric => Number is not null || (_text is not null && NumberText.Parse(_text) is { IsNumber: true });

    public bool IsShare => IsPercentage || (_text is [.., '%'] && NumberText.Parse(_text) is { IsPercentage: true });

    /// <summary>Whether it has words that are no way of writing a number or an unknown.</summary>
    public bool IsWords => _text is not null && _text.Any(char.IsLetter) && NumberText.Parse(_text) is null;

    /// <summary>Whether it says that the figure is not known, as <c>n/a</c> does and a blank does not.</summary>
    public bool IsUnknown => Number is null && _text is not null && NumberText.Parse(_text) is { IsNumber: false };

    /// <summary>Pages saved from the web pad their cells with spaces of no width, or with an apostrophe.</summary>
    public static Cell Of(string? text) =>
        text?.Trim().Trim('\u200B').Trim() is { Length: > 0 } trimmed and not "'" ? new(trimmed, null, false) : default;

    public static Cell Of(double number, bool isPercentage = false, string? shown = null) =>
        double.IsNaN(number) ? default : double.IsFinite(number) ? new(shown, number, isPercentage) : Of("Infinity");

    public static Cell OfValue(object? value) => value switch
    {
        null => default,
        string text => Of(text),
        double number => Of(number),
        bool truth => Of(truth ? "true" : "false"),
        DateTime date => Of(date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
        DateTimeOffset date => OfValue(date.DateTime),
        DateOnly date => OfValue(date.ToDateTime(default)),

        // Through its text, an identifier keeps every digit and a float gains none.
        float or decimal or long or ulong or int or uint or short or ushort or byte or sbyte
            when Convert.ToString(value, CultureInfo.InvariantCulture) is { } text =>
            Of(double.Parse(text, CultureInfo.InvariantCulture), shown: text),
        _ => Of(value.ToString()),
    };

    /// <summary>A column as a spreadsheet names it: A for 0.</summary>
    public static string Letters(int column) => (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);
}

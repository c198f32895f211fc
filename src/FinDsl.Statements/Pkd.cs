namespace FinDsl.Statements;

/// <summary>The Polish classification of activities. Section letters differ between PKD 2007 and 2025, so only digits count.</summary>
internal static class Pkd
{
    /// <summary>The category of a table that holds <see cref="SectionOf"/>, where a reading asks for it. No model can name it.</summary>
    public const string SectionCategory = "PKD section";

    /// <summary>The first division of each section of PKD 2007, from A.</summary>
    private static readonly int[] SectionStarts = [1, 5, 10, 35, 36, 41, 45, 49, 55, 58, 64, 68, 69, 77, 84, 85, 86, 90, 94, 97, 99];

    /// <summary>The letter in PKD 2007 of the section of a code of either edition. Null where it is no code.</summary>
    public static string? SectionOf(string code)
    {
        if (SectorOf(code) is null || DigitsOf(code) is not { } digits)
            return null;
        var division = SectorOfMovedClass(digits) switch { "trade" => 45, "construction" => 41, _ => DivisionOf(digits) };
        return ((char)('A' + Array.FindLastIndex(SectionStarts, start => start <= division))).ToString();
    }

    /// <summary>
    /// The sector of a code written as <c>4690Z</c>, <c>46.90.Z</c>, <c>46.9</c> or <c>46</c>, also where a spreadsheet has dropped
    /// its leading zero, as in <c>111Z</c>. Null where it is no code.
    /// </summary>
    public static string? SectorOf(string code) =>
        DigitsOf(code) is { } digits ? SectorOfMovedClass(digits) ?? SectorOfDivision(digits) : null;

    /// <summary>The first whole code, such as <c>41.20.Z</c>, in a description of what a company does.</summary>
    public static string? FindIn(string description) => description
        .Split([' ', '\t', '\r', '\n', ',', ';', ':', '(', ')', '-', '–'], StringSplitOptions.RemoveEmptyEntries)
        .Select(word => word.TrimEnd('.'))
        .FirstOrDefault(word => word.Count(char.IsAsciiDigit) == 4 && char.IsAsciiLetterUpper(word[^1]) && SectorOf(word) is not null);

    /// <summary>The two to four digits of a division, group or class, with their leading zero.</summary>
    private static string? DigitsOf(string code)
    {
        var text = code.Trim().Replace(" ", "").Replace(',', '.');
        var hasLetter = text.Length > 0 && char.IsAsciiLetter(text[^1]);
        var number = (hasLetter ? text[..^1] : text).TrimEnd('.');
        var digits = number.Replace(".", "");
        if (digits.AsSpan().ContainsAnyExceptInRange('0', '9'))
            return null;

        // Three bare digits are a class without its zero where there is such a class, and else a group, as 469 is.
        var hasLostZero = number is [_, '.', ..] || (number.Length == 1 && !hasLetter) || IsClassWithoutZero(number);
        var whole = hasLostZero ? "0" + digits : digits;
        return whole.Length is >= 2 and <= 4 ? whole : null;
    }

    /// <summary>The classes of divisions 01 to 09, in PKD 2007 and 2025.</summary>
    private static bool IsClassWithoutZero(string number) => number.Length == 3 && int.TryParse(number, out var value) && value
        is (>= 111 and <= 116) or 119 or (>= 121 and <= 130) or (>= 141 and <= 150) or (>= 161 and <= 164) or 170
        or 210 or 220 or 230 or 240 or 311 or 312 or 321 or 322 or 330
        or 510 or 520 or 610 or 620 or 710 or 721 or 729 or 811 or 812 or (>= 891 and <= 893) or 899 or 910 or 990;

    /// <summary>A company keeps its sector when PKD 2025 gives its work a new number. None of the new numbers is in PKD 2007.</summary>
    private static string? SectorOfMovedClass(string digits) => digits switch
    {
        "5229" or "5225" or "5226" or "5231" => "forwarding",

        // The repair of motor vehicles, from division 45.
        "953" or "9531" or "9532" => "trade",

        // Property development, from 41.10.
        "6812" => "construction",
        _ => null,
    };

    private static int DivisionOf(string digits) => (digits[0] - '0') * 10 + digits[1] - '0';

    private static string? SectorOfDivision(string digits) => DivisionOf(digits) switch
    {
        0 or 4 or 34 or 40 or 44 or 48 or 54 or 57 or 67 or 76 or 83 or 89 => null,
        <= 3 => "agriculture",
        <= 39 => "production",
        <= 43 => "construction",
        <= 47 => "trade",
        >= 64 and <= 66 => "finance",
        _ => "services",
    };
}

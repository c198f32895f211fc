namespace FinDsl;

/// <summary>
/// The alias <c>HEADING=*</c>, which says "whatever stands under exactly this heading". Other programs' names are not labels of a
/// statement, so nothing may be guessed from them.
/// </summary>
internal static class ExactHeading
{
    private const string Ending = "=*";

    public static string Alias(string heading) => heading + Ending;

    /// <summary>Null where no alias is of this form.</summary>
    public static string? Among(IEnumerable<string> aliases) => aliases
        .Where(alias => alias.Length > Ending.Length && alias.EndsWith(Ending, StringComparison.Ordinal))
        .Select(alias => alias.Substring(0, alias.Length - Ending.Length))
        .FirstOrDefault();
}

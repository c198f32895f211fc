using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Scoring;

namespace FinDsl.Analysis.Validation;

/// <summary>Measures for people. One that does not exist is empty.</summary>
internal static class MeasureWording
{
    public static string Measure(this Language language, double? measure) => measure is { } known ? language.Number(known, "0.000") : "";

    public static string Interval(this Language language, Discrimination? discrimination) =>
        discrimination?.Interval is var (low, high) ? $"{language.Measure(low)}–{language.Measure(high)}" : "";

    /// <summary>A rate of failure, with the digits that a small one needs.</summary>
    public static string Rate(this Language language, double? rate) => rate switch
    {
        null => "",
        0 => "0%",
        < 0.00005 => "<" + language.Number(0.0001, "0.00%"),
        < 0.01 => language.Number(rate.Value, "0.00%"),
        _ => language.Number(rate.Value, "0.0%"),
    };

    public static string PValue(this Language language, double? p) => p switch
    {
        < 0.0005 => "<" + language.Measure(0.001),
        >= 0.9995 => ">" + language.Measure(0.999),
        _ => language.Measure(p),
    };

    public static string NameOfGroup(this Language language, NamedValue value, ValueGroups groups, int group)
    {
        string Shown(double bound) => value.Declared.Answers is { } answers
            ? answers[(int)bound].In(language)
            : language.Figure(value.Declared.IsMoney ? Math.Round(bound) : bound);
        var bounds = groups.Bounds;
        if (group == groups.Unknown)
            return language.Say("unknown", "brak");
        if (groups.AreExact || groups.IsOneValue(group))
            return group < bounds.Length ? Shown(bounds[group]) : language.Say("other", "inne");
        if (group == bounds.Length)
            return $"> {Shown(bounds[^1])}";
        var upper = groups.IsOneValue(group + 1) ? $"< {Shown(bounds[group + 1])}" : $"≤ {Shown(bounds[group])}";
        return group == 0 ? upper : $"> {Shown(bounds[group - 1])} … {upper.Replace("≤ ", "")}";
    }

    /// <summary>Only none is 0%, and only all is 100%.</summary>
    public static string Percent(this Language language, double? share) => share switch
    {
        null => "",
        > 0 and < 0.005 => "<1%",
        >= 0.995 and < 1 => ">99%",
        { } known => language.Number(known * 100) + "%",
    };
}

using System.Text.RegularExpressions;

namespace FinDsl.Statements.Tables;

/// <summary>A label that speaks of a loss or a deficit alone, as "Strata netto" and "Accumulated deficit" do.</summary>
internal static partial class LossLabel
{
    private static readonly (string Word, string[] Opposites)[] Opposites =
    [
        ("strata", ["zysk"]),
        ("loss", ["profit", "income"]),
        ("losses", ["profits"]),
        ("deficit", ["equity", "earnings"]),
        ("deficiency", ["equity"]),
    ];

    /// <summary>The item that the label is the opposite of.</summary>
    public static Meaning? OppositeOf(string label, Func<string, Meaning?> meaningOf)
    {
        var folded = Folding.Fold(label).Replace(" and comprehensive loss", "")
            .Replace(" accumulated during the development stage", " accumulated");
        if (Uncovered().Match(folded) is { Success: true } uncovered)
            return new(uncovered.Groups["prior"].Success ? "prior_years_profit" : "retained_earnings", Rank.Labelled);
        if (Loss().Match(folded) is not { Success: true } loss || Profit().IsMatch(folded))
            return null;

        // "Net (loss)" has no other word for what it is.
        var (before, after) = (folded[..loss.Index].TrimEnd('('), folded[(loss.Index + loss.Length)..].TrimStart(')'));
        return Array.Find(Opposites, pair => pair.Word == loss.Value).Opposites
            .Select(word => meaningOf($"{before} {word} {after}"))
            .FirstOrDefault(meaning => meaning?.Name is { } item && (IsDeficit(item) || IsProfit(item)));
    }

    /// <summary>A deficit is a balance that has gone below zero, and is often so labelled even for a year when it had not.</summary>
    public static bool IsDeficit(string item) => item is "equity" or "retained_earnings";

    private static bool IsProfit(string item) =>
        item is "net_profit" or "pre_tax_profit" or "operating_profit" or "profit_on_sales" or "gross_profit_on_sales"
            or "prior_years_profit";

    [GeneratedRegex(@"\b(strata|loss|losses|deficit|deficiency)\b", RegexOptions.ExplicitCapture)]
    private static partial Regex Loss();

    [GeneratedRegex("zysk|profit|income(?! tax)|earnings|gain|equity(?! in)")]
    private static partial Regex Profit();

    [GeneratedRegex(
        @"^\W*([0-9ivx]+\W+)?(niepokryt[ae] strat[ay]|strat[ay] niepokryt[ae]|(s|za)kumulowane straty)(?<prior> z lat ubieglych)?\W*$")]
    private static partial Regex Uncovered();
}

using System.Globalization;

namespace FinDsl.Statements.Tables;

/// <summary>Names the companies of a file.</summary>
internal static class CompanyIds
{
    /// <summary>A file's one company is named after the file, so that its files merge. Several go by their titles.</summary>
    public static Dictionary<Ledger, string> Of(Selection selection, string file)
    {
        var ledgers = selection.Ledgers;
        var isAlone = ledgers.Count == 1 && !selection.HasDisputedCompanies;
        var ofFile = Path.GetFileNameWithoutExtension(file);
        var unnamed = ledgers.FindAll(ledger => ledger.Owner is null);
        string NameOf(Ledger ledger) =>
            ledger.Id ?? (isAlone ? ofFile : ledger.Owner?.Text ?? (unnamed.Exists(ledger.HintsOtherThan) ? HintOf(ledger) : ofFile));

        var ids = new Dictionary<Ledger, string>();
        foreach (var same in ledgers.GroupBy(NameOf))
        {
            foreach (var ledger in same)
                ids[ledger] = same.Key + (same.Count() == 1 || ledger.Id is not null ? "" : Suffix(ledger, [.. same]));
        }
        return ids;
    }

    private static string Suffix(Ledger ledger, List<Ledger> same) => same.Count(other => other.Scope == ledger.Scope) > 1
        ? $" ({ledger.Tables[0].Block.Sheet ?? ledger.Hint})"
        : ledger.Scope switch { Consolidation.Consolidated => " (consolidated)", Consolidation.Separate => " (separate)", _ => "" };

    /// <summary>The hint as its title spells it.</summary>
    private static string HintOf(Ledger ledger)
    {
        var block = ledger.Tables[0].Block;
        int HintIn(string text) => Folding.Fold(text).IndexOf(ledger.Hint, StringComparison.Ordinal);
        var title = block.Titles.Prepend(block.Sheet ?? "").FirstOrDefault(text => HintIn(text) >= 0);
        return title is not null && Folding.Fold(title).Length == title.Length
            ? title.Substring(HintIn(title), ledger.Hint.Length)
            : CultureInfo.InvariantCulture.TextInfo.ToTitleCase(ledger.Hint);
    }
}

using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.Factoring;

/// <summary>
/// Marks that the gathering of a sample can leave on its items, and that a factor's value does not show: which items its blanks come
/// from, and which items are copies of one another.
/// </summary>
internal sealed class ItemPatterns(IReadOnlyList<Factor> factors, Vocabulary vocabulary)
{
    private readonly Dictionary<(int Factor, string Item), long> _blanks = [];
    private readonly OrderedDictionary<(string Copy, string Original), FailureCount> _equal = [];

    /// <summary>The rows in which an item that a factor reads equals one that the vocabulary declares before it, and is not zero.</summary>
    public IEnumerable<(string Copy, string Original, FailureCount Count)> EqualItems =>
        _equal.Select(pair => (pair.Key.Copy, pair.Key.Original, pair.Value));

    public IEnumerable<Factor> Reading(string item) => factors.Where(factor => factor.Reader.Info.Inputs.Any(input => input.Name == item));

    /// <summary>The columns that are blank in most of a factor's blank rows.</summary>
    public IEnumerable<string> CausesOfBlanks(int factor, long blanks) =>
        factors[factor].Reader.Info.Inputs.Select(
            input => input.Name).Where(item => _blanks.GetValueOrDefault((factor, item)) > blanks / 2);

    public void CountBlanks(int factor, StatementTable table, int[] blankRows)
    {
        foreach (var item in factors[factor].Reader.Info.Inputs.Select(input => input.Name))
        {
            if (table.FindColumn(item) is { } column)
                _blanks[(factor, item)] = _blanks.GetValueOrDefault((factor, item)) + blankRows.Count(row => double.IsNaN(column[row]));
        }
    }

    public void CountEqualItems(StatementTable table, int[] rows, ReadOnlySpan<bool> failed)
    {
        string[] items =
            [.. vocabulary.Inputs.Where(input => input.IsMoney && table.FindColumn(input.Name) is not null).Select(input => input.Name)];
        foreach (var (index, copy) in items.Index().Where(item => Reading(item.Item).Any()))
        {
            foreach (var original in items.Take(index))
            {
                var count = CountEqual(table.FindColumn(copy)!, table.FindColumn(original)!, rows, failed);
                _equal[(copy, original)] = _equal.GetValueOrDefault((copy, original)) + count;
            }
        }
    }

    private static FailureCount CountEqual(double[] one, double[] other, int[] rows, ReadOnlySpan<bool> failed)
    {
        var count = default(FailureCount);
        for (var place = 0; place < rows.Length; place++)
        {
            if (one[rows[place]] == other[rows[place]] && one[rows[place]] != 0)
                count = count.With(failed[place]);
        }
        return count;
    }
}

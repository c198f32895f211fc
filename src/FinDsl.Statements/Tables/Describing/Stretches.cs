namespace FinDsl.Statements.Tables;

/// <summary>The lines that a section's total is the sum of.</summary>
/// <param name="Section">The section.</param>
/// <param name="First">The first of the lines.</param>
/// <param name="Total">The line of the total, which stands after them.</param>
internal sealed record Stretch(StatementSection Section, int First, int Total);

/// <summary>
/// Finds the sections of a balance sheet whose totals stand under their lines, as in reports under IFRS. Nothing else says that
/// "Kredyty i pożyczki" is long-term there.
/// </summary>
internal sealed class Stretches(SheetBlock block, Sample sample, Reading reading)
{
    private readonly List<string?> _names = [.. block.Labels.Select(label => label.Text.Length == 0 ? null : reading.NameOf(label.Text))];

    public List<Stretch> Find()
    {
        var totals = Enumerable.Range(0, _names.Count).Where(line => !block.Labels[line].IsHeading && IsTotal(line)).ToList();

        // One total that is seen to close its section shows the table's habit.
        var closes = totals.Exists(total => !Opens(total) && (SummedFrom(total) is not null || IsUnderItsHeading(total)))
            || IsShortTermLast(totals);
        return closes ? [.. totals.Where(total => !Opens(total)).Select(StretchOf)] : [];
    }

    private Stretch StretchOf(int total) => new(Sections.After(_names[total]!, default), SummedFrom(total) ?? Boundary(total) + 1, total);

    private bool IsTotal(int line) =>
        _names[line] is "fixed_assets" or "current_assets" or "long_term_liabilities" or "short_term_liabilities" or "current_liabilities";

    private bool IsBoundary(int line) => _names[line] is { } name && Items.IsHead(name);

    /// <summary>The nearest heading or total above a line, or -1.</summary>
    private int Boundary(int line) => Enumerable.Range(0, line).LastOrDefault(IsBoundary, -1);

    private bool IsUnderItsHeading(int total)
    {
        var heading = Boundary(total);
        return heading >= 0 && heading < total - 1 && block.Labels[heading].IsHeading && _names[heading] == _names[total];
    }

    /// <summary>Whether the lines under it add up to it.</summary>
    private bool Opens(int total) => EndOfSum(total, Enumerable.Range(total + 1, _names.Count - total - 1)) is not null;

    private int? SummedFrom(int total) => EndOfSum(total, Enumerable.Range(0, total).Reverse());

    /// <summary>The line at which a run of lines comes to the total, before any other total.</summary>
    private int? EndOfSum(int total, IEnumerable<int> lines)
    {
        var sums = new double[sample.Count];
        foreach (var line in lines.TakeWhile(line => !IsBoundary(line)))
        {
            for (var row = 0; row < sums.Length; row++)
                sums[row] += double.IsNaN(sample[line][row]) ? 0 : sample[line][row];
            if (sample.Mostly(row => Math.Abs(sample[total][row]) > 0 ? Sample.Agree(sample[total][row], sums[row]) : null))
                return line;
        }
        return null;
    }

    /// <summary>
    /// Whether there are lines between the two totals of liabilities, and none after the second, which says that it is a total.
    /// </summary>
    private bool IsShortTermLast(List<int> totals)
    {
        if (totals.FindAll(total => Items.PartOf(_names[total]!) == Part.Claims) is not [var first, var second])
            return false;
        var text = block.Labels[second].Text;
        var next = Enumerable.Range(second + 1, _names.Count - second - 1).FirstOrDefault(line => !block.Labels[line].IsHeading, -1);
        return second > first + 1 && LabelKey.Of(text) != LabelKey.WithoutTotal(text) && (next < 0 || IsBoundary(next))
            && Boundary(first) < first - 1;
    }
}

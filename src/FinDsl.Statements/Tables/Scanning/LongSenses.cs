namespace FinDsl.Statements.Tables;

/// <summary>What a line's place adds to its label.</summary>
/// <param name="SubLine">The item that it gives only under the line that it follows.</param>
/// <param name="Statement">The section that gives it another meaning than it has alone.</param>
internal readonly record struct Sense(string? SubLine, StatementSection Statement);

/// <summary>
/// Tells whether the lines of a long table's statement keep their meaning among more lines. "Amortyzacja" does not, if another
/// company's cash flow statement comes to stand over it.
/// </summary>
internal sealed class LongSenses(List<(string Part, string Label)> labels, Reading reading)
{
    private readonly Dictionary<(int Line, StatementSection Section), (Sense Sense, StatementSection Next)> _steps = [];

    /// <summary>The sense of each of these lines, when they stand alone and in this order.</summary>
    public Sense[] Of(List<int> lines)
    {
        var (senses, section) = (new Sense[lines.Count], StatementSection.None);
        for (var index = 0; index < senses.Length; index++)
        {
            if (!_steps.TryGetValue((lines[index], section), out var step))
                _steps[(lines[index], section)] = step = Step(labels[lines[index]].Label, section);
            (senses[index], section) = step;
        }
        return senses;
    }

    private (Sense Sense, StatementSection Next) Step(string label, StatementSection section)
    {
        if (Wordings.Under(section, label) is { } subLine)
            return (new(subLine.Name, StatementSection.None), section);
        if (reading.NameOf(label) is not { } name)
        {
            var key = LabelKey.WithoutTotal(label);
            var opened = Sections.Openings.Where(opening => key.StartsWith(opening.Start, StringComparison.Ordinal));
            return (default, opened.Select(opening => opening.Section).FirstOrDefault(section));
        }

        if (section >= StatementSection.CashFlow && !Items.EndsCashFlow(name) && Items.PartOf(name) is not (Part.CashFlow or Part.Facts))
            return (new(null, StatementSection.CashFlow), section);
        var isInEquity = name == "net_profit" && section == StatementSection.Equity;
        return (new(null, isInEquity ? StatementSection.Equity : StatementSection.None), Sections.After(name, section));
    }
}

namespace FinDsl.Statements.Tables;

/// <summary>Describes the blocks that were found in a file, and leaves out those that are tables of other things.</summary>
internal sealed class Survey(string file, DecimalMark mark, Reading reading)
{
    /// <summary>The blocks that have neither items nor a way to be tied to those that do.</summary>
    public List<SheetBlock> OfOtherThings { get; } = [];

    public List<Table> Describe(List<SheetBlock> blocks)
    {
        // What a program wrote needs no titles read, and so starts sooner.
        var layouts = blocks is [{ IsTall: false, Titles: [], Sheet: null } only]
            ? [new(only, Caption.None, mark, reading)]
            : new Pages(mark, reading).Join(blocks);
        if (layouts.Find(HasYearsUnderItems) is { } doubled && layouts.TrueForAll(layout => layout.Keys.Period < 0))
            throw new UnreadableException(Problems.YearsUnderItems, doubled.Block.Rows[0].Number);

        // Beside statements, a list with neither companies nor periods, such as a payroll, is a table of other things.
        var hasPeriods = layouts.Exists(layout => layout.Keys.Period >= 0);
        bool IsOther(Layout layout) => !layout.HasContent || HasYearsUnderItems(layout)
            || (hasPeriods && layout is { Keys: { Period: < 0, Company: < 0 } } and not { IsQuestionnaire: true, Block.Rows.Count: 1 });
        var others = layouts.Count > 1 ? layouts.FindAll(IsOther) : [];
        layouts.RemoveAll(others.Contains);
        OfOtherThings.AddRange(others.Select(other => other.Block));

        PresumeMark(layouts);
        return layouts.ConvertAll(layout => new Table(file, layout, isAlone: layouts.Count == 1, mark, reading));
    }

    private static bool HasYearsUnderItems(Layout layout) =>
        layout is { Keys.Period: < 0, Block: { IsTall: false, Rows: [var first, _, ..] } }
        && PeriodHeader.PeriodsIn(first) is { Count: > 1 } years
        && years.Exists(column => layout.Block.Labels.ElementAtOrDefault(column)?.Text is "" or null)
        && layout.Sources.TrueForAll(item => years.Contains(item.Sums[0][0]));

    /// <summary>
    /// What a program wrote has the mark that goes with its separator. Of those that write semicolons, only ours is trusted.
    /// </summary>
    private void PresumeMark(List<Layout> layouts)
    {
        var isClean = layouts.Count > 0 && layouts.TrueForAll(layout => layout.IsClean);
        mark.Presumed = isClean ? layouts[0].Block.Separator switch { ';' => ',', '\t' => null, _ => '.' } : null;
        mark.PresumesForAmounts = mark.Presumed == '.' || layouts.TrueForAll(layout => layout.Has(Filings.Forms.RoundingUnit));
    }
}

namespace FinDsl.Statements.Tables;

/// <summary>What each line of a block holds.</summary>
internal sealed class Layout
{
    private readonly List<Claim> _claims;
    private readonly HashSet<int> _understood;

    public Layout(SheetBlock block, Caption caption, DecimalMark mark, Reading reading)
    {
        (Block, Caption, Sample, Warnings) = (block, caption, new(block, mark), [.. block.Warnings]);

        // Where items go down, the lines that mean nothing are amounts too, and the outline needs the figures.
        if (block.IsTall)
            Settle(mark, Enumerable.Range(0, block.Labels.Count).Where(line => !reading.IsKey(block.Labels[line].Text)));
        var outline = new StatementOutline(block, caption.Role, Sample, reading);
        (_claims, _understood, Losses) = (outline.Read(), outline.Understood, outline.Losses);
        IsClean = _claims.TrueForAll(claim => claim.Rank == Rank.Named);
        Keys = new(block, Sample, _claims, _understood, reading);
        if (Keys.NamesCompaniesOnce)
            Warnings.Add(Problems.CompaniesCarriedDown);

        var numbers = _claims.FindAll(claim => Items.IsClue(claim.Name) || reading.Schema.Inputs.Any(input => input.Name == claim.Name));
        Settle(mark, numbers.Select(claim => claim.Line));
        if (!IsClean)
        {
            new Totals(numbers, Sample, block).Check(_understood);
            new CrossCheck(numbers, Sample, block, Warnings).Check(Losses, _understood);
        }

        var sources = new ItemSources(block, Sample, Losses, reading.Schema);
        Sources = [.. numbers.Where(claim => !reading.Overrides.Covers(claim.Name)).GroupBy(claim => claim.Name)
            .Select(same => sources.Of(same.Key, [.. same]))];
        IsQuestionnaire = Sources.Exists(source => reading.Schema.IsQuestion(source.Item))
            && Sources.TrueForAll(source => Items.PartOf(source.Item) == Part.Facts);
        RivalLines = sources.Rivals.Count;
        Warnings.AddRange(Keys.Rivals.Concat(sources.Rivals).Select(Repeated));
    }

    public SheetBlock Block { get; }

    public Caption Caption { get; }

    public Sample Sample { get; }

    public List<LocalText> Warnings { get; }

    /// <summary>Whether all that is read goes by its name in the clean form.</summary>
    public bool IsClean { get; }

    public KeyLines Keys { get; }

    /// <summary>The lines whose figures are losses, with or without a minus.</summary>
    public HashSet<int> Losses { get; }

    public List<ItemSource> Sources { get; }

    /// <summary>Whether it answers a <c>yes_no</c> question, and has no item of the statements.</summary>
    public bool IsQuestionnaire { get; }

    /// <summary>How many lines give an item that an earlier line gives otherwise.</summary>
    public int RivalLines { get; }

    /// <summary>Whether it gives anything but companies and periods.</summary>
    public bool HasContent => Sources.Count > 0 || Keys.Categories.Count > 0 || Keys.Pkd >= 0 || Keys.Outcome >= 0;

    /// <summary>The item of the last line that gives one.</summary>
    public string? LastItem => Sources.MaxBy(source => source.Sums.SelectMany(sum => sum).Max())?.Item;

    /// <summary>The labels that have figures and give nothing.</summary>
    public IEnumerable<string> Unused => Enumerable.Range(0, Block.Labels.Count).Except(Keys.All)
        .Where(line => !Block.Labels[line].IsHeading && (!_understood.Contains(line) || IsSpareKey(line)))
        .Select(line => Block.Labels[line].Text).Where(text => text.Length > 0 && LabelKey.Of(text) is not ("" or "lp"));

    public bool Has(string item) => Sources.Exists(source => source.Item == item);

    /// <summary>The first figures of an item's first line, as written; null where the table lacks the item.</summary>
    public double[]? Written(string item) => Sources.Find(source => source.Item == item) is { } source ? Sample[source.Sums[0][0]] : null;

    private void Settle(DecimalMark mark, IEnumerable<int> lines) =>
        mark.Settle(Block.Rows.Take(Sample.Count).SelectMany(row => lines.Select(line => row[line])));

    private bool IsSpareKey(int line) => _claims.Find(claim => claim.Line == line) is { } key && KeyColumns.Includes(key.Name)
        && _claims.Find(claim => claim.Name == key.Name) == key;

    private LocalText Repeated((Claim First, Claim Second) rivals)
    {
        (int, string) Line(Claim claim) => (Block.NumberOf(claim.Line), Block.Labels[claim.Line].Text);
        return Problems.RepeatedLabel(rivals.First.Name, Block.IsTall, Line(rivals.First), Line(rivals.Second));
    }
}

namespace FinDsl.Statements.Tables;

/// <summary>Where an item is read: from the first of these sums of lines that has a figure.</summary>
internal sealed record ItemSource(string Item, List<int[]> Sums, Rank Rank);

/// <summary>Chooses among the lines of one table that claim the same item.</summary>
internal sealed class ItemSources(SheetBlock block, Sample sample, HashSet<int> losses, Schema schema)
{
    /// <summary>The pairs of lines that both give an item, with other figures. The first of each is used.</summary>
    public List<(Claim First, Claim Second)> Rivals { get; } = [];

    /// <summary>A line of profit and one of loss add up.</summary>
    public ItemSource Of(string item, List<Claim> claims)
    {
        var loss = claims.Find(claim => losses.Contains(claim.Line));
        var profits = claims.FindAll(claim => !losses.Contains(claim.Line));
        if (loss is null || profits.Count == 0)
            return Choose(item, claims);

        var source = Choose(item, profits);
        return source.Rank > loss.Rank
            ? source with { Sums = [[loss.Line], .. source.Sums] }
            : source with { Sums = [[.. source.Sums[0], loss.Line], .. source.Sums.Skip(1)] };
    }

    /// <summary>"Products and services" includes "products", and "services".</summary>
    private static bool Includes(string whole, string part) => whole != part && (whole.StartsWith(part, StringComparison.Ordinal)
        || (whole.EndsWith("uslug", StringComparison.Ordinal) && part.EndsWith("sprzedazyuslug", StringComparison.Ordinal))
        || (whole.EndsWith("materialow", StringComparison.Ordinal) && part.EndsWith("sprzedazymaterialow", StringComparison.Ordinal)));

    private ItemSource Choose(string item, List<Claim> claims)
    {
        var (sums, first) = (new List<int[]>(), claims.MinBy(claim => claim.Rank)!);
        foreach (var rank in claims.GroupBy(claim => claim.Rank).OrderBy(rank => rank.Key))
        {
            if (rank.Key == Rank.Part)
            {
                sums.Add([.. Parts([.. rank])]);
                continue;
            }
            foreach (var claim in rank)
            {
                // Another wording fills the blanks, as where banks have columns of their own. The same one again is another line.
                var isSame = claim != first && IsWordedAlike(first, claim);
                var isRival = isSame
                    ? claim.Rank != Rank.LastResort && (!Same(first, claim) || !block.IsTall)
                    : claim.Rank == first.Rank && !Same(first, claim);
                if (isRival && !Items.IsClue(item))
                    Rivals.Add((first, claim));
                if (!isSame && (claim == first || first.Rank != Rank.Mapped))
                    sums.Add([claim.Line]);
            }
        }
        return new(item, sums, first.Rank);
    }

    /// <summary>Lines under different parents add up. One that merely comes again, or that breaks down the one before, does not.</summary>
    private IEnumerable<int> Parts(List<Claim> parts)
    {
        (string, bool) Identity(Claim part) => (KeyOf(part), part.Section == StatementSection.LongTerm);
        var kept = parts[0].Parent is null ? [.. parts.DistinctBy(Identity)] : parts;
        foreach (var again in parts.Except(kept))
        {
            var first = kept.Find(part => Identity(part) == Identity(again))!;
            if (!Same(first, again))
                Rivals.Add((first, again));
        }
        return kept.Where(part => !kept.Exists(whole => whole.Line < part.Line && Includes(KeyOf(whole), KeyOf(part))))
            .Select(part => part.Line);
    }

    private string KeyOf(Claim claim) => LabelKey.Of(block.Labels[claim.Line].Text);

    private bool IsWordedAlike(Claim a, Claim b) => KeyOf(a) == KeyOf(b)
        && (block.IsTall || Overlap(a, b) || block.Labels[a.Line].Text == block.Labels[b.Line].Text);

    private IEnumerable<double> FiguresOf(Claim claim) => schema.IsQuestion(claim.Name)
        ? block.Rows.Take(sample.Count).Select(row => YesNo.Read(row[claim.Line]) ?? double.NaN)
        : sample[claim.Line];

    private bool Same(Claim a, Claim b) =>
        FiguresOf(a).Zip(FiguresOf(b)).All(pair => double.IsNaN(pair.First + pair.Second) || pair.First == pair.Second);

    private bool Overlap(Claim a, Claim b) => FiguresOf(a).Zip(FiguresOf(b)).Any(pair => !double.IsNaN(pair.First + pair.Second));
}

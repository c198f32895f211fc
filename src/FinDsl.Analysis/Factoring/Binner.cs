using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.Factoring;

/// <summary>Chooses each factor's bins on some rows of a sample, which must be of both kinds.</summary>
internal sealed class Binner(FactorSample sample, int[] rows)
{
    public const double LeastShare = 0.03;
    public const int MostBins = 8;

    private const int MostFineBins = 25;
    private const int MostAnswerBins = 12;
    private const int RarerPerFineBin = 4;

    private readonly FailureCount _all = sample.Population.CountOf(rows);

    private long LeastRows => Math.Max(Binning.FewestRows, (long)Math.Ceiling(LeastShare * rows.Length));

    public Binning Bin(int factor) => sample.Factors[factor].HasAnswers ? BinAnswers(factor) : BinNumbers(factor);

    /// <summary>The chance that a survivor is in a later bin than a failed company. A tie counts as half.</summary>
    private static double AucOf(IEnumerable<FailureCount> bins)
    {
        var (before, wins) = (default(FailureCount), 0.0);
        foreach (var bin in bins)
        {
            wins += bin.Survived * (before.Failed + bin.Failed / 2.0);
            before += bin;
        }
        return before.Failed == 0 || before.Survived == 0 ? 0.5 : wins / before.Failed / before.Survived;
    }

    /// <summary>Pearson's statistic for a difference between two rates.</summary>
    private static double Difference(FailureCount one, FailureCount other)
    {
        var both = (one + other).Rate!.Value;
        var gap = one.Rate!.Value - other.Rate!.Value;
        return gap == 0 ? 0 : gap * gap / (both * (1 - both) * (1.0 / one.Rows + 1.0 / other.Rows));
    }

    /// <summary>Merges neighbours for as long as the rule names a pair, by the place of its first.</summary>
    private static List<Bunch> Merged(IEnumerable<Bunch> fine, Func<List<Bunch>, int?> nextPair)
    {
        var bins = fine.ToList();
        while (nextPair(bins) is { } first)
        {
            bins[first] = new([.. bins[first].Members, .. bins[first + 1].Members], bins[first].Count + bins[first + 1].Count);
            bins.RemoveAt(first + 1);
        }
        return bins;
    }

    private static IEnumerable<int> PairsOf(List<Bunch> bins) => Enumerable.Range(0, Math.Max(0, bins.Count - 1));

    private static int? Closest(List<Bunch> bins, IEnumerable<int> pairs) =>
        pairs.OrderBy(first => Difference(bins[first].Count, bins[first + 1].Count)).Select(first => (int?)first).FirstOrDefault();

    /// <summary>Fine bins of equal size are merged until they are monotone, in whichever direction keeps more information.</summary>
    private Binning BinNumbers(int factor)
    {
        var percentiles = new Percentiles(sample.ValuesOf(factor), rows);
        var bySize = percentiles.KnownShare * rows.Length / (LeastRows * 4.0 / 3);
        var byFailures = Math.Min(_all.Failed, _all.Survived) / RarerPerFineBin;
        var parts = Math.Clamp((int)Math.Min(Math.Round(bySize), byFailures), 2, MostFineBins);
        var (cuts, leastRows) = percentiles.BetweenTwoValues is { } ofFlag
            ? ([ofFlag], Binning.FewestRows)
            : (percentiles.RoundValuesAt(Enumerable.Range(1, parts - 1).Select(part => (double)part / parts)), LeastRows);
        var counts = Count(factor, cuts.Length + 1, value => Binning.Reached(cuts, value));
        Bunch[] fine = [.. counts[..^1].Select((count, bin) => new Bunch([bin], count)).Where(bin => bin.Count.Rows > 0)];

        Binning Monotone(int direction)
        {
            var bins = Merged(fine, bins => PairToMerge(bins, direction, leastRows));
            FailureCount[] known = bins.Count == 0 ? [default] : [.. bins.Select(bin => bin.Count)];
            double[] kept = [.. bins.Skip(1).Select(bin => cuts[bin.Members[0] - 1])];
            return new(sample.Factors[factor], kept, [], [.. known, counts[^1]], AucOf(counts[..^1]));
        }
        var (rising, falling) = (Monotone(1), Monotone(-1));
        return falling.InformationValue > rising.InformationValue ? falling : rising;
    }

    private static int? PairToMerge(List<Bunch> bins, int direction, long leastRows)
    {
        bool IsOutOfOrder(int first) =>
            direction * (bins[first].Count.Rate - bins[first + 1].Count.Rate) <= 0
            || direction * (Binning.LogOdds(bins[first + 1].Count) - Binning.LogOdds(bins[first].Count)) <= 0;
        bool HasSmall(int first) => Math.Min(bins[first].Count.Rows, bins[first + 1].Count.Rows) < leastRows;
        return PairsOf(bins).Where(IsOutOfOrder).Select(first => (int?)first).FirstOrDefault()
            ?? Closest(bins, PairsOf(bins).Where(HasSmall))
            ?? (bins.Count > MostBins ? Closest(bins, PairsOf(bins)) : null);
    }

    /// <summary>From the worst answer to the best. Rare answers share a last bin.</summary>
    private Binning BinAnswers(int factor)
    {
        var answers = sample.Factors[factor].Answers.Count;
        var counts = Count(factor, answers, value => (int)value);
        var byRarity = Enumerable.Range(0, answers).ToLookup(answer => counts[answer].Rows < Binning.FewestRows);
        var ordered = byRarity[false].Select(answer => new Bunch([answer], counts[answer])).OrderByDescending(bin => bin.Count.Rate);
        var bins = Merged(ordered, bins => bins.Count > MostAnswerBins ? Closest(bins, PairsOf(bins)) : null);
        var auc = AucOf(bins.Select(bin => bin.Count));
        if (byRarity.Contains(true))
            bins.Add(new([.. byRarity[true]], FailureCount.Sum(byRarity[true].Select(answer => counts[answer]))));

        int[] binOfAnswer = [.. Enumerable.Range(0, answers).Select(answer => bins.FindIndex(bin => bin.Members.Contains(answer)))];
        return new(sample.Factors[factor], [], binOfAnswer, [.. bins.Select(bin => bin.Count), counts[^1]], auc);
    }

    /// <summary>The rows in each of so many bins, and last the blank ones.</summary>
    private FailureCount[] Count(int factor, int bins, Func<double, int> binOf)
    {
        var (counts, failed) = (new FailureCount[bins + 1], sample.Population.Failed);
        var values = sample.ValuesOf(factor);
        foreach (var row in rows)
        {
            var bin = double.IsNaN(values[row]) ? bins : binOf(values[row]);
            counts[bin] = counts[bin].With(failed[row]);
        }
        return counts;
    }

    /// <summary>Fine bins, or answers, that have become one bin.</summary>
    private sealed record Bunch(int[] Members, FailureCount Count);
}

namespace FinDsl.Analysis.Validation;

/// <summary>Gathers the results of labelled companies, batch by batch, and then measures each contender.</summary>
internal sealed class Backtest(IReadOnlyList<Contender> contenders, Labels labels, bool bySector)
{
    /// <summary>The group of the rows that name no sector.</summary>
    public const string UnknownSector = "unknown";

    /// <summary>With fewer companies of either kind, the interval is itself unreliable.</summary>
    public const int Enough = 20;

    /// <summary>Each contender that is being measured holds a copy of its scores.</summary>
    private static readonly ParallelOptions AFew = new() { MaxDegreeOfParallelism = Math.Min(4, Environment.ProcessorCount) };

    private readonly OrderedDictionary<string, SectorCohorts> _groups = [];

    /// <summary>In the order in which the input first names them; none unless the backtest is by sector and a row has one.</summary>
    public IReadOnlyList<string> Sectors => _groups.Keys.Any(sector => sector != UnknownSector) ? [.. _groups.Keys] : [];

    /// <summary>Scores a table's first rows. Results are let go as they are counted, for one table may hold the whole input.</summary>
    public void Add(StatementTable table, int count, Func<int, ScoreTable> resultsOf)
    {
        (int Row, Cohort[] Cohorts)[] rows =
            [.. labels.Read(table, count).Select(row => (row.Row, GroupOf(bySector ? row.Sector : null).Of(row.Failed)))];
        for (var contender = 0; contender < contenders.Count; contender++)
        {
            var results = resultsOf(contender);
            foreach (var (row, cohorts) in rows)
                cohorts[contender].Add(results, row);
        }
    }

    /// <summary>For each contender in order: all rows, then each sector.</summary>
    public IReadOnlyList<Performance> Measure(bool keepsCurves)
    {
        var measured = new Performance[contenders.Count][];
        Parallel.For(0, contenders.Count, AFew, contender =>
        {
            var all = Measure(contender, null, contenders[contender].Info.HigherIsBetter, keepsCurves);
            if (contenders[contender].TakesDirectionFromSample && all.Discrimination?.Auc < 0.5)
                all = Measure(contender, null, !all.HigherIsBetter, keepsCurves);
            measured[contender] = [all, .. Sectors.Select(sector => Measure(contender, sector, all.HigherIsBetter, keepsCurves))];
        });
        return [.. measured.SelectMany(performances => performances)];
    }

    private Performance Measure(int contender, string? sector, bool higherIsBetter, bool keepsCurves)
    {
        SectorCohorts[] groups = sector is null ? [.. _groups.Values] : [_groups[sector]];
        Cohort[] failed = [.. groups.Select(group => group.Failed[contender])];
        Cohort[] survived = [.. groups.Select(group => group.Survived[contender])];
        static Tally Sum(Cohort[] cohorts) => cohorts.Aggregate(default(Tally), (sum, cohort) => sum + cohort.Tally);

        var ranks = new Ranks(Cohort.Soundness(failed, higherIsBetter), Cohort.Soundness(survived, higherIsBetter));
        var discrimination = Discrimination.Of(ranks);
        return new(contenders[contender], sector, higherIsBetter, Sum(failed), Sum(survived), discrimination)
        {
            Curves = keepsCurves && discrimination is not null ? Curves.Of(ranks, higherIsBetter) : null,
        };
    }

    private SectorCohorts GroupOf(string? sector)
    {
        Cohort[] Cohorts() => [.. contenders.Select(_ => new Cohort())];
        sector ??= UnknownSector;
        if (!_groups.TryGetValue(sector, out var group))
            _groups[sector] = group = new(Cohorts(), Cohorts());
        return group;
    }

    private sealed record SectorCohorts(Cohort[] Failed, Cohort[] Survived)
    {
        public Cohort[] Of(bool failed) => failed ? Failed : Survived;
    }
}

using System.Collections.Concurrent;
using FinDsl.Analysis.Scoring;

namespace FinDsl.Analysis.Validation;

/// <summary>Sets one contender's predictions against what became of the companies.</summary>
internal sealed class Assessor(Contender contender, Predictions predictions, Population population)
{
    private const int RowsPlacedAtOnce = 512;

    /// <summary>Those on all the rows that it scores. Every contender is compared with the leader, and most on just these.</summary>
    private readonly ConcurrentDictionary<Cohort, Placements> _placements = new(ReferenceEqualityComparer.Instance);

    public Performance Measure(Cohort cohort, bool higherIsBetter, bool keepsCurves)
    {
        Tally failed = default, survived = default;
        foreach (var row in cohort.Rows)
        {
            if (population.Failed[row])
                failed += predictions.TallyAt(row);
            else
                survived += predictions.TallyAt(row);
        }

        var ranks = RanksOf(cohort, IsScored, new(failed.Scored + survived.Scored, failed.Scored), higherIsBetter);
        var discrimination = Discrimination.Of(ranks);
        return new(contender, cohort, higherIsBetter, failed, survived, discrimination)
        {
            Curves = keepsCurves && discrimination is not null ? Curves.Of(ranks, higherIsBetter) : null,
            Calibration = Calibration.Of(Forecasts(cohort.Rows)),
            CalibrationGroups = keepsCurves ? Calibration.InGroups(Forecasts(cohort.Rows)) : [],
            HasImpossiblePd = predictions.HasImpossiblePd,
            Zones = ZoneRates(cohort, higherIsBetter),
        };
    }

    /// <summary>Null unless both score two rows of each kind.</summary>
    public PairedTest? Compare(Performance own, Assessor rival, Performance rivals)
    {
        bool IsShared(int row) => IsScored(row) && rival.IsScored(row);
        var (cohort, count) = (own.Cohort, population.CountOf(own.Cohort.Rows.Where(IsShared)));
        if (Math.Min(count.Failed, count.Survived) < 2)
            return null;

        Placements PlaceByRival() => new(rival.RanksOf(cohort, IsShared, count, rivals.HigherIsBetter));
        var byRival = count.Rows == rivals.All.Scored ? rival._placements.GetOrAdd(cohort, _ => PlaceByRival()) : PlaceByRival();
        var byThis = new Placements(RanksOf(cohort, IsShared, count, own.HigherIsBetter));
        IEnumerable<(double, double)> PlacementsOf(bool failed) =>
            from rows in cohort.Rows.Where(row => population.Failed[row] == failed && IsShared(row)).Chunk(RowsPlacedAtOnce)
            from pair in byThis.Of(Soundness(rows, own), failed).Zip(byRival.Of(rival.Soundness(rows, rivals), failed))
            select pair;
        return PairedTest.Of(rivals.Contender.Id, count, PlacementsOf);
    }

    /// <summary>It is told how many rows are wanted: an array that grows as it is filled would leave as much again behind.</summary>
    private Ranks RanksOf(Cohort cohort, Func<int, bool> isWanted, FailureCount count, bool higherIsBetter)
    {
        var (failed, survived) = (new double[count.Failed], new double[count.Survived]);
        var (nextFailed, nextSurvived) = (0, 0);
        foreach (var row in cohort.Rows)
        {
            if (!isWanted(row))
                continue;
            if (population.Failed[row])
                failed[nextFailed++] = Soundness(row, higherIsBetter);
            else
                survived[nextSurvived++] = Soundness(row, higherIsBetter);
        }
        return new(failed, survived);
    }

    private bool IsScored(int row) => !double.IsNaN(predictions.ScoreAt(row));

    /// <summary>A score, turned so that a higher one is the sounder.</summary>
    private double Soundness(int row, bool higherIsBetter) => higherIsBetter ? predictions.ScoreAt(row) : -predictions.ScoreAt(row);

    private double[] Soundness(int[] rows, Performance measured) => Array.ConvertAll(rows, row => Soundness(row, measured.HigherIsBetter));

    private IEnumerable<(double Pd, bool Failed)> Forecasts(int[] rows) =>
        predictions.HasPd ? rows.Select(row => (predictions.PdAt(row), population.Failed[row])) : [];

    private ZoneRate[] ZoneRates(Cohort cohort, bool higherIsBetter)
    {
        // Variants may each have a zone of one name.
        var zones = contender.Info.ZonesFromBest(higherIsBetter);
        var countOfName = zones.ToDictionary(zone => zone.Name, _ => new ZoneCount());
        ZoneCount?[] countOfCode = [null, .. contender.Info.Plan.Zones.Select(zone => countOfName.GetValueOrDefault(zone.Name))];
        foreach (var row in cohort.Rows)
        {
            if (countOfCode[predictions.ZoneCodeAt(row)] is not { } count)
                continue;
            count.Rows = count.Rows.With(population.Failed[row]);
            count.Capped += predictions.IsCappedAt(row) ? 1 : 0;
            count.Forecasts = count.Forecasts.With(predictions.PdAt(row), population.Failed[row]);
        }
        return [.. zones.Select(zone => countOfName[zone.Name].RateOf(zone))];
    }

    private sealed class ZoneCount
    {
        public FailureCount Rows { get; set; }

        public long Capped { get; set; }

        public ForecastSums Forecasts { get; set; }

        public ZoneRate RateOf(ZoneInfo zone) => new(zone, Rows, Capped, Forecasts.Calibration);
    }
}

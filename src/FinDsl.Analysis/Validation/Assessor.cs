using System.Collections.Concurrent;
using FinDsl.Analysis.Scoring;

namespace FinDsl.Analysis.Validation;

/// <summary>Sets one contender's predictions against what became of the companies.</summary>
internal sealed class Assessor(Contender contender, Predictions predictions, Population population)
{
    /// <summary>Those on all the rows that it scores. Every contender is compared with the leader, and most on just these.</summary>
    private readonly ConcurrentDictionary<Cohort, double[]> _placements = new(ReferenceEqualityComparer.Instance);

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

        double[] ScoresOf(bool fail, long count) =>
            Soundness(cohort.Rows, row => population.Failed[row] == fail && IsScored(row), count, higherIsBetter);
        var ranks = new Ranks(ScoresOf(fail: true, failed.Scored), ScoresOf(fail: false, survived.Scored));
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
        var rows = own.Cohort.Rows;
        var count = population.CountOf(rows.Where(IsShared));
        if (Math.Min(count.Failed, count.Survived) < 2)
            return null;

        var failed = Picked(rows, IsShared, count.Rows, row => population.Failed[row]);
        double[] PlacementsOf(Assessor assessor, Performance performance) =>
            Placements.Of(assessor.Soundness(rows, IsShared, count.Rows, performance.HigherIsBetter), failed);
        var ofRival = count.Rows == rivals.All.Scored
            ? rival._placements.GetOrAdd(own.Cohort, _ => PlacementsOf(rival, rivals))
            : PlacementsOf(rival, rivals);
        return PairedTest.Of(rivals.Contender.Id, PlacementsOf(this, own), ofRival, failed);
    }

    /// <summary>It is told how many are wanted: an array that grows as it is filled would leave as much again behind.</summary>
    private static T[] Picked<T>(int[] rows, Func<int, bool> isWanted, long count, Func<int, T> valueOf)
    {
        var (values, next) = (new T[count], 0);
        foreach (var row in rows)
        {
            if (isWanted(row))
                values[next++] = valueOf(row);
        }
        return values;
    }

    private bool IsScored(int row) => !double.IsNaN(predictions.ScoreAt(row));

    /// <summary>Scores, turned so that a higher one is the sounder.</summary>
    private double[] Soundness(int[] rows, Func<int, bool> isWanted, long count, bool higherIsBetter) =>
        Picked(rows, isWanted, count, row => higherIsBetter ? predictions.ScoreAt(row) : -predictions.ScoreAt(row));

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

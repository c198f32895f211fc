using FinDsl.Analysis.Scoring;

namespace FinDsl.Analysis.Validation;

/// <summary>Sets one contender's predictions against what became of the companies.</summary>
internal sealed class Assessor(Contender contender, Predictions predictions, Population population)
{
    public Performance Measure(Cohort cohort, bool higherIsBetter, bool keepsCurves)
    {
        IEnumerable<int> RowsThat(bool fail) => cohort.Rows.Where(row => population.Failed[row] == fail);
        Tally TallyOf(bool fail) => RowsThat(fail).Aggregate(default(Tally), (sum, row) => sum + predictions.TallyAt(row));
        double[] ScoresOf(bool fail) => Soundness(cohort.Rows, row => population.Failed[row] == fail && IsScored(row), higherIsBetter);

        var ranks = new Ranks(ScoresOf(fail: true), ScoresOf(fail: false));
        var discrimination = Discrimination.Of(ranks);
        return new(contender, cohort, higherIsBetter, TallyOf(fail: true), TallyOf(fail: false), discrimination)
        {
            Curves = keepsCurves && discrimination is not null ? Curves.Of(ranks, higherIsBetter) : null,
            Calibration = Calibration.Of(Forecasts(cohort.Rows)),
            CalibrationGroups = keepsCurves ? Calibration.InGroups(Forecasts(cohort.Rows)) : [],
            HasImpossiblePd = predictions.HasImpossiblePd,
            Zones = ZoneRates(cohort, higherIsBetter),
        };
    }

    public PairedTest? Compare(Performance own, Assessor rival, Performance rivals)
    {
        bool IsShared(int row) => IsScored(row) && rival.IsScored(row);
        var rows = own.Cohort.Rows;
        return PairedTest.Of(
            rivals.Contender.Id,
            Soundness(rows, IsShared, own.HigherIsBetter),
            rival.Soundness(rows, IsShared, rivals.HigherIsBetter),
            Picked(rows, IsShared, row => population.Failed[row]));
    }

    /// <summary>It counts first: an array that grows as it is filled would leave as much again behind.</summary>
    private static T[] Picked<T>(int[] rows, Func<int, bool> isWanted, Func<int, T> valueOf)
    {
        var (values, next) = (new T[rows.Count(isWanted)], 0);
        foreach (var row in rows)
        {
            if (isWanted(row))
                values[next++] = valueOf(row);
        }
        return values;
    }

    private bool IsScored(int row) => !double.IsNaN(predictions.ScoreAt(row));

    /// <summary>Scores, turned so that a higher one is the sounder.</summary>
    private double[] Soundness(int[] rows, Func<int, bool> isWanted, bool higherIsBetter) =>
        Picked(rows, isWanted, row => higherIsBetter ? predictions.ScoreAt(row) : -predictions.ScoreAt(row));

    private IEnumerable<(double Pd, bool Failed)> Forecasts(IEnumerable<int> rows) =>
        predictions.HasPd ? rows.Select(row => (predictions.PdAt(row), population.Failed[row])) : [];

    private ZoneRate[] ZoneRates(Cohort cohort, bool higherIsBetter)
    {
        var zones = contender.Info.ZonesFromBest(higherIsBetter);
        var rowsOf = (zones.Count == 0 ? [] : cohort.Rows).ToLookup(row => predictions.ZoneAt(row)?.Name);
        ZoneRate RateOf(ZoneInfo zone, IEnumerable<int> rows) =>
            new(zone, population.CountOf(rows), rows.Count(predictions.IsCappedAt), Calibration.Of(Forecasts(rows)));
        return [.. zones.Select(zone => RateOf(zone, rowsOf[zone.Name]))];
    }
}

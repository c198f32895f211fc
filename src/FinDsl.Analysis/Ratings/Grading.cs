using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.Ratings;

/// <summary>A range of scores.</summary>
/// <param name="Name">A for the best.</param>
/// <param name="From">Its lowest score; null for the worst grade.</param>
/// <param name="Signal">By how its odds of failure compare with those of all rows.</param>
/// <param name="Count">The sample's rows in it.</param>
internal sealed record Grade(string Name, double? From, Signal Signal, FailureCount Count);

/// <summary>
/// Parts scores into grades at whole points. Of all partings in which each grade fails less often than the one below, it takes the one
/// that loses least of the model's probabilities. To follow the labels any closer would be to follow their noise.
/// </summary>
internal sealed class Grading
{
    public const int Most = 20, Usual = 7;

    private const int MostCells = 150;
    private const int FewestRows = 10;

    /// <summary>A grade holds at least this part of an equal share of the rows.</summary>
    private const double LeastOfEqualShare = 0.2;

    /// <summary>A grade is distress at this many times the odds of all rows, and safe under as small a part of them.</summary>
    private const double SignalOdds = 2;

    /// <summary>At each place where a grade may begin, and after the last: the score there, and the sums of all that is below it.</summary>
    private readonly List<(double From, FailureCount Count, double Expected)> _below = [];

    public Grading(IEnumerable<(double Score, double Pd, bool Failed)> rows)
    {
        var cells = new Dictionary<double, (FailureCount Count, double Expected)>();
        foreach (var (score, pd, failed) in rows)
        {
            var (whole, cell) = (WholePoints(score), cells.GetValueOrDefault(WholePoints(score)));
            cells[whole] = (cell.Count.With(failed), cell.Expected + pd);
        }

        var (total, count, expected) = (cells.Values.Sum(cell => cell.Count.Rows), default(FailureCount), 0.0);
        foreach (var (whole, cell) in cells.OrderBy(cell => cell.Key))
        {
            if (_below.Count == 0 || count.Rows - _below[^1].Count.Rows >= total / MostCells)
                _below.Add((whole, count, expected));
            (count, expected) = (count + cell.Count, expected + cell.Expected);
        }
        _below.Add((double.PositiveInfinity, count, expected));
    }

    private int End => _below.Count - 1;

    /// <summary>The grade of a score. The grades run from the best.</summary>
    public static Grade GradeOf(IReadOnlyList<Grade> grades, double score) =>
        grades.First(grade => grade.From is null || WholePoints(score) >= grade.From);

    /// <summary>
    /// From the best; null where the rows cannot bear so many. Grades are small only where they must be, as for a rare flag.
    /// </summary>
    public Grade[]? Into(int count) =>
        Into(count, Math.Max(FewestRows, LeastOfEqualShare * _below[End].Count.Rows / count)) ?? Into(count, FewestRows);

    private Grade[]? Into(int count, double leastRows)
    {
        var partings = new List<Parting>[End + 1];
        partings[0] = [new(null, 0, Rate: double.PositiveInfinity, Fit: 0)];
        for (var grade = 0; grade < count; grade++)
        {
            var shorter = partings;
            partings = [.. shorter.Select((_, end) => Extend(shorter, end, leastRows))];
        }
        return partings[End].MaxBy(parting => parting.Fit) is { } best ? GradesOf(best, count) : null;
    }

    private static double WholePoints(double score) => Math.Floor(score + Plans.Edges.Tolerance(score));

    /// <summary>
    /// For each place where one more grade could begin and reach this end, the best parting below it that fails more often.
    /// </summary>
    private List<Parting> Extend(List<Parting>?[] shorter, int end, double leastRows)
    {
        var longer = new List<Parting>();
        for (var start = 0; start < end; start++)
        {
            var count = _below[end].Count - _below[start].Count;
            if (count.Rows < leastRows || shorter[start]?.Where(worse => worse.Rate > count.Rate).MaxBy(worse => worse.Fit) is not { } best)
                continue;
            var pd = Math.Clamp((_below[end].Expected - _below[start].Expected) / count.Rows, 1e-12, 1 - 1e-12);
            var logLikelihood = count.Rows * (pd * Math.Log(pd) + (1 - pd) * Math.Log(1 - pd));
            longer.Add(new(best, end, count.Rate!.Value, best.Fit + logLikelihood));
        }
        return longer;
    }

    private Grade[] GradesOf(Parting best, int count)
    {
        var grades = new List<Grade>();
        for (var parting = best; parting.Worse is { } worse; parting = worse)
        {
            var (rows, isWorst) = (_below[parting.End].Count - _below[worse.End].Count, grades.Count == count - 1);
            var signal = grades.Count == 0 ? Signal.Safe : isWorst ? Signal.Distress : SignalOf(rows);
            grades.Add(new($"{(char)('A' + grades.Count)}", isWorst ? null : _below[worse.End].From, signal, rows));
        }
        return [.. grades];
    }

    private Signal SignalOf(FailureCount grade)
    {
        var all = _below[End].Count;
        var times = (double)grade.Failed / grade.Survived / ((double)all.Failed / all.Survived);
        return times >= SignalOdds ? Signal.Distress : times < 1 / SignalOdds ? Signal.Safe : Signal.Grey;
    }

    /// <summary>Grades from the worst score up to a place: those before the last, and the last one's rate of failure.</summary>
    private sealed record Parting(Parting? Worse, int End, double Rate, double Fit);
}

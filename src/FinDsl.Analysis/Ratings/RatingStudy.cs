using FinDsl.Analysis.Factoring;
using FinDsl.Analysis.Fitting;
using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.Ratings;

/// <summary>What was asked of a scorecard or of curves.</summary>
/// <param name="Method">Which of the two.</param>
/// <param name="Grades">Null for the usual number, or fewer where the sample is small.</param>
/// <param name="Rate">The long-run rate of failure; null for the sample's own.</param>
/// <param name="MostFactors">Null to weigh all that are given.</param>
/// <param name="LeastKnown">The known factors that a score needs; null for one, or none where the sample shows what that means.</param>
internal sealed record RatingOptions(
    Method Method, int? Grades = null, double? Rate = null, int? MostFactors = null, int? LeastKnown = null)
{
    /// <summary>The names of the factors without which there is no score.</summary>
    public IReadOnlyList<string> Required { get; init; } = [];
}

/// <summary>A scorecard or curves, with the evidence for it.</summary>
internal sealed class RatingStudy : IStudy
{
    private const int FailuresPerUsualGrade = 8;

    /// <summary>Each fit that is under way holds a copy of the sample.</summary>
    private static readonly ParallelOptions AFew = new() { MaxDegreeOfParallelism = Math.Min(2, Environment.ProcessorCount) };

    private readonly int[] _folds;
    private readonly double[] _heldBackScores;

    /// <exception cref="FitException">The sample gives no sound model.</exception>
    public RatingStudy(FactorSample sample, RatingOptions options, Action<double> progress)
    {
        (Factors, Options, Rows) = (sample, options, UsableRows.Of(sample, options));
        var population = sample.Population;
        _folds = CrossValidation.Deal(
            [.. Rows.Select(row => sample.Companies[row])], place =>
                population.Failed[Rows[place]], place => population.Sectors[Rows[place]]);
        var ratings = FitWithoutEachFold(progress);
        (var atOwnRate, FoldRatings) = (ratings[^1], ratings[..^1]);
        if (atOwnRate.Factors.Count == 0)
            throw Obstacles.NoFactorTells;

        Rating = options.Rate is { } rate ? atOwnRate.CalibratedTo(rate, sample, Rows) : atOwnRate;
        Shift = Rating.Base - atOwnRate.Base;
        Scores = Rating.Scores(sample, Rows);
        _heldBackScores = ScoreHeldBack();
        Grades = ChooseGrades();
    }

    public Method Method => Options.Method;

    public RatingOptions Options { get; }

    public FactorSample Factors { get; }

    /// <summary>Those of the population that it was fitted on.</summary>
    public int[] Rows { get; }

    public Rating Rating { get; }

    /// <summary>The points that the long-run rate added to every score.</summary>
    public double Shift { get; }

    /// <summary>Of <see cref="Rows"/>; NaN where there is none.</summary>
    public double[] Scores { get; }

    /// <summary>From the best.</summary>
    public IReadOnlyList<Grade> Grades { get; }

    public IReadOnlyList<Rating> FoldRatings { get; }

    public FailureCount Count => Rating.Binnings[0].All;

    public Discrimination OwnRanking => field ??= RankingOf(Scores);

    public Discrimination HeldBackRanking => field ??= RankingOf(_heldBackScores);

    /// <summary>At the sample's own rate, which is the only one that the sample can test.</summary>
    public Calibration HeldBackCalibration => field ??= Calibration.Of(Outcomes(_heldBackScores).Select(row => (row.Pd, row.Failed)))!;

    public IReadOnlyList<FactorFinding> Findings => field ??= [.. Rating.Binnings.Select(FindingOf)];

    public IEnumerable<HeldBackRow> HeldBack
    {
        get
        {
            var rows = Enumerable.Repeat(HeldBackRow.LeftOut, Factors.Population.Count).ToArray();
            foreach (var (place, score) in _heldBackScores.Index().Where(row => !double.IsNaN(row.Item)))
                rows[Rows[place]] = new(_folds[place], score, PdAtOwnRate(score), Grading.GradeOf(Grades, score).Name);
            return rows;
        }
    }

    public IEnumerable<string> Account(Language language) => language.Account(this);

    public IEnumerable<LocalText> Warnings() => RatingDoubts.Of(this);

    public string Text(Provenance provenance) => new RatingText(this, provenance).Write();

    private double PdAtOwnRate(double score) => PointScale.PdAt(score - Shift);

    private int[] PlacesWhere(Func<int, bool> isFold) => [.. Enumerable.Range(0, Rows.Length).Where(place => isFold(_folds[place]))];

    private int[] RowsAt(int[] places) => Array.ConvertAll(places, place => Rows[place]);

    /// <summary>Bins, directions, the choice of factors and weights are all made anew in each. The last is fitted on all rows.</summary>
    private Rating[] FitWithoutEachFold(Action<double> progress)
    {
        var (ratings, done) = (new Rating[CrossValidation.Folds + 1], 0);
        progress(0);
        try
        {
            Parallel.For(0, ratings.Length, AFew, without =>
            {
                var rows = RowsAt(PlacesWhere(fold => fold != without));
                if (Factors.Population.CountOf(rows) is { Failed: 0 } or { Survived: 0 })
                    throw Obstacles.InFold(Obstacles.OneKind);
                ratings[without] = new RatingFitter(Factors, rows, Method).Fit(Options);
                progress((double)Interlocked.Increment(ref done) / ratings.Length);
            });
        }
        catch (AggregateException failures) when (failures.InnerException is FitException obstacle)
        {
            throw obstacle;
        }
        return ratings;
    }

    private double[] ScoreHeldBack()
    {
        var scores = new double[Rows.Length];
        foreach (var (held, rating) in FoldRatings.Index())
        {
            var places = PlacesWhere(fold => fold == held);
            foreach (var (place, score) in places.Zip(rating.Scores(Factors, RowsAt(places))))
                scores[place] = score + Shift;
        }
        return scores;
    }

    private Grade[] ChooseGrades()
    {
        var grading = new Grading(Outcomes(Scores));
        var usual = (int)Math.Clamp(Math.Min(Count.Failed, Count.Survived) / FailuresPerUsualGrade, 2, Grading.Usual);
        for (var count = Options.Grades ?? usual; count >= 2; count--)
        {
            if (grading.Into(count) is { } grades)
                return count < Options.Grades ? throw Obstacles.TooManyGrades(Options.Grades.Value, count) : grades;
        }
        throw Obstacles.NoFactorTells;
    }

    private IEnumerable<(double Score, double Pd, bool Failed)> Outcomes(double[] scores) =>
        scores.Select((score, place) => (score, PdAtOwnRate(score), Factors.Population.Failed[Rows[place]]))
            .Where(row => !double.IsNaN(row.score));

    private Discrimination RankingOf(double[] scores)
    {
        double[] OfThose(bool failed) => [.. Outcomes(scores).Where(row => row.Failed == failed).Select(row => row.Score)];
        return Discrimination.Of(new(OfThose(failed: true), OfThose(failed: false))) ?? throw Obstacles.OneKind;
    }

    private FactorFinding FindingOf(Binning binning, int place)
    {
        RatedFactor? PartIn(Rating rating) => rating.Factors.FirstOrDefault(factor => factor.Place == place);
        var part = PartIn(Rating);
        return new(binning, part?.Weight, part?.StandardError)
        {
            Rule = part?.Rule,
            IsRequired = part?.IsRequired == true,
            FoldWeights = [.. FoldRatings.Select(rating => PartIn(rating)?.Weight).OfType<double>()],
        };
    }
}

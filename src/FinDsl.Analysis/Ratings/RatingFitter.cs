using FinDsl.Analysis.Factoring;
using FinDsl.Analysis.Fitting;

namespace FinDsl.Analysis.Ratings;

/// <summary>Fits a scorecard or curves on some rows of a sample, which must be of both kinds, and looks at no others.</summary>
internal sealed class RatingFitter
{
    /// <summary>On each rise of a curve, in log-odds, from one of its points to the next.</summary>
    public const double CurvePenalty = 10;

    /// <summary>A factor whose AUC alone is nearer than this to 0.5 shows no direction of its own.</summary>
    public const double WeakAuc = 0.05;

    private const double BlankPenalty = 3, OneSidedPenalty = 1;

    /// <summary>The percentiles of a curve's points. Most of what a ratio tells is in its tails.</summary>
    private static readonly double[] CurveShares = [0.01, 0.05, 0.125, 0.25, 0.375, 0.5, 0.625, 0.75, 0.875, 0.95, 0.99];

    private readonly FactorSample _sample;
    private readonly int[] _rows;
    private readonly Method _method;
    private readonly Binning[] _binnings;

    /// <summary>For each factor, the values at its curve's points; null for one that goes by its bins.</summary>
    private readonly double[]?[] _curves;

    private readonly Placement[] _placements;
    private readonly SlotLikelihood _likelihood;

    public RatingFitter(FactorSample sample, int[] rows, Method method)
    {
        (_sample, _rows, _method) = (sample, rows, method);
        var factors = Enumerable.Range(0, sample.Factors.Count);
        _binnings = [.. factors.Select(new Binner(sample, rows).Bin)];
        _curves = [.. factors.Select(CurveValuesOf)];
        _placements = [.. factors.Select(PlacementOf)];
        _likelihood = new(_placements, [.. rows.Select(row => sample.Population.Failed[row])]);
    }

    private int Decimals => _method == Method.Scorecard ? 0 : 1;

    public Rating Fit(RatingOptions options)
    {
        var all = Enumerable.Range(0, _binnings.Length);
        var directions = Directions();
        List<LogitTerm> terms = [.. all.SelectMany(factor => TermsOf(factor, directions[factor]))];
        var logit = new AdditiveLogit(_likelihood, terms);
        var solution = logit.Solve();
        HashSet<int> taken = options.MostFactors is { } most ? logit.Select(solution, most) : [.. all];
        if (terms.Exists(term => !taken.Contains(term.Factor)))
        {
            terms = terms.FindAll(term => taken.Contains(term.Factor));
            solution = new AdditiveLogit(_likelihood, terms).Solve();
        }

        var factors = Rated(terms, solution)
            .ConvertAll(factor => factor with { IsRequired = options.Required.Contains(_sample.Factors[factor.Place].Name) });
        var rowsWithNone = _rows.Count(row => factors.TrueForAll(factor => double.IsNaN(_sample.ValueAt(factor.Place, row))));
        var rating = new Rating(0, factors, _binnings, Decimals)
        {
            LeastKnown = Math.Min(factors.Count, options.LeastKnown ?? (Rating.DoesNeedAFactor(factors.Count, rowsWithNone) ? 1 : 0)),
            PassedOver = [.. all.Except(taken)],
        };
        return rating.CalibratedTo(_binnings[0].All.Rate!.Value, _sample, _rows);
    }

    private double[]? CurveValuesOf(int factor)
    {
        if (_method != Method.Curves || _sample.Factors[factor].HasAnswers)
            return null;
        var values = new Percentiles(_sample.ValuesOf(factor), _rows).RoundValuesAt(CurveShares);
        return values.Length >= 2 ? values : null;
    }

    private Placement PlacementOf(int factor) => _curves[factor] is { } values
        ? Placement.OnCurve(values, _sample.ValuesOf(factor), _rows)
        : Placement.InBins(_binnings[factor], _sample.ValuesOf(factor), _rows);

    /// <summary>1 where a higher value is the better, else -1. A weak factor runs the way that it does beside the others.</summary>
    private int[] Directions()
    {
        int[] alone = [.. _binnings.Select(binning => binning.Auc >= 0.5 ? 1 : -1)];
        bool IsWeak(int factor) => _curves[factor] is not null && Math.Abs(_binnings[factor].Auc - 0.5) < WeakAuc;
        if (!Enumerable.Range(0, alone.Length).Any(IsWeak))
            return alone;

        LogitTerm Straight(int factor) => _curves[factor] is null
            ? EvidenceOf(factor)
            : new(factor, Centred(factor, point => alone[factor] * point), CurvePenalty, IsWeak(factor));
        LogitTerm[] straight = [.. alone.Select((_, factor) => Straight(factor))];
        var weights = new AdditiveLogit(_likelihood.Thinned(AdditiveLogit.ManyRows), straight).Solve().Weights;
        return [.. alone.Select((direction, factor) => weights[factor + 1] < 0 ? -direction : direction)];
    }

    /// <summary>No weight but a blank's may be negative, which is what keeps bins and curves monotone.</summary>
    private IEnumerable<LogitTerm> TermsOf(int factor, int direction)
    {
        if (_curves[factor] is not { } values)
            return [EvidenceOf(factor)];
        var rises = Enumerable.Range(1, values.Length - 1)
            .Select(first => new LogitTerm(factor, Centred(factor, point => point >= first ? direction : 0), CurvePenalty));
        var blanks = _binnings[factor].Counts[^1].Rows;
        LogitTerm blank = new(factor, [.. new double[values.Length], -1], BlankPenalty, IsFree: blanks >= Binning.FewestRows);
        return blanks == 0 ? rises : rises.Append(blank);
    }

    /// <summary>With a bin of one kind only, the likelihood could rise with the weight for ever, so that weight is held back.</summary>
    private LogitTerm EvidenceOf(int factor) =>
        new(factor, _binnings[factor].Evidence, _binnings[factor].HasOneSidedBin ? OneSidedPenalty : AdditiveLogit.LeastPenalty);

    /// <summary>A shape of a curve less its mean, so that a blank, at zero, is like the average known value.</summary>
    private double[] Centred(int factor, Func<int, double> shape)
    {
        var rows = _placements[factor].RowsBySlot[..^1];
        var mean = rows.Select((count, point) => count * shape(point)).Sum() / rows.Sum();
        return [.. rows.Select((_, point) => shape(point) - mean), 0];
    }

    /// <summary>The factors whose points differ from one company to another.</summary>
    private List<RatedFactor> Rated(List<LogitTerm> terms, LogitSolution solution)
    {
        var kept = new List<(LogitTerm Shape, PointRule Rule, double Weight)>();
        foreach (var own in terms.Zip(solution.Weights.Skip(1), (term, weight) => (term, weight)).GroupBy(one => one.term.Factor))
        {
            var (factor, placement) = (own.Key, _placements[own.Key]);
            double[] logOdds = [.. Enumerable.Range(0, placement.Slots).Select(slot => own.Sum(one => one.weight * one.term.BySlot[slot]))];
            var rule = RuleOf(factor, logOdds);
            if (rule.Points.Max() == 0)
                continue;
            var weight = _method == Method.Scorecard ? own.Single().weight : placement.Deviation(logOdds);
            kept.Add((new(factor, [.. logOdds.Select(value => value / weight)], AdditiveLogit.LeastPenalty), rule, weight));
        }
        var doubt = new AdditiveLogit(_likelihood, [.. kept.Select(one => one.Shape)]).Uncertainties(solution.Information);
        return [.. kept.Select((one, i) => new RatedFactor(one.Shape.Factor, one.Rule, one.Weight, doubt[i].Error, doubt[i].Inflation))];
    }

    private PointRule RuleOf(int factor, double[] logOdds)
    {
        double[] points = [.. logOdds.Select(value => Digits.Round((value - logOdds.Min()) * PointScale.PerLogOdds, Decimals))];
        return _curves[factor] is { } values ? new CurveRule(values, points).Trimmed() : new BinRule(_binnings[factor], points);
    }
}

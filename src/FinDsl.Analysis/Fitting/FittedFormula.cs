using FinDsl.Analysis.Validation;
using MathNet.Numerics;

namespace FinDsl.Analysis.Fitting;

/// <summary>Caps, weights and a cut-off, each rounded as it will be written, so that what is measured is what is written.</summary>
internal sealed record FittedFormula(Method Method, RatioCap[] Caps, Coefficients Line, double Cutoff)
{
    /// <summary>The variance inflation factor of a ratio that the others explain to 99%.</summary>
    private const double Collinear = 100;

    /// <summary>Each capped ratio's variance inflation factor.</summary>
    public double[] Inflation { get; private init; } = [];

    /// <exception cref="FitException">The rows give no sound formula.</exception>
    public static FittedFormula Fit(Method method, IReadOnlyList<Observation> rows, IReadOnlyList<string> ratios)
    {
        if (rows.All(row => row.Failed) || rows.All(row => !row.Failed))
            throw Obstacles.OneKind;
        RatioCap[] caps = [.. ratios.Select((ratio, index) => RatioCap.Of(rows.Select(row => row.Ratios[index]), ratio))];
        Observation[] capped = [.. rows.Select(row => row with { Ratios = [.. row.Ratios.Select((value, i) => caps[i].Apply(value))] })];

        // Capping hides that one ratio is the sum of two others, so the rows that no cap touches are looked at too.
        var inflation = CheckInflation(capped, ratios);
        CheckInflation([.. rows.Where((row, index) => row.Ratios.AsSpan().SequenceEqual(capped[index].Ratios))], ratios);

        var exact = Estimators.Estimate(method, capped) ?? throw Obstacles.Separation(method, Separating(capped, ratios));
        double[] weights = [.. exact.Weights.Select((weight, i) => Digits.Round(weight, caps[i].WeightDecimals))];
        var rounded = exact with { Intercept = Digits.Round(exact.Intercept, 4), Weights = weights };
        var formula = new FittedFormula(method, caps, rounded, 0);
        var best = Measure(rows, row => formula.Score(row.Ratios)).Best ?? throw Obstacles.NoSignal;
        return formula with { Cutoff = Digits.Roundest(best.Flagged, best.Cleared), Inflation = inflation };
    }

    /// <summary>The rows must be of both kinds.</summary>
    public static Discrimination Measure(IReadOnlyList<Observation> rows, Func<Observation, double> score) =>
        Discrimination.Of(new([.. rows.Where(row => row.Failed).Select(score)], [.. rows.Where(row => !row.Failed).Select(score)]))!;

    /// <summary>The probability of survival for a logit, and its log-odds for a discriminant.</summary>
    public double Score(double[] ratios)
    {
        var odds = Line.Intercept;
        for (var i = 0; i < ratios.Length; i++)
            odds += Line.Weights[i] * Caps[i].Apply(ratios[i]);
        return Method == Method.Logit ? SpecialFunctions.Logistic(odds) : odds;
    }

    public bool Flags(double score) => score < Cutoff - Plans.Edges.Tolerance(Cutoff);

    private static double[] CheckInflation(Observation[] rows, IReadOnlyList<string> ratios)
    {
        // Among a handful of rows, any ratios look collinear.
        if (rows.Length < 5 * ratios.Count)
            return [];
        var inflation = Moments.Of(rows).Inflation();
        if (inflation.Maximum() is > Collinear and var worst)
            throw Obstacles.Collinear([.. ratios.Where((_, index) => inflation[index] > Math.Sqrt(worst))]);
        return [.. inflation];
    }

    /// <summary>The ratios in which the two kinds do not overlap.</summary>
    private static string[] Separating(Observation[] rows, IReadOnlyList<string> ratios) =>
    [
        .. ratios.Where((_, index) =>
        {
            var values = rows.ToLookup(row => row.Failed, row => row.Ratios[index]);
            return values[true].Max() <= values[false].Min() || values[false].Max() <= values[true].Min();
        }),
    ];
}

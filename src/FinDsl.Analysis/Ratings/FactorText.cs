using System.Diagnostics;
using FinDsl.Analysis.Factoring;
using FinDsl.Analysis.Fitting;
using FinDsl.Analysis.Validation;
using static FinDsl.Analysis.Fitting.Digits;
using static FinDsl.Analysis.Fitting.FinText;

namespace FinDsl.Analysis.Ratings;

/// <summary>Writes one factor's points in the language of <c>.fin</c> files, with the evidence beside them as comments.</summary>
internal sealed class FactorText(RatedFactor rated, Binning binning, FactorSample sample)
{
    private const Language OfComments = Language.English;

    private readonly Factor _factor = binning.Factor;
    private readonly double[] _points = rated.Rule.Points;

    public int Place => rated.Place;

    public bool IsRequired => rated.IsRequired;

    public string Name => _factor.Name;

    /// <summary>A formula that is known where the factor is. A category is no value by itself.</summary>
    public string AsValue => _factor.Category is { } category ? $"{Name} is {category.Values[0].Name}" : Name;

    /// <summary>
    /// A value for each row of its table, or for each stretch of its curve. None is beyond the sample's, which could be outside the range
    /// that an input declares.
    /// </summary>
    public IReadOnlyList<double> Probes => field ??= rated.Rule switch
    {
        CurveRule { Values: var values } =>
            [Within(values[0], Known.Min()), .. values.Zip(values.Skip(1), Roundest), Within(values[^1], Known.Max())],
        _ when _factor.HasAnswers => [.. Enumerable.Range(0, binning.Unknown).Select(bin => (double)binning.AnswersIn(bin).First())],
        _ => [Within(binning.Cuts.FirstOrDefault(Known.Max()), Known.Min()), .. binning.Cuts],
    };

    private IEnumerable<double> Known =>
        Enumerable.Range(0, sample.Population.Count).Select(row => sample.ValueAt(Place, row)).Where(value => !double.IsNaN(value));

    public string Declaration(string name) => $"""
        # Information value {OfComments.Measure(binning.InformationValue)}, weight {OfComments.Weight(rated.Weight)}, {Error}
        points {name} {Text(_factor.Label.English + ", points", _factor.Label.Polish + ", punkty")} = {Formula()}

        """;

    /// <summary>A value as an example gives it.</summary>
    public string Given(double value) => double.IsNaN(value) ? "unknown"
        : _factor.Category is { } category ? category.Values[(int)value].Name
        : _factor.Kind == FactorKind.YesNo ? Answer(value)
        : Written(value);

    private string Error => $"standard error {OfComments.Weight(rated.StandardError)}";

    /// <summary>A round number a little beyond a bound, and short of the farthest value.</summary>
    private static double Within(double bound, double farthest)
    {
        var room = Math.Max(1, Math.Abs(bound));
        var (near, far) = (Significant(bound, 15), Significant(Math.Clamp(farthest, bound - room, bound + room), 15));
        return Roundest(Math.Min(near, far), Math.Max(near, far));
    }

    private static string Answer(double value) => value == 0 ? "no" : "yes";

    private string Formula() => (rated.Rule, _factor.Kind) switch
    {
        (CurveRule curve, _) => Curve(curve),
        (_, FactorKind.YesNo) => Question(),
        (_, FactorKind.Category) => Table(Answers),
        _ when binning.Cuts.Length == 0 => $"if known({Name}) then {Written(_points[0])} else {Written(_points[^1])}",
        (_, FactorKind.Number or FactorKind.Amount) => Table(Range),
        _ => throw new UnreachableException($"{_factor.Kind} has no form in a file."),
    };

    private string Curve(CurveRule curve)
    {
        var points = curve.Values.Select((value, point) => $"{Bound(value)} -> {Written(_points[point])}");
        var blank = $"unknown -> {Written(_points[^1])} # {Rows(binning.Unknown)}";
        return $"curve {Name} {{\n{Lines(IsRequired ? points : points.Append(blank))}\n}}";
    }

    private string Question()
    {
        var (no, yes) = (binning.BinOfAnswer[0], binning.BinOfAnswer[1]);
        var (comments, choice) = (
            $"\n# yes: {Evidence(yes)}\n# no: {Evidence(no)}\n", $"if {Name} then {Written(_points[yes])} else {Written(_points[no])}");
        return IsRequired
            ? comments + choice
            : $"{comments}# unknown: {Evidence(binning.Unknown)}\n({choice}) otherwise {Written(_points[^1])}";
    }

    private string Table(Func<int, string> key)
    {
        string Row(double points, int bin) => $"{(bin == binning.Unknown ? "unknown" : key(bin))} -> {Written(points)} # {Evidence(bin)}";
        return $"table {Name} {{\n{Lines((IsRequired ? _points[..^1] : _points).Select(Row))}\n}}";
    }

    private string Answers(int bin) => string.Join(", ", binning.AnswersIn(bin).Select(answer => _factor.Category!.Values[answer].Name));

    private string Range(int bin) => bin == 0 ? $"< {Bound(binning.Cuts[0])}"
        : bin == binning.Cuts.Length ? $">= {Bound(binning.Cuts[^1])}"
        : $"{Bound(binning.Cuts[bin - 1])} .. < {Bound(binning.Cuts[bin])}";

    private string Bound(double value) => _factor.Kind == FactorKind.Amount
        ? OfComments.Bound(value).Replace(',', '_') + " PLN"
        : Written(value);

    private string Rows(int bin) => binning.Counts[bin] is { Rows: > 0 } count
        ? $"{OfComments.Count(count.Rows, Noun.Row)}, {OfComments.Rate(count.Rate)} failed"
        : "no rows: as the average company";

    private string Evidence(int bin) =>
        binning.Counts[bin].Rows == 0 ? Rows(bin) : $"{Rows(bin)}, WoE {OfComments.Number(binning.Evidence[bin], "0.00")}";
}

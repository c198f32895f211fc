using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Scoring;
using FinDsl.Reasoning;

namespace FinDsl.Analysis.Headlines;

/// <summary>A ratio of the rating, and the points that the company has over one with the usual value in its place.</summary>
internal sealed record Influence(NamedValue Ratio, double Value, Usual Usual, double Points);

/// <summary>The answer about one statement, from the models that scored it.</summary>
internal sealed class Headline(IReadOnlyList<ScoreTable> results, int row)
{
    private const int MostInfluences = 3;

    private static readonly string[] LegalChecks = ["capital_loss", "undertaking_in_difficulty"];

    public Lead Lead { get; } = new(results);

    public int Row => row;

    /// <summary>The results of the leading model; null where it has no score.</summary>
    public ScoreTable? Leading => Lead.At(row);

    /// <summary>The row of the year before, which a filing carries; null where there is none.</summary>
    public int? Before => Table.Panel.Previous[row] is >= 0 and var earlier ? earlier : null;

    public StatementTable Table => results[0].Evaluation.Table;

    public Agreement Agreement => Agreement.Of(results, row);

    public IEnumerable<ScoreTable> Legal => results.Where(scores => LegalChecks.Contains(scores.Model.Id) && scores.Model.IsOfLibrary());

    /// <summary>The library's rating's ratios that move it most, either way.</summary>
    public IReadOnlyList<Influence> Influences => field ??=
    [
        .. Ratios.Select(InfluenceOf).OfType<Influence>().Where(influence => Math.Abs(influence.Points) > 0.5)
            .OrderByDescending(influence => Math.Abs(influence.Points)).Take(MostInfluences),
    ];

    /// <summary>Its ratios that are unknown, and so took the average company's points.</summary>
    public IEnumerable<NamedValue> Blanks => Ratios.Where(ratio => !double.IsFinite(ValueOf(ratio)));

    private IEnumerable<NamedValue> Ratios => Lead.IsLibraryRating && Leading is { } rating
        ? NamedValue.In(rating.Model).Where(value => PolishSample.MedianOf(value.Name) is not null)
        : [];

    private double ValueOf(NamedValue ratio)
    {
        using var whatIf = new WhatIf(Leading!.Evaluation, row, ratio.Nodes[0]);
        return whatIf.Actual.Value;
    }

    private Influence? InfluenceOf(NamedValue ratio)
    {
        using var whatIf = new WhatIf(Leading!.Evaluation, row, ratio.Nodes[0]);
        var (actual, usual) = (whatIf.Actual, Usual.Of(Table, row, ratio.Name)!);
        return double.IsFinite(actual.Value) ? new(ratio, actual.Value, usual, actual.Score - whatIf.At(usual.Value).Score) : null;
    }
}

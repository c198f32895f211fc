using FinDsl.Analysis.Factoring;
using FinDsl.Analysis.Ratings;

namespace FinDsl.Analysis.Fitting;

internal enum Method
{
    Logit,
    Lda,
    Scorecard,
    Curves,
}

/// <summary>What one factor tells alone, and its part in the model.</summary>
/// <param name="Binning">Its evidence alone.</param>
/// <param name="Weight">Null where it has no part.</param>
/// <param name="StandardError">That of the weight.</param>
internal sealed record FactorFinding(Binning Binning, double? Weight, double? StandardError)
{
    /// <summary>Null unless it gives points.</summary>
    public PointRule? Rule { get; init; }

    /// <summary>Whether a blank leaves no score.</summary>
    public bool IsRequired { get; init; }

    /// <summary>Its weight in each fold of the cross-validation in which it had a part.</summary>
    public IReadOnlyList<double> FoldWeights { get; init; } = [];
}

/// <summary>What a model that was fitted without a row made of it. The score and the probability are NaN where there are none.</summary>
internal readonly record struct HeldBackRow(int Fold, double Score, double Pd, string? Zone)
{
    public static HeldBackRow LeftOut => new(-1, double.NaN, double.NaN, null);
}

/// <summary>A fitted model with the evidence for it, by any method.</summary>
internal interface IStudy
{
    Method Method { get; }

    FactorSample Factors { get; }

    /// <summary>In the order of the sample's factors.</summary>
    IReadOnlyList<FactorFinding> Findings { get; }

    /// <summary>For each row of the sample's population.</summary>
    IEnumerable<HeldBackRow> HeldBack { get; }

    /// <summary>What was fitted on, and how well it did.</summary>
    IEnumerable<string> Account(Language language);

    /// <summary>What a reviewer should know before trusting it.</summary>
    IEnumerable<LocalText> Warnings();

    /// <summary>The model's <c>.fin</c> file.</summary>
    string Text(Provenance provenance);
}

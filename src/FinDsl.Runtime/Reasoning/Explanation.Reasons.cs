using System.Text.Json.Serialization;
using FinDsl.Interpretation;
using FinDsl.Json;
using FinDsl.Reasoning;

namespace FinDsl;

[JsonConverter(typeof(ExplanationConverter))]
public sealed partial class Explanation
{
    /// <summary>The factors of the score, the costliest first. Worked out when first asked for; empty where there is no score.</summary>
    public IReadOnlyList<ScoreReason> Reasons => field ??= Verdict.Score is null ? [] : Sensitivity.Costs().ConvertAll(ScoreReason.Of);

    /// <summary>
    /// The nearest values of each figure, and each answer to a question, at which it alone would give another zone. Worked out when first
    /// asked for.
    /// </summary>
    public IReadOnlyList<ZoneShift> WhatIfs => field ??=
        [.. Sensitivity.Levers().SelectMany(ZoneShift.Of), .. Sensitivity.AnswerLevers().SelectMany(ZoneShift.Of)];

    private Sensitivity Sensitivity =>
        field ??= new(_results, _row, Steps.Count == 0 ? [] : new Working(_results.Evaluation, _row).AllSteps(), new(_results));
}

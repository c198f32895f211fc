using FinDsl.Plans;

namespace FinDsl.Analysis.Explaining;

/// <summary>
/// A scorecard's own reason codes: the outputs named <c>reason_…</c> and labelled "Reason code …", each worth its points.
/// </summary>
internal static class ReasonCodes
{
    public const string NamePrefix = "reason_";

    private const string LabelPrefix = "Reason code ";

    public static LocalText Heading => new("Reason codes", "Kody przyczyn");

    public static LocalText None => new("None applies.", "Żaden nie ma zastosowania.");

    public static LocalText Label(string code) => new($"{LabelPrefix}{code}", $"Kod przyczyny {code}");

    public static bool Is(OutputInfo output) => output.Kind != FigureKind.YesNo
        && output.Name.StartsWith(NamePrefix, StringComparison.Ordinal)
        && output.Label.English.StartsWith(LabelPrefix, StringComparison.Ordinal);

    /// <summary>The codes that are worth any points, the most first. Of two that are worth the same, the earlier output leads.</summary>
    public static List<(string Code, double Points)> Ranked(Workpaper paper) =>
    [
        .. from output in paper.Outputs
           where Is(output.Info) && output.Value > Edges.Tolerance(0)
           orderby Math.Round(output.Value!.Value, 10) descending
           select (output.Info.Label.English[LabelPrefix.Length..], output.Value!.Value),
    ];
}

namespace FinDsl.Analysis.Importing;

/// <summary>PMML does not say which class is the good one. Only words that leave no doubt are taken to.</summary>
internal static class ClassMeaning
{
    private static readonly string[] Good = ["good", "approved", "approval", "accepted", "solvent", "survived", "healthy", "dobry"];

    private static readonly string[] Bad =
    [
        "bad", "default", "defaulted", "failed", "failure", "bankrupt", "bankruptcy", "insolvent", "delinquent", "fraud", "rejected",
        "zly", "bankrut", "upadlosc",
    ];

    /// <summary>Words that stand beside the one that counts, as in <c>is_bad</c> and <c>default_flag</c>.</summary>
    private static readonly string[] Idle = ["is", "flag", "ind", "target", "loan", "credit"];

    /// <summary>Whether the first class is the better one; null where the names do not tell.</summary>
    public static bool? IsGood(string scored, string other, string? target)
    {
        if ((SenseOf(scored) ?? !SenseOf(other)) is { } ofClass)
            return ofClass;
        var (answer, opposite) = (AnswerOf(scored), AnswerOf(other));
        return answer is null || opposite != !answer || SenseOf(target ?? "") is not { } ofTarget ? null : answer == ofTarget;
    }

    private static bool? AnswerOf(string text) => Statements.Tables.YesNo.Parse(text.Trim()) is { } answer ? answer == 1 : null;

    private static bool? SenseOf(string text) => Folding.Words(Folding.Fold(text)).Except(Idle).ToList() switch
    {
        [var word] when Good.Contains(word) => true,
        [var word] when Bad.Contains(word) => false,
        _ => null,
    };
}

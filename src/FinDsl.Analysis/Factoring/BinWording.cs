namespace FinDsl.Analysis.Factoring;

internal static class BinWording
{
    public static string Bound(this Language language, double bound) => language.Number(bound, "#,0.#########");

    public static string NameOfBin(this Language language, Binning binning, int bin)
    {
        if (bin == binning.Unknown)
            return language.Say("unknown", "brak");
        if (binning.Factor.HasAnswers)
            return string.Join(", ", binning.AnswersIn(bin).Select(answer => binning.Factor.Answers[answer].In(language)));

        var cuts = binning.Cuts;
        return cuts.Length == 0 ? language.Say("any value", "każda wartość")
            : bin == 0 ? $"< {language.Bound(cuts[0])}"
            : bin == cuts.Length ? $"≥ {language.Bound(cuts[^1])}"
            : $"{language.Bound(cuts[bin - 1])} … < {language.Bound(cuts[bin])}";
    }
}

namespace FinDsl.Export.Sql;

/// <summary>Reads a <c>yes_no</c> input from a boolean, a number or a text. Every engine can spell all three as text.</summary>
internal static class Answers
{
    private const string Yes = "yes|tak|true|[+]?0*1([.]0*)?";
    private const string No = "no|nie|false|[-+]?0+([.]0*)?";
    private const string AnyNumber = "[-+]?[0-9]*[.]?[0-9]+(e[-+]?[0-9]+)?";

    /// <summary>1, 0 or NULL. Any other number gives 2, which the model refuses: it is not a blank, for an estimate to fill.</summary>
    public static Term Read(Dialect dialect, string column)
    {
        var text = new Term($"lower({dialect.AsText(column)})");
        string When(string pattern, int answer) => $"WHEN {dialect.Matches(text, $@"^\s*({pattern})\s*$")} THEN {answer}";
        var answer = Term.Case([When(Yes, 1), When(No, 0), When(AnyNumber, 2)], text);
        return answer with { IsExact = true, Size = Magnitude.Either(Magnitude.Of(1), Magnitude.Of(2)) };
    }
}

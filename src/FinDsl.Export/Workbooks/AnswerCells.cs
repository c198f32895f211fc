using FinDsl.Plans;

namespace FinDsl.Export.Workbooks;

/// <summary>The cells in which a person answers yes or no.</summary>
internal static class AnswerCells
{
    private static readonly string[] Yes = ["yes", "tak", "true", "1"];
    private static readonly string[] No = ["no", "nie", "false", "0"];

    public static string Word(bool holds, Language language) => ValueName.NoAndYes[holds ? 1 : 0].In(language);

    /// <summary>What the cell of a given figure holds. A number that is no answer stays a number, for the model to refuse.</summary>
    public static object Shown(double figure, Language language) => figure is 0 or 1 ? Word(figure == 1, language) : figure;

    /// <summary>The cell as 1 or 0, in whichever language it was typed.</summary>
    public static CellFormula Read(CellFormula cell)
    {
        string IsAny(string[] words) => $"OR({string.Join(',', words.Select(word => $"LOWER(TRIM({cell}))=\"{word}\""))})";
        var ofText = $"IF({IsAny(Yes)},1,IF({IsAny(No)},0,NA()))";
        return CellFormula.Call($"IF(ISLOGICAL({cell}),IF({cell},1,0),IF(ISNUMBER({cell}),{cell},{ofText}))") with { MayFail = true };
    }
}

using FinDsl.Interpretation;

namespace FinDsl.Analysis.Explaining;

/// <summary>Works a figure's formula through: as written, with the figures put in, and with what each table and curve gave.</summary>
internal static class FormulaWording
{
    private const int OneLine = 72;

    public static IEnumerable<string> Formula(this Language language, Figure figure, string formula)
    {
        var (step, taken) = (figure.Step, new TakenRows(figure, formula));
        var lead = step switch
        {
            { Kind: not StepKind.Input } => "= ",
            { Origin: StepOrigin.Estimated } => language.Say("ESTIMATED as ", "OSZACOWANO jako "),
            _ => language.Say("derived as ", "wyliczono jako "),
        };
        var (written, filled) = (FormulaText.Written(formula), Substitution.Of(taken.Formula, figure.Operand, language));
        var isPlain = figure.Operands.Count == 0 || filled.Trim('(', ')') == language.Value(step) || IsOneTable(taken.Formula, figure);
        var fitsOneLine = written.Length + filled.Length <= OneLine;
        if (step.Kind == StepKind.Input)
            (written, filled) = (language.InSentence(written), language.InSentence(filled));

        var holdsTable = step.Bands.ToLookup(match => match.Band.Formula?.Contains('{') == true, match => language.Matched(match));
        string[] choices =
        [
            .. holdsTable[true],
            .. taken.Rows.Select(row => language.Taken(row)),
            .. holdsTable[false],
            .. step.Segments.Select(segment => language.Along(segment)),
        ];
        if (isPlain || (taken.Formula != formula && IsBareResult(taken.Formula)))
            return [lead + written, .. choices];
        if (taken.Formula != formula)
            return [lead + written, .. choices, "= " + filled];
        return fitsOneLine ? [$"{lead}{written} = {filled}", .. choices] : [lead + written, "= " + filled, .. choices];
    }

    /// <summary>A number, or a reason for having none, which the line about its row has already given.</summary>
    private static bool IsBareResult(string formula) => formula.StartsWith("undefined \"", StringComparison.Ordinal)
        || formula.Replace(" PLN", "").TrimStart('-').All("0123456789._%".Contains);

    /// <summary>The line about its band or its segment then has the one figure that there is to put in.</summary>
    private static bool IsOneTable(string formula, Figure figure) =>
        figure.Operands.Count == 1 && formula.Split(' ') is ["table" or "curve", var key, ..] && figure.Operand(key) is not null;

    private static string Taken(this Language language, TakenRow taken)
    {
        var (key, row, result) = (taken.Key, taken.Row, language.InSentence(Substitution.Outline(taken.Result, language)));
        var known = taken.Answer is { } answer
            ? language.Say($"{key} is {answer}", $"{key} ma wartość „{answer}”")
            : language.Say($"{key} is unknown", $"wartość {key} jest nieznana");
        return language.Say($"{known}: the row {row} gives {result}", $"{known}: wiersz {row} daje {result}");
    }

    private static string Matched(this Language language, MatchedBand match)
    {
        var (value, range) = (language.Figure(match.Subject), language.Range(match.Band.Text));
        var result = match.Band.Formula is { } formula
            ? language.InSentence(Substitution.Outline(formula, language))
            : language.Figure(match.Band.Value);
        return language.Say(
            $"{value} is in the band {range}, which gives {result}", $"{value} leży w przedziale {range}, co daje {result}");
    }

    private static string Along(this Language language, CurveSegment segment)
    {
        string? Point((double X, double Y)? point) => point is var (x, y) ? $"{language.Figure(x)} -> {language.Figure(y)}" : null;
        var (value, from, to) = (language.Figure(segment.Subject), Point(segment.From), Point(segment.To));
        var place = segment switch
        {
            { From: var (x, _) } when x == segment.Subject => language.Say($"at the point {from}", $"w punkcie {from}"),
            { From: null } => language.Say($"before the first point, {to}", $"przed pierwszym punktem, {to}"),
            { To: null } => language.Say($"past the last point, {from}", $"za ostatnim punktem, {from}"),
            _ => language.Say($"between the points {from} and {to}", $"między punktami {from} i {to}"),
        };
        var result = language.Figure(segment.Value);
        return language.Say($"{value} is {place}, which gives {result}", $"{value} leży {place}, co daje {result}");
    }
}

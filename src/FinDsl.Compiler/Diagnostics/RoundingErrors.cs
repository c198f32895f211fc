using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using static FinDsl.Compiler.Diagnostics.DiagnosticKind;

namespace FinDsl.Compiler.Diagnostics;

/// <summary>The wording of slips in the step of <c>round</c> and the bounds of <c>clamp</c>.</summary>
internal static class RoundingErrors
{
    public static Diagnostic StepNotConstant(Word function, Bound step) => new(BadArguments, step.At, new(
        $"The step of '{function.Text}' must be a constant above zero, such as 0.01 or 1_000 PLN, but {Words.Quote(step.At)} is not.",
        $"Krok funkcji '{function.Text}' musi być stałą większą od zera, np. 0.01 albo 1_000 PLN, a {Words.Quote(step.At)} nią nie jest."));

    public static Diagnostic ZeroStep(Word function, Bound step, bool isMoney)
    {
        var one = isMoney ? "1 PLN" : "1";
        var cure = new LocalText($"For no decimals write {one}.", $"Aby zaokrąglić do całości, napisz {one}.");
        return new(BadArguments, step.At, TakesStep(function).Then(cure), Rewritten(step, one));
    }

    /// <summary>Null unless the step is a usual number of decimals and an unusual step.</summary>
    public static Diagnostic? ForDecimals(Word function, Bound step, double value)
    {
        LocalText? decimals = value switch
        {
            2 => new("two decimals", "dwóch miejsc"),
            3 => new("three decimals", "trzech miejsc"),
            4 => new("four decimals", "czterech miejsc"),
            6 => new("six decimals", "sześciu miejsc"),
            _ => null,
        };
        if (decimals is null)
            return null;

        var (multiple, meant) = (Words.Number(value), Words.Number(Math.Pow(10, -value)));
        var cure = new LocalText(
            $"This gives a multiple of {multiple}; for {decimals} write {meant}.",
            $"Tu wyjdzie wielokrotność liczby {multiple}; aby zaokrąglić do {decimals} po przecinku, napisz {meant}.");
        return new(DecimalsAsStep, step.At, TakesStep(function).Then(cure), Rewritten(step, meant));
    }

    public static Diagnostic BoundsReversed(Word function, Bound low, Bound high) => new(EmptyRange, function.At, new(
        $"The low bound {Words.Quote(low.At)} is above the high bound {Words.Quote(high.At)}. Write the lower one first.",
        $"Dolna granica {Words.Quote(low.At)} jest większa od górnej {Words.Quote(high.At)}. Najpierw podaj mniejszą."));

    private static LocalText TakesStep(Word function) => new(
        $"'{function.Text}' takes a step, not a number of decimals.",
        $"W '{function.Text}' podaje się krok, a nie liczbę miejsc po przecinku.");

    private static Fix? Rewritten(Bound step, string meant) => step is BoundNumber ? Fix.Write(step.At, meant) : null;
}

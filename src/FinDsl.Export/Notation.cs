using System.Globalization;
using FinDsl.Plans;

namespace FinDsl.Export;

/// <summary>How tightly an expression holds together, from the loosest.</summary>
internal enum Tightness
{
    Or,
    And,
    Not,
    Comparison,
    Sum,
    Product,
    Primary,
}

/// <summary>What SQL and spreadsheet formulas write alike.</summary>
internal static class Notation
{
    /// <summary>Under the first, e^x is 0 in every engine of FinDsl; from about the second, it overflows.</summary>
    public const string LowestExponent = "-708.7", HighestExponent = "709.4";

    public static string Within(this Tightness own, Tightness needed, string text) => own < needed ? $"({text})" : text;

    /// <summary>A long number gets an exponent, or an engine would read it as a decimal or a wide integer.</summary>
    public static string Number(double number)
    {
        var text = Numerals.RoundTrip(number).ToLowerInvariant();
        var isLong = text.Length > 15 || Math.Abs(number) >= 1e9;
        return isLong && !text.Contains('e') ? text + "e0" : text;
    }

    public static string Tolerance(double bound) => Edges.Tolerance(bound).ToString("0.#########e0", CultureInfo.InvariantCulture);

    /// <summary>The sign of an ordering, and on which side of the bound its tolerance lies.</summary>
    public static (string Sign, string Side) Ordering(Op op) => op switch
    {
        Op.Less => ("<", "-"),
        Op.LessOrEqual => ("<=", "+"),
        Op.Greater => (">", "+"),
        Op.GreaterOrEqual => (">=", "-"),
        _ => throw op.Missing(),
    };

    public static string Comparison(Op op) => op switch
    {
        Op.Equal => "=",
        Op.NotEqual => "<>",
        _ => Ordering(op).Sign,
    };

    public static (string Sign, Tightness Level) Arithmetic(Op op) => op switch
    {
        Op.Add or Op.AddAmounts => ("+", Tightness.Sum),
        Op.Subtract or Op.SubtractAmounts => ("-", Tightness.Sum),
        Op.Multiply => ("*", Tightness.Product),
        Op.Divide => ("/", Tightness.Product),
        _ => throw op.Missing(),
    };
}

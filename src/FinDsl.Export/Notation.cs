using System.Globalization;
using FinDsl.Plans;

namespace FinDsl.Export;

/// <summary>How tightly an expression holds together, from the loosest.</summary>
internal enum Precedence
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

    public static string Within(this Precedence own, Precedence needed, string text) => own < needed ? $"({text})" : text;

    /// <summary>A long number gets an exponent, or an engine would read it as a decimal or a wide integer.</summary>
    public static string Number(double number) => Numerals.RoundTrip(number).ToLowerInvariant() is var text
        && (text.Length > 15 || Math.Abs(number) >= 1e9) && !text.Contains('e') ? text + "e0" : text;

    public static string Tolerance(double bound) => Edges.Tolerance(bound).ToString("0.#########e0", CultureInfo.InvariantCulture);

    /// <summary>The sign of an ordering, and on which side of the bound its tolerance lies.</summary>
    public static (string Sign, string Side) Ordering(Op op) => op switch
    {
        Op.Less => ("<", "-"),
        Op.LessOrEqual => ("<=", "+"),
        Op.Greater => (">", "+"),
        _ => (">=", "-"),
    };

    public static (string Sign, Precedence Level) Arithmetic(Op op) => op switch
    {
        Op.Add or Op.AddAmounts => ("+", Precedence.Sum),
        Op.Subtract or Op.SubtractAmounts => ("-", Precedence.Sum),
        Op.Multiply => ("*", Precedence.Product),
        _ => ("/", Precedence.Product),
    };
}

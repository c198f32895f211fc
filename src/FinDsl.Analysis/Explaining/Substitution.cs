using System.Text.RegularExpressions;
using FinDsl.Compiler.Binding;

namespace FinDsl.Analysis.Explaining;

/// <summary>Writes a formula again with figures in place of names. A name on a branch that was not taken stays a name.</summary>
internal static partial class Substitution
{
    /// <summary>The formula as written, with a mark between the bands of a table, which have lost their lines.</summary>
    public static string Written(string formula) => EndOfBand().Replace(formula, "$0| ");

    public static string Of(string formula, IReadOnlyList<Figure> operands, Language language)
    {
        var steps = operands.Select(operand => operand.Step).DistinctBy(step => step.Name).ToDictionary(step => step.Name);
        string? Figure(string name) => steps.GetValueOrDefault(name) switch
        {
            null => null,
            { Value: < 0 } step => $"({language.Value(step)})",
            { Value: null } => "?",
            var step => language.Value(step),
        };

        return Part().Replace(formula, part => part switch
        {
            _ when part.Groups["ratio"] is { Success: true } ratio => Figure(Symbol.SectorPrefix + ratio.Value) ?? part.Value,
            _ when part.Groups["name"].Success => Figure(part.Value) ?? part.Value,
            _ when part.Groups["bands"].Success => "{…}",
            _ when part.Groups["number"].Success => language.Say(part.Value, part.Value.Replace('.', ',')),
            { Value: "," } => language.Say(",", ";"),
            _ => part.Value,
        });
    }

    // A number before the next range, or the space before a row's list of values.
    [GeneratedRegex(@"-> ?-?[\d._%]+ (PLN )?(?=[-<>=\d])|(?<![{,]) (?!PLN\b)(?=[^\W\d]\w*(, ?\w+)* ?->)")]
    private static partial Regex EndOfBand();

    // A call that reads other rows is one name, so that this year's figure is never shown inside prev(…).
    [GeneratedRegex(
        """
        "(\\.|[^"\\])*" | \bis\s+(not\s+)?\w+ | \bin\s*\([^)]*\)
        | (?<bands>\{(?>[^{}]+|(?<brace>\{)|(?<-brace>\}))*(?(brace)(?!))\}) | (?<number>\d[\d_]*(\.\d+)?) | ,
        | benchmark\s*\(\s*(?<ratio>\w+)\s*\)
        | (?<name>(prev|avg|series_(min|max)|peer_(min|max|mean|median))\s*\((?>[^()]+|(?<open>\()|(?<-open>\)))*(?(open)(?!))\))
        | (?<name>\w+)
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Part();
}

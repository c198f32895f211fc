using System.Text.RegularExpressions;
using FinDsl.Compiler.Binding;
using FinDsl.Plans;
using FinDsl.Reasoning;

namespace FinDsl.Analysis.Explaining;

/// <summary>Writes a formula again with figures in place of names. A name on a branch that was not taken stays a name.</summary>
internal static partial class Substitution
{
    /// <summary>The formula with its names, but in the reader's notation and without the rows of its tables.</summary>
    public static string Outline(string formula, Language language) => Of(formula, _ => null, language);

    public static string Of(string formula, Func<string, WorkingStep?> operand, Language language)
    {
        string? Figure(string name) => operand(name) switch
        {
            null => null,
            { Value: < 0 } step => $"({language.Value(step)})",
            { Value: null } => "?",
            var step => language.Value(step),
        };

        string? Test(GroupCollection test)
        {
            if (operand(test["key"].Value) is not { } key)
                return null;
            var isListed = test["values"].Value.Split(',', StringSplitOptions.TrimEntries).Contains(key.AnswerName());
            return key.Value is null ? "?" : ValueName.NoAndYes[isListed != test["not"].Success ? 1 : 0].In(language);
        }

        return Part().Replace(formula, part => part switch
        {
            _ when part.Groups["key"].Success => Test(part.Groups) ?? part.Value,
            _ when part.Groups["ratio"] is { Success: true } ratio => Figure(Symbol.SectorPrefix + ratio.Value) ?? part.Value,
            _ when part.Groups["name"].Success => Figure(part.Value) ?? part.Value,
            _ when part.Groups["bands"].Success => "{…}",
            _ when part.Groups["number"].Success => language.Say(part.Value, part.Value.Replace('.', ',')),
            { Value: "," } => language.Say(",", ";"),
            _ => part.Value,
        });
    }

    // A call that reads other rows is one name, so that this year's figure is never shown inside prev(…).
    [GeneratedRegex(
        """
        "(\\.|[^"\\])*"
        | (?<key>\w+(\.\w+)?)\s+(is\s+(?<not>not\s+)?(?<values>\w+) | (?<not>not\s+)?in\s*\((?<values>[^)]*)\))
        | (?<bands>\{(?>[^{}]+|(?<brace>\{)|(?<-brace>\}))*(?(brace)(?!))\}) | (?<number>\d[\d_]*(\.\d+)?) | ,
        | benchmark\s*\(\s*(?<ratio>\w+)\s*\)
        | (?<name>(prev|avg|series_(min|max)|peer_(min|max|mean|median))\s*\((?>[^()]+|(?<open>\()|(?<-open>\)))*(?(open)(?!))\))
        | (?<name>\w+(\.\w+)?)
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Part();
}

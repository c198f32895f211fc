using FinDsl.Compiler.Parsing;
using FinDsl.Plans;

namespace FinDsl.Analysis.Importing;

/// <summary>Gives each text a name of the language that is as like it as can be, and that nothing else has.</summary>
internal sealed class FinNames(IEnumerable<string> reserved)
{
    private const int Longest = 60;

    private static readonly HashSet<string> Words =
        [.. Lexicon.All, .. Builtin.All.Select(builtin => builtin.Name), "yes", "no", "zone", "signal", "status", "note"];

    // Names that differ in case alone would be one in C#, in SQL and among outputs.
    private readonly HashSet<string> _taken = new(reserved, StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> _numbers = [];

    public static string Spelt(string text, string prefix)
    {
        static bool IsOfName(char one) => char.IsLetter(one) || char.IsAsciiDigit(one) || one == '_';
        var words =
            string.Concat(text.Take(Longest).Select(one => IsOfName(one) ? one : ' ')).Split(' ', StringSplitOptions.RemoveEmptyEntries);

        // Grades such as A+ and A- differ in nothing else.
        var name = string.Join('_', text switch { [.., '+'] => [.. words, "plus"], [.., '-'] => [.. words, "minus"], _ => words });
        return name.Length == 0 ? prefix : char.IsAsciiDigit(name[0]) || !name.Any(char.IsLetter) ? $"{prefix}_{name}" : name;
    }

    /// <summary>The text itself, if it is a name and is free.</summary>
    public string? TryTake(string text) => Spelt(text, "x") == text && !Words.Contains(text) && _taken.Add(text) ? text : null;

    public string Take(string text, string prefix = "value")
    {
        var stem = Spelt(text, prefix);
        var name = stem;
        while (Words.Contains(name) || !_taken.Add(name))
        {
            _numbers[stem] = _numbers.GetValueOrDefault(stem) + 1;
            name = _numbers[stem] == 1 ? stem + "_" : $"{stem}_{_numbers[stem]}";
        }
        return name;
    }

    /// <summary>A name for each text. Those that are names already come first, so that none is given another's.</summary>
    public Dictionary<string, string> TakeAll(IEnumerable<string> texts, string prefix)
    {
        var kept = texts.Distinct().Select(text => (Text: text, Name: TryTake(text))).ToList();
        _taken.UnionWith(kept.Select(pair => pair.Text));
        return kept.ToDictionary(pair => pair.Text, pair => pair.Name ?? Take(pair.Text, prefix));
    }
}

using System.Globalization;
using System.Text;
using FinDsl.Plans;

namespace FinDsl.Compiler.CSharp;

/// <summary>Writes names, numbers and users' text as C#, the same under every culture.</summary>
internal static class Spell
{
    private const int LongestName = 200;

    private static readonly HashSet<string> Keywords = [.. """
        abstract as await base bool break byte case catch char checked class const continue decimal default delegate do double else
        enum event explicit extern false finally fixed float for foreach goto if implicit in int interface internal is lock long
        namespace new null object operator out override params private protected public readonly ref return sbyte sealed short
        sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe ushort using virtual
        void volatile while and or not when with var scoped nameof from global
        """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)];

    /// <summary><c>altman_z_prime</c> gives <c>AltmanZPrime</c>. An underscore stays between digits, where it tells 1_2 from 12.</summary>
    public static string Pascal(string name)
    {
        var text = new StringBuilder();
        var separators = name.Where(c => !char.IsLetterOrDigit(c)).Append('_').Distinct().ToArray();
        foreach (var part in name.Split(separators, StringSplitOptions.RemoveEmptyEntries))
        {
            if (char.IsDigit(part[0]) && (text.Length == 0 || char.IsDigit(text[text.Length - 1])))
                text.Append('_');
            text.Append(char.ToUpperInvariant(part[0])).Append(part, 1, part.Length - 1);
        }
        return text.Length == 0 ? "Unnamed" : text.ToString(0, Math.Min(text.Length, LongestName));
    }

    public static string Camel(string name)
    {
        var pascal = Pascal(name);
        return pascal.Any(char.IsLower) ? char.ToLowerInvariant(pascal[0]) + pascal.Substring(1) : pascal.ToLowerInvariant();
    }

    public static string Escaped(string identifier) => Keywords.Contains(identifier) ? "@" + identifier : identifier;

    /// <summary>A project's root namespace, which need not be a valid one.</summary>
    public static string Namespace(string name) => string.Join(".", name.Split(['.'], StringSplitOptions.RemoveEmptyEntries)
        .Select(part => Escaped((char.IsDigit(part[0]) ? "_" : "") + string.Concat(part.Select(c => char.IsLetterOrDigit(c) ? c : '_')))));

    public static string Number(double number)
    {
        var text = Numerals.RoundTrip(number);
        return text.IndexOfAny(['.', 'E']) < 0 ? text + ".0" : text;
    }

    public static string Number(int number) => number.ToString(CultureInfo.InvariantCulture);

    /// <summary>A bound moved by its tolerance, written so that a reader still sees the bound.</summary>
    public static string Edge(double bound, bool above) => $"{Number(bound)} {(above ? '+' : '-')} {Number(Edges.Tolerance(bound))}";

    public static string String(string text) => "\"" + string.Concat(text.Select(c => c switch
    {
        '"' or '\\' => "\\" + c,
        '\n' => "\\n",
        _ => IsPlain(c) ? c.ToString() : "\\u" + ((int)c).ToString("X4", CultureInfo.InvariantCulture),
    })) + "\"";

    /// <summary>A long text as a sum of literals, one for each of its lines.</summary>
    public static string Lines(string text) => string.Join("\n    + ", text.Split('\n').Select(line => String(line + "\n")));

    public static string Comment(string text) => string.Concat(text.Select(c => IsPlain(c) ? c : ' '));

    public static string Xml(string text) => Comment(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    /// <summary>False for what could end a line, hide text or be invalid in XML.</summary>
    private static bool IsPlain(char c) => char.GetUnicodeCategory(c) is not (UnicodeCategory.Control or UnicodeCategory.Format
        or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator
        or UnicodeCategory.Surrogate or UnicodeCategory.OtherNotAssigned);
}

/// <summary>Hands out the names of one C# scope. One that is taken gets a number.</summary>
internal sealed class NameScope(params IEnumerable<string> reserved)
{
    private readonly Dictionary<string, int> _taken = reserved.Distinct().ToDictionary(name => name, _ => 1);

    public string Take(string wanted)
    {
        var name = wanted;
        while (_taken.ContainsKey(name))
            name = $"{wanted}_{Spell.Number(++_taken[wanted])}";
        _taken[name] = 1;
        return Spell.Escaped(name);
    }
}

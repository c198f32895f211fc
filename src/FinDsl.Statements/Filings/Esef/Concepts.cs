namespace FinDsl.Statements.Filings.Esef;

/// <summary>A concept, or an item, in a formula.</summary>
internal sealed record ConceptTerm(string Name, bool IsSubtracted, bool IsOptional);

/// <summary>A total and what it is made of.</summary>
internal sealed record ConceptSum(string Total, IReadOnlyList<ConceptTerm> Terms);

/// <summary>One way to an item.</summary>
/// <param name="Item">The item.</param>
/// <param name="Terms">What is added up.</param>
/// <param name="If">What must hold.</param>
/// <param name="Unless">The concepts that must not be tagged.</param>
/// <param name="IsNearest">Whether it only stands in for the item.</param>
internal sealed record ConceptFormula(
    string Item, IReadOnlyList<ConceptTerm> Terms, ConceptSum? If, IReadOnlyList<string> Unless, bool IsNearest);

/// <summary>The table in Concepts.txt.</summary>
internal static class Concepts
{
    private static readonly ILookup<string, string> Rows = Load();

    /// <summary>In the order in which they are tried.</summary>
    public static IReadOnlyList<ConceptFormula> Formulas { get; } =
        [.. Rows.Where(row => Forms.IndexOf(row.Key) >= 0).SelectMany(row => row.Select(text => FormulaOf(row.Key, text)))];

    public static IReadOnlyList<ConceptSum> Sums { get; } = [.. Rows["sum"].Select(SumOf)];

    public static IReadOnlyList<string> Costs { get; } = Listed("cost");

    public static IReadOnlyList<string> Outflows { get; } = Listed("outflow");

    public static IReadOnlyList<string> NetCosts { get; } = Listed("net");

    public static IReadOnlyList<string> Taxes { get; } = Listed("tax");

    public static IReadOnlyList<string> OfFinance { get; } = Listed("finance");

    /// <summary>Those that some item is made of.</summary>
    public static IReadOnlySet<string> Used { get; } = Formulas.SelectMany(formula => formula.Terms).Select(term => term.Name).ToHashSet();

    private static string[] Listed(string row) => Rows[row].Single().Split(' ');

    private static ILookup<string, string> Load()
    {
        using var text = new StreamReader(typeof(Concepts).Assembly.GetManifestResourceStream("Concepts.txt")!);
        var rows = new List<(string Name, string Text)>();
        while (text.ReadLine() is { } line)
        {
            if (line is "" or ['#', ..])
                continue;
            if (line.Split('|', StringSplitOptions.TrimEntries) is [var name, var cell])
                rows.Add((name.Length > 0 ? name : rows[^1].Name, cell));
            else
                rows[^1] = (rows[^1].Name, $"{rows[^1].Text} {line.Trim()}");
        }
        return rows.ToLookup(row => row.Name, row => row.Text);
    }

    private static ConceptFormula FormulaOf(string item, string text)
    {
        var exceptions = text.TrimStart('~', ' ').Split(" unless ");
        var parts = exceptions[0].Split(" if ");
        return new(item, TermsOf(parts[0]), parts is [_, var condition] ? SumOf(condition) : null, exceptions[1..], text.StartsWith('~'));
    }

    private static ConceptSum SumOf(string text)
    {
        var sides = text.Split(" = ");
        return new(sides[0], TermsOf(sides[1]));
    }

    private static ConceptTerm[] TermsOf(string text) =>
        [.. $"+ {text}".Split(' ').Chunk(2).Select(pair => new ConceptTerm(pair[1].TrimEnd('?'), pair[0] == "-", pair[1].EndsWith('?')))];
}

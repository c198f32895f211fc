namespace FinDsl.Statements.Tables;

/// <summary>What a label gives.</summary>
/// <param name="Name">The item; null where the label gives nothing.</param>
/// <param name="Rank">How sure that is.</param>
/// <param name="Parent">The item that the line must be a part of for this to hold.</param>
internal sealed record Meaning(string? Name, Rank Rank, string? Parent = null)
{
    /// <summary>Whether the label names the item's opposite, as a loss is of a profit.</summary>
    public bool IsLoss { get; init; }
}

/// <summary>The table in Wordings.txt.</summary>
internal static class Wordings
{
    private static readonly Dictionary<string, List<Meaning>> Exact = [];
    private static readonly List<(string Pattern, Meaning Meaning)> Open = [];
    private static readonly Dictionary<(StatementSection, string), Meaning> BySection = [];

    static Wordings()
    {
        using var text = new StreamReader(typeof(Wordings).Assembly.GetManifestResourceStream("Wordings.txt")!);
        (Meaning Meaning, StatementSection[] Sections) rule = (new(null, default), []);
        while (text.ReadLine() is { } line)
        {
            if (line.StartsWith("== ", StringComparison.Ordinal))
                rule = RuleOf(line.Split(' ')[1..]);
            else if (line is [not '#', ..])
                Add(line, rule.Meaning, rule.Sections);
        }
    }

    public static IEnumerable<Meaning> All =>
        Exact.Values.SelectMany(same => same).Concat(Open.Select(open => open.Meaning)).Concat(BySection.Values);

    /// <summary>What a label means wherever it stands.</summary>
    public static IReadOnlyList<Meaning> Anywhere(string label)
    {
        if (Exact.TryGetValue(LabelKey.WithoutTotal(label), out var meanings))
            return meanings;
        var key = LabelKey.Of(label);
        return Open.Find(open => Phrasing.Matches(open.Pattern, key)).Meaning is { } meaning ? [meaning] : [];
    }

    /// <summary>What a label means in one section alone.</summary>
    public static Meaning? Under(StatementSection section, string label) =>
        BySection.GetValueOrDefault((section, LabelKey.WithoutTotal(label)))
            ?? (TwoLanguages.Split(label) is { } halves ? Under(section, halves.Polish) : null);

    private static (Meaning, StatementSection[]) RuleOf(string[] words)
    {
        var rank = words.ElementAtOrDefault(1) switch
        {
            "preferred" => Rank.Preferred,
            "part" => Rank.Part,
            "stand-in" => Rank.StandIn,
            _ => Rank.Labelled,
        };
        var sections = words.SkipWhile(word => word != "under").Skip(1).TakeWhile(word => word != "within")
            .Select(Enum.Parse<StatementSection>);
        var parent = words is [.., "within", var whole] ? whole : null;
        return (new(words[0] == "nothing" ? null : words[0], rank, parent), [.. sections]);
    }

    private static void Add(string wording, Meaning meaning, StatementSection[] sections)
    {
        foreach (var key in Phrasing.KeysOf(wording))
        {
            if (sections.Length > 0)
                Array.ForEach(sections, section => BySection.TryAdd((section, key), meaning));
            else if (key.Contains(Phrasing.Any))
                Open.Add((key, meaning));
            else if (!Exact.TryAdd(key, [meaning]) && !Exact[key].Contains(meaning))
                Exact[key].Add(meaning);
        }
    }
}

namespace FinDsl;

/// <summary>A way to classify companies, such as <c>sector</c>.</summary>
public sealed class CategoryInfo
{
    /// <summary>The category that peers are grouped by and that <c>fitted on</c> refers to.</summary>
    internal const string Sector = "sector";

    /// <summary>The code of a text that is none of the values.</summary>
    internal const int Unlisted = -1;

    internal CategoryInfo(string name, IReadOnlyList<CategoryValue> values)
    {
        Name = name;
        Values = values;
        Other = values.FirstOrDefault(value => ExactHeading.Among(value.Aliases) is not null);
    }

    /// <summary>The name in <c>.fin</c> files, statements and clean tables.</summary>
    public string Name { get; }

    /// <summary>The values, in the order declared.</summary>
    public IReadOnlyList<CategoryValue> Values { get; }

    /// <summary>The value with an <see cref="ExactHeading"/>, if any. It takes every text that is not exactly another value's.</summary>
    internal CategoryValue? Other { get; }

    /// <summary>The codes of the names and labels as they are written, so that reading one allocates nothing.</summary>
    private Dictionary<string, int> WrittenCodes => field ??= Values.SelectMany(value => value.Texts)
        .Distinct(StringComparer.OrdinalIgnoreCase).ToDictionary(text => text, Match, StringComparer.OrdinalIgnoreCase);

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal bool HasCodesOf(CategoryInfo other) => this == other
        || (Name == other.Name && Values.Count == other.Values.Count
            && Values.Zip(other.Values, (own, theirs) => own.Texts.SequenceEqual(theirs.Texts)).All(isSame => isSame));

    /// <summary>The value that a text gives by its name, a label or an alias, in any case.</summary>
    internal CategoryValue? Find(string text) => CodeOf(text) is > 0 and var code ? Values[code - 1] : null;

    /// <summary>0 for unknown, the position from 1 of the value that a text gives, or <see cref="Unlisted"/>.</summary>
    internal int CodeOf(string? text) => CodeOfName(text) is not Unlisted and var exact ? exact
        : Other is not null ? CodeOfName((Values.FirstOrDefault(value => value.IsCalled(text!)) ?? Other).Name)
        : WrittenCodes.TryGetValue(text!, out var written) ? written
        : Match(text!);

    /// <summary>The same, for a value's exact name alone.</summary>
    internal int CodeOfName(string? value)
    {
        if (string.IsNullOrEmpty(value))
            return 0;
        for (var i = 0; i < Values.Count; i++)
        {
            if (Values[i].Name == value)
                return i + 1;
        }
        return Unlisted;
    }

    /// <summary>A name comes before any label, and of values with one label, the first.</summary>
    private int Match(string text)
    {
        var plain = Folding.Plain(text);
        var found = Values.FirstOrDefault(value => value.Name.Equals(text, StringComparison.OrdinalIgnoreCase))
            ?? Values.FirstOrDefault(value => value.Texts.Skip(1).Any(label => Folding.Plain(label) == plain));
        return found is null ? Unlisted : CodeOfName(found.Name);
    }
}

/// <summary>One value of a category, such as <c>trade</c>.</summary>
public sealed class CategoryValue
{
    internal CategoryValue(string name, LocalText label, IReadOnlyList<string> aliases)
    {
        Name = name;
        Label = label;
        Aliases = aliases;
    }

    /// <summary>The name in <c>.fin</c> files, statements and clean tables.</summary>
    public string Name { get; }

    /// <summary>What people call it.</summary>
    public LocalText Label { get; }

    /// <summary>Other labels that it goes by.</summary>
    public IReadOnlyList<string> Aliases { get; }

    /// <summary>The name, then the labels and aliases.</summary>
    internal IEnumerable<string> Texts => [Name, Label.English, Label.Polish, .. Aliases];

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal bool IsCalled(string text) => Label.English == text || Label.Polish == text || Aliases.Contains(text);
}

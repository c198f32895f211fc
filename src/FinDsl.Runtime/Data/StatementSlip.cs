namespace FinDsl;

/// <summary>Something in a <see cref="Statement"/> that no model can read.</summary>
public sealed class StatementSlip
{
    internal StatementSlip(string name, string? suggestion, LocalText problem, int yearsBack)
    {
        Name = name;
        Suggestion = suggestion;
        YearsBack = yearsBack;
        Message =
            suggestion is null ? problem : new($"{problem} Did you mean '{suggestion}'?", $"{problem} Czy chodziło o „{suggestion}”?");
    }

    /// <summary>The item or the category, as the statement names it.</summary>
    public string Name { get; }

    /// <summary>The name, or the category's value, that was probably meant; null where none is near.</summary>
    public string? Suggestion { get; }

    /// <summary>0 for the statement itself, 1 for its <see cref="Statement.Previous"/>, and so on.</summary>
    public int YearsBack { get; }

    /// <summary>The slip in words, with the suggestion.</summary>
    public LocalText Message { get; }

    /// <summary>The message in English.</summary>
    public override string ToString() => Message.English;

    internal static StatementSlip NoValue(CategoryInfo category, string text, int yearsBack = 0)
    {
        var meant = Spelling.Nearest(text, category.Values.SelectMany(value => value.Texts));
        LocalText problem = new($"'{text}' is not a value of {category.Name}.", $"„{text}” nie jest wartością cechy {category.Name}.");
        return new(category.Name, meant is null ? null : category.Find(meant)?.Name, problem, yearsBack);
    }
}

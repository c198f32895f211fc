namespace FinDsl;

/// <summary>One company's figures for one period, as given: amounts in złoty, before any derivation or estimate.</summary>
/// <example><code>new Statement { Company = "Acme", Sector = "trade", ["sales"] = 12_000, ["total_assets"] = 9_500 }</code></example>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(Json.StatementConverter))]
#endif
public sealed class Statement
{
    private Dictionary<string, double> _items = new(StringComparer.Ordinal);
    private Dictionary<string, string>? _categories;

    /// <summary>The company's id. Statements with the same id form one series.</summary>
    public string? Company { get; set; }

    /// <summary>The company's name.</summary>
    public string? Name { get; set; }

    /// <summary>The period covered.</summary>
    public Period Period { get; set; }

    /// <summary>A value of the category <c>sector</c>, such as <c>trade</c>; null where unknown.</summary>
    public string? Sector
    {
        get => GetCategory(CategoryInfo.Sector);
        set => SetCategory(CategoryInfo.Sector, value);
    }

    /// <summary>The same company's statement for the year before.</summary>
    /// <exception cref="ArgumentException">The statement would come before itself.</exception>
    public Statement? Previous
    {
        get;
        set
        {
            for (var earlier = value; earlier is not null; earlier = earlier.Previous)
            {
                if (earlier == this)
                    throw new ArgumentException("A statement cannot be one of its own earlier years.", nameof(value));
            }
            field = value;
        }
    }

    /// <summary>The figures that are known, by input name.</summary>
    public IReadOnlyDictionary<string, double> Items => _items;

    internal IEnumerable<KeyValuePair<string, string>> Categories => _categories ?? Enumerable.Empty<KeyValuePair<string, string>>();

    /// <summary>An input by its name in <c>.fin</c> files. Null is unknown, and so is a number that is not finite.</summary>
    public double? this[string item]
    {
        get => _items.TryGetValue(item, out var value) ? value : null;
        set
        {
            if (value is { } known && CodeGeneration.Scalar.IsKnown(known))
                _items[item] = known;
            else
                _items.Remove(item);
        }
    }

    /// <summary>Sets an input from a <see cref="decimal"/>; null is unknown. Models compute in <see cref="double"/>.</summary>
    /// <returns>This statement, for the next call.</returns>
    public Statement Set(string item, decimal? value)
    {
        this[item] = (double?)value;
        return this;
    }

    /// <summary>The company's value of a category, as it was given; null where unknown.</summary>
    public string? GetCategory(string category) =>
        _categories is not null && _categories.TryGetValue(category, out var value) ? value : null;

    /// <summary>Sets the company's value of a category, by its name, a label or an alias in any case; null makes it unknown.</summary>
    public void SetCategory(string category, string? value)
    {
        Guard.NotNull(category);
        if (value is null or "")
            _categories?.Remove(category);
        else
            (_categories ??= new(StringComparer.Ordinal))[category] = value;
    }

    /// <summary>The company and period.</summary>
    public override string ToString() => $"{Company} {Period}".Trim();

    /// <summary>Makes room in a new statement for this many figures.</summary>
    internal void Reserve(int count) => _items = new(count, StringComparer.Ordinal);
}

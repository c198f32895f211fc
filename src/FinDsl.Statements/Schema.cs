using FinDsl.Statements.Tables;

namespace FinDsl.Statements;

/// <summary>The inputs and categories that a table may give.</summary>
internal sealed class Schema
{
    private readonly HashSet<string> _names;
    private readonly Dictionary<string, string> _exactHeadings = [];

    public Schema(Vocabulary vocabulary, IReadOnlyList<IModel> models)
    {
        Inputs = [.. vocabulary.Inputs.Concat(models.SelectMany(model => model.Info.Inputs)).DistinctBy(input => input.Name)];

        // A user's category may shadow a standard one that a library model still reads, so the values of both are valid.
        Categories =
        [
            .. vocabulary.Categories.Concat(models.SelectMany(model => model.Info.Categories))
                .GroupBy(category => category.Name, category => category.Values)
                .Select(same => new CategoryInfo(same.Key, [.. same.SelectMany(values => values).DistinctBy(value => value.Name)])),
        ];
        _names = [.. Names];
        HasLegalForms = vocabulary.Categories.Any(LegalForms.IsStandard);
        HasQuestions = Inputs.Any(input => input.IsYesNo);

        var aliased = Inputs.Select(input => (input.Name, input.Aliases))
            .Concat(Categories.Select(category => (category.Name, category.Other?.Aliases ?? [])));
        foreach (var (name, aliases) in aliased)
        {
            if (ExactHeading.Among(aliases) is { } heading)
                _exactHeadings.TryAdd(heading, name);
        }
    }

    public IReadOnlyList<InputInfo> Inputs { get; }

    public IReadOnlyList<CategoryInfo> Categories { get; }

    public IReadOnlyList<string> Names => [.. Inputs.Select(input => input.Name), .. Categories.Select(category => category.Name)];

    /// <summary>Whether <c>legal_form</c> is the standard category, and not a user's own.</summary>
    public bool HasLegalForms { get; }

    /// <summary>Whether any input is <c>yes_no</c>.</summary>
    public bool HasQuestions { get; }

    /// <summary>Built only when a table has labels other than names.</summary>
    public LabelIndex Labels => field ??= new(this);

    /// <summary>The name of the value that a text gives by its name, a label or an alias.</summary>
    public static string? FindValue(CategoryInfo category, string text) =>
        category.Find(text)?.Name ?? (LegalForms.IsStandard(category) ? LegalForms.InText(text) : null);

    public bool Has(string name) => _names.Contains(name);

    /// <summary>The input or category that has this as its <see cref="ExactHeading"/>.</summary>
    public string? OwnerOf(string heading) => _exactHeadings.GetValueOrDefault(heading);

    public InputInfo? FindInput(string name) => Find(Inputs, name, input => input.Name);

    public bool IsQuestion(string? name) => HasQuestions && name is not null && FindInput(name) is { IsYesNo: true };

    public CategoryInfo? FindCategory(string name) => Find(Categories, name, category => category.Name);

    /// <summary>Names in .fin files may differ by case alone, so an exact match wins.</summary>
    private static T? Find<T>(IReadOnlyList<T> all, string name, Func<T, string> nameOf)
        where T : class =>
        all.FirstOrDefault(one => nameOf(one) == name)
        ?? all.FirstOrDefault(one => nameOf(one).Equals(name, StringComparison.OrdinalIgnoreCase));
}

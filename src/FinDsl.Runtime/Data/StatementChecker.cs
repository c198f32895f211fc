namespace FinDsl;

/// <summary>Sets a statement against all that was declared with a model. What the model itself reads is suggested first.</summary>
internal sealed class StatementChecker
{
    private readonly List<InputInfo> _inputs;
    private readonly List<CategoryInfo> _categories;

    public StatementChecker(IModel model)
    {
        var companions = (model as IPlannedModel)?.Companions;
        var models = (companions ?? Enumerable.Empty<IModel>()).Prepend(model).Select(one => one.Info).ToList();
        _inputs = [.. models.SelectMany(info => info.Inputs).Concat(companions?.Vocabulary.Inputs ?? [])];
        _categories = [.. model.Info.Categories, .. companions?.Vocabulary.Categories ?? [], .. models.SelectMany(info => info.Categories)];
    }

    public List<StatementSlip> Check(Statement latest)
    {
        var names = new HashSet<string>(_inputs.Select(input => input.Name));
        var slips = new List<StatementSlip>();
        var yearsBack = 0;
        for (var statement = latest; statement is not null; statement = statement.Previous, yearsBack++)
        {
            slips.AddRange(statement.Items.Keys.Where(item => !names.Contains(item)).Select(item => NoItem(item, yearsBack)));
            foreach (var given in statement.Categories)
            {
                if (_categories.Find(category => category.Name == given.Key) is not { } category)
                    slips.Add(NoCategory(given.Key, yearsBack));
                else if (category.Find(given.Value) is null)
                    slips.Add(StatementSlip.NoValue(category, given.Value, yearsBack));
            }
        }
        return slips;
    }

    private StatementSlip NoItem(string name, int yearsBack)
    {
        var plain = Folding.Plain(name);
        bool IsLabelled(InputInfo input) =>
            input.Aliases.Concat([input.Name, input.Label.English, input.Label.Polish]).Any(label => Folding.Plain(label) == plain);

        var meant = _inputs.Find(IsLabelled)?.Name ?? Spelling.Nearest(name, _inputs.Select(input => input.Name).Distinct());
        return new(name, meant, new($"There is no input named '{name}'.", $"Nie ma pozycji o nazwie „{name}”."), yearsBack);
    }

    private StatementSlip NoCategory(string name, int yearsBack)
    {
        // A figure that came as text has been taken for a category.
        if (_inputs.Exists(input => input.Name == name))
            return new(name, null, new($"'{name}' is a number, but is given as text.", $"„{name}” to liczba, a podano tekst."), yearsBack);
        var meant = Spelling.Nearest(name, _categories.Select(category => category.Name).Distinct());
        return new(name, meant, new($"There is no category named '{name}'.", $"Nie ma cechy o nazwie „{name}”."), yearsBack);
    }
}

using System.Xml.Linq;
using FinDsl.Analysis.Fitting;
using FinDsl.Models;

namespace FinDsl.Analysis.Importing;

/// <summary>A field as the model declares it. A category has the name of each text, and of any other.</summary>
internal sealed record DeclaredField(FieldRules Rules, string Name, PmmlValue Value)
{
    public IReadOnlyDictionary<string, string> ValueNames { get; init; } = new Dictionary<string, string>();

    public string? OtherName { get; init; }
}

/// <summary>Declares the fields that the model reads, each when it is first needed.</summary>
internal sealed class InputFields
{
    private const int MostFields = 2_000, MostValues = 1_000;

    private readonly ImportDraft _draft;
    private readonly Forks _forks;
    private readonly Dictionary<string, FieldRules> _rules = [];
    private readonly Dictionary<string, string> _names;
    private readonly Dictionary<string, DeclaredField> _declared = [];

    public InputFields(ImportDraft draft, Forks forks)
    {
        (_draft, _forks) = (draft, forks);
        var dictionary = draft.Model.Parent!.RequiredChild("DataDictionary").All("DataField").ToLookup(field => field.Required("name"));
        foreach (var mining in draft.Model.RequiredChild("MiningSchema").All("MiningField"))
        {
            var name = mining.Required("name");
            if (mining.Text("usageType") is not (null or "active") || !dictionary.Contains(name))
                continue;
            if (dictionary[name].Count() > 1 || !_rules.TryAdd(name, new(dictionary[name].First(), mining)))
                throw ImportWording.DefinedTwice(mining, name);
        }
        _names = draft.Names.TakeAll(_rules.Keys.Where(name => !IsStandard(_rules[name])), "field");
    }

    public IEnumerable<DeclaredField> Declared => _declared.Values;

    /// <summary>For a field's name, where its value leaves the model without a result. Never unknown.</summary>
    public Dictionary<string, FinFormula> Refusals { get; } = [];

    public bool Has(string field) => _rules.ContainsKey(field);

    public PmmlValue ValueOf(string field)
    {
        if (!_declared.TryGetValue(field, out var declared))
            _declared[field] = declared = Declare(_rules[field], _names.GetValueOrDefault(field, field));
        return declared.Value;
    }

    /// <summary>A fork that is a term of the score refuses its field's invalid values itself.</summary>
    public void Enforce(PmmlValue term)
    {
        if (term is Fork { Kind: ForkKind.Category } fork)
            Refusals.Remove(Declared.First(field => field.Name == fork.Key.Text).Rules.Name);
    }

    private bool IsStandard(FieldRules rules)
    {
        var vocabulary = Library.Models.Vocabulary;
        return _draft.IsOurExport && (rules.DataType == "string"
            ? vocabulary.Categories.Any(
                category => category.Name == rules.Name && category.Values.Select(value => value.Name).SequenceEqual(rules.ValidValues))
            : vocabulary.Inputs.Any(input => input.Name == rules.Name));
    }

    private DeclaredField Declare(FieldRules rules, string name)
    {
        if (_declared.Count == MostFields)
            throw new PmmlException(rules.Data, $"The model reads over {MostFields} fields.", $"Model czyta ponad {MostFields} pól.");
        RequireDistinct([.. Declared.Select(field => field.Rules.Name), rules.Name], rules.Data);
        if (name != rules.Name && ImportDraft.StandardNames.Contains(rules.Heading))
            _draft.Note(ImportWording.TakesStandardColumn(rules.Heading, name));
        if (rules.DataType == "float")
            _draft.Note(ImportWording.SinglePrecision);

        var label = ImportDraft.Label(name, rules.Data.Text("displayName") ?? rules.Name);
        var alias = name == rules.Name ? "" : $"\nalias {FinText.Quoted(ExactHeading.Alias(rules.Heading))}";
        switch (rules.DataType)
        {
            case "double" or "float" or "integer":
                var number = new NumberField(_draft, rules, name);
                if (number.Refusal is { } refusal)
                    Refusals[rules.Name] = refusal;
                return new(rules, name, number.Declare(label, alias));
            case "boolean":
                _draft.Declare(name, $"input {name}{label}: yes_no{alias}");
                var answer = new FinFormula(name) { IsCondition = true };
                return new(rules, name, Treated(Fork.OnCondition(answer, FixedValue.Of(true), FixedValue.Of(false)), rules));
            case "string":
                return Category(rules, name);
            default:
                throw PmmlException.Unsupported(rules.Data, $"DataField \"{rules.Name}\" dataType=\"{rules.DataType}\"");
        }
    }

    private DeclaredField Category(FieldRules rules, string name)
    {
        // A blank cell is a missing value, so no row can have an empty text.
        var texts = rules.ValidValues.Concat(rules.InvalidValues).Concat(rules.MissingValues)
            .Concat(rules.ValidValues.Count == 0 || rules.OnInvalid == FieldRules.AsIs ? MentionedTexts.Of(rules.Name, _draft) : [])
            .Where(text => text.Trim().Length > 0).Distinct().ToList();
        if (texts.Count > MostValues)
        {
            throw new PmmlException(
                rules.Data,
                $"The field '{rules.Name}' has over {MostValues} values.", $"Pole „{rules.Name}” ma ponad {MostValues} wartości.");
        }
        RequireDistinct(texts, rules.Data);
        texts = texts.ConvertAll(text => text.Trim());

        var names = new FinNames([]);
        var values = IsStandard(rules) ? texts.ToDictionary(text => text) : names.TakeAll(texts, "is");
        List<ForkArm> arms = [.. texts.Select(text => new ForkArm(values[text], new FixedValue(FixedKind.Text, text)))];
        var other = IsStandard(rules) ? null : names.Take("other");
        if (other is not null)
        {
            arms.Add(new(other, new FixedValue(FixedKind.Unlisted)));
            var lines = texts.Select(text => values[text] + ImportDraft.Label(values[text], text))
                .Append($"{other} {ImportWording.OtherValue} alias {FinText.Quoted(ExactHeading.Alias(rules.Heading))}");
            _draft.Declare(name, $"category {name} {{\n{FinText.Lines(lines)}\n}}");
        }
        var fork = new Fork(new(name), ForkKind.Category, arms, FixedValue.Missing);
        return new(rules, name, Treated(fork, rules)) { ValueNames = values, OtherName = other };
    }

    private Fork Treated(Fork given, FieldRules rules)
    {
        var treated = (Fork)_forks.Cases(given, rules.ValidValues, rules.Treat);
        if (treated.Ends.Contains(rules.Refusal))
        {
            var refused = _forks.Cases(given, rules.ValidValues, value => FixedValue.Of(rules.Treat(value) == rules.Refusal));
            Refusals[rules.Name] = _forks.Condition(refused, rules.Data);
        }
        return treated;
    }

    /// <summary>Cells lose the spaces around them, and a string of the language cannot hold a line break.</summary>
    private static void RequireDistinct(List<string> texts, XElement at)
    {
        var unwritable = texts.Find(text => text.Trim().Length == 0 || text.Trim().Any(FinText.IsUnseen));
        if ((unwritable ?? texts.GroupBy(text => text.Trim()).FirstOrDefault(same => same.Count() > 1)?.Key) is { } text)
        {
            throw new PmmlException(
                at,
                $"A table could not tell '{text}' from another name: it is blank, has a control character, or differs only by spaces.",
                $"W tabeli nie da się odróżnić „{text}” od innej nazwy: jest pusta, ma znak sterujący albo różni się tylko spacjami.");
        }
    }
}

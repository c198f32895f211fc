using FinDsl.Compiler;
using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.Analysis.Factoring;

internal enum FactorKind
{
    Number,
    Amount,
    YesNo,
    Category,
}

/// <summary>Something that a new model may weigh. The value of a question or a category is the place of its answer, from 0.</summary>
/// <param name="Name">As a formula calls it.</param>
/// <param name="Label">As people do.</param>
/// <param name="Kind">What it is.</param>
/// <param name="Reader">A model whose score is the factor, so that it is read, derived and estimated as in any other model.</param>
internal sealed record Factor(string Name, LocalText Label, FactorKind Kind, IModel Reader)
{
    /// <summary>Null unless it is a category.</summary>
    public CategoryInfo? Category { get; private init; }

    public bool HasAnswers => Kind is FactorKind.YesNo or FactorKind.Category;

    public IReadOnlyList<LocalText> Answers => Category is null ? ValueName.NoAndYes : [.. Category.Values.Select(value => value.Label)];

    public static Factor OfRatio(IModel ratio) => new(ratio.Info.Id, ratio.Info.Title, FactorKind.Number, ratio);

    /// <summary>The names at the top level of these files, and of the vocabulary, that can be factors.</summary>
    public static IEnumerable<string> NamesIn(Compilation files) => Candidates(files).Select(symbol => symbol.Name);

    /// <param name="names">Each is among <see cref="NamesIn"/>.</param>
    /// <param name="files">The user's files, with no errors.</param>
    public static Factor[] In(Compilation files, IReadOnlyList<string> names)
    {
        Symbol[] symbols = [.. names.Select(name => Candidates(files).First(symbol => symbol.Name == name))];
        var prefix = "factor_";
        while (files.Models.Any(model => model.Info.Id.StartsWith(prefix, StringComparison.Ordinal)))
            prefix += "_";
        var text = string.Join('\n', symbols.Select((symbol, index) => $"model {prefix}{index} {{ score = {AsNumber(symbol)} }}"));
        var readers = new Compilation([.. files.Trees, SyntaxTree.Parse(new FinSource("factors", text))], files).Models;
        return [.. symbols.Select((symbol, index) => Of(symbol, readers[$"{prefix}{index}"]))];
    }

    /// <summary>NaN where it is unknown.</summary>
    public double[] ColumnOf(ScoreTable results) => Category is null
        ? results.Scores
        : [.. results.Evaluation.Table.CodesOf(Category).Select(code => code > 0 ? code - 1 : double.NaN)];

    private static IEnumerable<Symbol> Candidates(Compilation files) =>
        files.TopLevel.Scope.Visible.Where(symbol => symbol.Syntax is InputSyntax or ValueSyntax or CategorySyntax);

    private static Factor Of(Symbol symbol, IModel reader) => new(symbol.Name, symbol.Label, KindOf(symbol), reader)
    {
        Category = symbol.Syntax is CategorySyntax ? reader.Info.Categories.Single() : null,
    };

    private static FactorKind KindOf(Symbol symbol) => symbol.Syntax is CategorySyntax ? FactorKind.Category
        : symbol.Type == FinType.Condition ? FactorKind.YesNo
        : symbol.Type == FinType.Money ? FactorKind.Amount
        : FactorKind.Number;

    private static string AsNumber(Symbol symbol) => symbol.Syntax is CategorySyntax category
        ? $"count({symbol.Name} is {category.Values[0].Name.Text})"
        : KindOf(symbol) switch
        {
            FactorKind.YesNo => $"count({symbol.Name})",
            FactorKind.Amount => $"({symbol.Name}) / 1 PLN",
            _ => $"({symbol.Name})",
        };
}

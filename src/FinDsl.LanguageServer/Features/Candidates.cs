using FinDsl.Compiler;
using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Examples;
using FinDsl.Compiler.Parsing;
using FinDsl.Compiler.Syntax;
using FinDsl.LanguageServer.Names;
using FinDsl.LanguageServer.Protocol;
using FinDsl.LanguageServer.Workspaces;
using FinDsl.Plans;

namespace FinDsl.LanguageServer.Features;

/// <summary>A word that could be written, with what it stands for unless it is a keyword.</summary>
internal sealed record Candidate(string Name, CompletionKind Kind, object? Syntax = null)
{
    public LocalText? Label => Syntax is null ? null : Description.LabelOf(Syntax);

    public IReadOnlyList<string> Aliases => (Syntax as InputSyntax)?.Aliases ?? (Syntax as CategoryValueSyntax)?.Aliases ?? [];
}

/// <summary>What the grammar and the scopes allow in a situation, the nearest names first.</summary>
internal sealed class Candidates(CompiledFile file, Situation at)
{
    private static readonly string[] AfterOperand = [.. Lexicon.Infixes.Select(word => word == "rounded" ? "rounded to" : word), "PLN"];

    private Compilation Compilation => file.Group.Compilation;

    private Surroundings TopLevel => Compilation.TopLevelAt(new(file.Tree.Source, 0, 0));

    private List<Surroundings> Scopes => field ??= FindScopes();

    public IEnumerable<Candidate> All() => at.Block switch
    {
        null or "model" or "variant" => InDeclaration(),
        "example" => InExample(),
        "zones" => at.Back(1) is ":" or "->" ? Keywords(Lexicon.Signals) : AfterText(),
        "category" => AfterText("alias"),
        _ => [],
    };

    private static IEnumerable<Candidate> Keywords(params IEnumerable<string> words) =>
        words.Select(word => new Candidate(word, CompletionKind.Keyword));

    private static IEnumerable<Candidate> ValuesOf(CategorySyntax? category) =>
        category?.Values.Select(value => new Candidate(value.Name.Text, CompletionKind.EnumMember, value)) ?? [];

    private static Candidate Of(Member member) => new(
        member.Name.Text,
        member switch
        {
            ModelSyntax => CompletionKind.Class,
            CategorySyntax => CompletionKind.Enum,
            InputSyntax => CompletionKind.Field,
            _ => member.Group == NameGroup.Function ? CompletionKind.Function : CompletionKind.Variable,
        },
        member);

    private IEnumerable<Candidate> InDeclaration() => (at.Keyword, at.Length, at.Back(1)) switch
    {
        ("model", 2, _) => Keywords("extends"),
        ("model", 3, "extends") => Models(),
        ("variant", 1, _) => TopLevel.TopLevel.Visible.Select(symbol => symbol.Syntax).OfType<CategorySyntax>().Select(Of),
        ("variant", 2, _) or ("higher" or "lower", 1, _) => Keywords("is"),
        ("variant", _, "is" or ",") => ValuesOf(TopLevel.FindCategory(at.WordAfter("variant") ?? "")),
        ("higher" or "lower", 2, _) => Keywords("better"),
        ("fitted", 1, _) => Keywords("on"),
        ("fitted", _, "on" or ",") => ValuesOf(TopLevel.Sectors()),
        ("basis", 1, _) => Keywords(Lexicon.Bases),
        ("purpose", 1, _) => Keywords(Lexicon.Purposes),
        ("zones", 1, _) => Keywords("rounded to"),
        (_, _, "rounded") => Keywords("to"),
        (_, 1, _) when !at.StartsLine => [],
        ("input", _, ":") when !at.IsInFormula => Keywords(Lexicon.Units),
        _ when at.IsInFormula => InFormula(),
        _ => [.. AfterText(), .. Keywords(at.Kind?.Clauses ?? []), .. Declarations()],
    };

    private IEnumerable<Candidate> InFormula()
    {
        if (at.Back(1) == "is")
            return [.. CategoryValues(at.Back(2)), .. Keywords("not")];
        if (at.Back(1) == "not" && at.Back(2) == "is")
            return CategoryValues(at.Back(3));
        if (!at.WantsOperand)
        {
            string?[] joiners = [.. AfterOperand, at.Kind?.AfterFormula];
            return [.. Declarations(), .. AfterText(), .. Keywords(joiners.OfType<string>())];
        }

        var own = at.Kind is { NamesFormula: true } kind ? at.WordAfter(kind.Word) : null;
        return at.IsInNorm ? [] :
        [
            .. at.Parameters.Select(name => new Candidate(name.Text, CompletionKind.Variable, name)),
            .. Members(NameGroup.Value).Where(value => value.Name != own),
            .. at.Keyword == "score" ? [] : Members(NameGroup.Outcome).Where(outcome => outcome.Name == "score"),
            .. Members(NameGroup.Function),
            .. Builtin.All.Select(builtin => new Candidate(builtin.Name, CompletionKind.Function, builtin)),
            .. Keywords(Lexicon.Prefixes),
        ];
    }

    private IEnumerable<Candidate> InExample() => (at.Back(1), at.WordAfter(Lexicon.ExampleVerbs)) switch
    {
        ("given", _) => Members(NameGroup.Value),
        ("expect", _) =>
            [.. Keywords("score", "zone", "status"), .. Members(NameGroup.Value).Where(value => value.Syntax is not CategorySyntax)],
        ("=" or "[" or ",", "status") => Keywords(ExampleChecker.Statuses),
        ("=" or "[" or ",", "zone") =>
            Scopes.SelectMany(scope => scope.Zones()).Select(zone => new Candidate(zone.Name.Text, CompletionKind.EnumMember, zone)),
        ("=" or "[" or ",", var name) => [.. CategoryValues(name), .. Keywords(ExampleChecker.Unknown)],
        _ => Keywords(at.StartsLine || at.Back(1) == "{" ? Lexicon.ExampleVerbs : ["within", "PLN", .. Lexicon.ExampleVerbs]),
    };

    private IEnumerable<Candidate> Declarations()
    {
        var level = at.Block switch { null => Levels.File, "variant" => Levels.Variant, _ => Levels.Model };
        return at.Length > 0 && !at.StartsLine ? [] : Keywords(DeclarationKeyword.WordsAt(level));
    }

    private IEnumerable<Candidate> AfterText(params string[] more) =>
        at.Back(1) is ['"', ..] ? Keywords(at.Back(2) == "pl" ? more : ["pl", .. more]) : [];

    private IEnumerable<Candidate> CategoryValues(string? category) =>
        Scopes.SelectMany(scope => ValuesOf(scope.FindCategory(category ?? "")));

    private IEnumerable<Candidate> Members(NameGroup group) => Scopes.SelectMany(scope => scope.Model?.Symbols ?? [])
        .Concat(TopLevel.TopLevel.Symbols).Concat(TopLevel.TopLevel.Visible)
        .Where(symbol => symbol.Syntax.Group == group).DistinctBy(symbol => symbol.Name).Select(symbol => Of(symbol.Syntax));

    private IEnumerable<Candidate> Models() => Compilation.Compiled.Select(model => model.Lineage.Model)
        .Where(model => model.Name.Text != at.Back(2))
        .Concat(StandardLibrary.ModelIds.Select(id => StandardLibrary.FindModel(id)!))
        .Select(Of);

    private List<Surroundings> FindScopes()
    {
        var model = Compilation.Compiled.FirstOrDefault(model => model.Lineage.Model.At.AtStart == at.StartOf("model"));
        var variant = model?.Lineage.Model.Body.FirstOrDefault(member => member.At.AtStart == at.StartOf("variant")) as VariantSyntax;
        return model?.SurroundingsOf(variant) ?? [TopLevel];
    }
}

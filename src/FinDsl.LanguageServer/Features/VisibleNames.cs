using FinDsl.Compiler;
using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Examples;
using FinDsl.Compiler.Parsing;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using FinDsl.LanguageServer.Names;
using FinDsl.LanguageServer.Workspaces;

namespace FinDsl.LanguageServer.Features;

/// <summary>The names that the scopes around the cursor have, the nearest first.</summary>
internal sealed class VisibleNames(CompiledFile file, Situation at)
{
    public Surroundings TopLevel => Compilation.TopLevelAt(FileStart);

    private Compilation Compilation => file.Group.Compilation;

    private Location FileStart => new(file.Tree.Source, 0, 0);

    private CompiledModel? Model => Compilation.Compiled.FirstOrDefault(model => model.Lineage.Model.At.AtStart == at.StartOf("model"));

    private List<Surroundings> Scopes => field ??= FindScopes();

    public IEnumerable<Candidate> Members(NameGroup group) => Scopes.SelectMany(scope => scope.Model?.Symbols ?? [])
        .Concat(TopLevel.TopLevel.Symbols).Concat(TopLevel.TopLevel.Visible)
        .Where(symbol => symbol.Syntax.Group == group).DistinctBy(symbol => symbol.Name).Select(symbol => Candidate.Of(symbol.Syntax));

    /// <summary>The values that are no categories.</summary>
    public IEnumerable<Candidate> Figures() => Members(NameGroup.Value).Where(value => value.Syntax is not CategorySyntax);

    public IEnumerable<Candidate> Zones() => Scopes.SelectMany(scope => scope.Zones()).Select(Candidate.Of);

    public IEnumerable<Candidate> Models(string? except) => Compilation.Compiled.Select(model => model.Lineage.Model)
        .Where(model => model.Name.Text != except)
        .Concat(StandardLibrary.ModelIds.Select(id => StandardLibrary.FindModel(id)!))
        .Select(Candidate.Of);

    /// <summary>Only a model can read another.</summary>
    public IEnumerable<Candidate> OtherModels() => Model is { } model ? Models(except: model.Lineage.Model.Name.Text) : [];

    /// <summary>What may follow a model's name and a dot.</summary>
    public IEnumerable<Candidate> MembersOf(Word name)
    {
        if (Find(name) is not { } model)
            return [];
        var isCaution = at.Back(1) == ":" && at.Back(2) == NoteKind.Caution.Keyword();
        var members = model.Cases.SelectMany(@case => @case.Members).Select(member => member.Syntax)
            .Where(member => member.Group == (isCaution ? NameGroup.Caution : NameGroup.Value)).Select(Candidate.Of);
        string[] results = isCaution ? []
            : model.Zones().Any() && at.Back(1) != "given" ? [OtherModel.Score, OtherModel.Zone, OtherModel.Signal]
            : [OtherModel.Score];
        return [.. Candidate.Keywords(results), .. members];
    }

    /// <summary>The values that a category, a zone or a signal can have; none for anything else.</summary>
    public IEnumerable<Candidate> AnswersTo(string? subject) => subject?.Split('.') switch
    {
        [var model, OtherModel.Zone] => Find(new(model, FileStart))?.Zones().Select(Candidate.Of) ?? [],
        [_, OtherModel.Signal] => Candidate.Keywords(Lexicon.Signals),
        [OtherModel.Zone] when Scopes.TrueForAll(scope => scope.FindValue(OtherModel.Zone) is null) => Zones(),
        [var name] => Scopes.SelectMany(scope => Candidate.ValuesOf(scope.FindCategory(name))),
        _ => [],
    };

    /// <summary><c>yes</c> and <c>no</c>, where a name is a condition.</summary>
    public IEnumerable<Candidate> YesOrNoFor(string? name)
    {
        var values = name?.Split('.') switch
        {
            [var model, var member] => Find(new(model, FileStart))?.Members(member) ?? [],
            [var own] => Scopes.Select(scope => scope.FindValue(own)),
            _ => [],
        };
        return values.Any(value => value?.Type == FinType.Condition) ? Candidate.Keywords(ExampleChecker.Answers) : [];
    }

    /// <summary>The whole notes of the model's own caps and cautions, and then each kind of note.</summary>
    public IEnumerable<Candidate> Notes()
    {
        IEnumerable<Candidate> Own(NoteKind kind, NameGroup group) => Scopes.SelectMany(scope => scope.Model?.Symbols ?? [])
            .Where(symbol => symbol.Syntax.Group == group)
            .Select(symbol => Candidate.Of(symbol.Syntax) with { Name = $"{kind.Keyword()}:{symbol.Name}" });
        return
        [
            .. Own(NoteKind.Capped, NameGroup.Cap),
            .. Own(NoteKind.Caution, NameGroup.Caution),
            .. Candidate.Keywords(Enum.GetValues<NoteKind>().Select(Keywords.Keyword)),
        ];
    }

    private CompiledModel? Find(Word name) => Model is { } writer ? new ModelFinder(Compilation).Find(name, writer) : null;

    private List<Surroundings> FindScopes()
    {
        var variant = Model?.Lineage.Model.Body.FirstOrDefault(member => member.At.AtStart == at.StartOf("variant")) as VariantSyntax;
        return Model?.SurroundingsOf(variant) ?? [TopLevel];
    }
}

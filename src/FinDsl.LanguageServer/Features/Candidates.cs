using FinDsl.Compiler.Examples;
using FinDsl.Compiler.Parsing;
using FinDsl.Compiler.Syntax;
using FinDsl.LanguageServer.Names;
using FinDsl.LanguageServer.Protocol;
using FinDsl.LanguageServer.Workspaces;
using FinDsl.Plans;
using static FinDsl.LanguageServer.Features.Candidate;

namespace FinDsl.LanguageServer.Features;

/// <summary>What the grammar and the scopes allow in a situation, the nearest names first.</summary>
internal sealed class Candidates(CompiledFile file, Situation at)
{
    private static readonly string[] AfterOperand =
        [.. Lexicon.Infixes.Select(word => word == "rounded" ? "rounded to" : word), "in", "PLN"];

    private readonly VisibleNames _names = new(file, at);

    public IEnumerable<Candidate> All() => at.Block switch
    {
        null or "model" or "variant" => InDeclaration(),
        "example" => InExample(),
        "zones" => at.Back(1) is ":" or "->" ? Keywords(Lexicon.Signals) : AfterText(),
        "category" => AfterText("alias"),
        _ => InRows(),
    };

    private IEnumerable<Candidate> InDeclaration() => (at.Keyword, at.Length, at.Back(1)) switch
    {
        ("model", 2, _) => Keywords("extends"),
        ("model", 3, "extends") => _names.Models(except: at.Back(2)),
        ("variant", 1, _) => _names.Members(NameGroup.Value).Where(value => value.Syntax is CategorySyntax),
        ("variant", 2, _) or ("higher" or "lower", 1, _) => Keywords("is"),
        ("variant", _, "is" or ",") => ValuesOf(_names.TopLevel.FindCategory(at.WordAfter("variant") ?? "")),
        ("higher" or "lower", 2, _) => Keywords("better"),
        ("fitted", 1, _) => Keywords("on"),
        ("fitted", _, "on" or ",") => ValuesOf(_names.TopLevel.Sectors()),
        ("basis", 1, _) => Keywords(Lexicon.Bases),
        ("purpose", 1, _) => Keywords(Lexicon.Purposes),
        ("zones", 1, _) => Keywords("rounded to"),
        ("cap", 2, _) => Keywords("at"),
        ("cap", 3, "at") => _names.Zones(),
        ("cap", 4, _) => Keywords("when"),
        ("output", 1, _) or ("output", _, ",") => _names.Figures(),
        ("output", _, "as") => Keywords("percent"),
        (_, _, "rounded") => Keywords("to"),
        (_, 1, _) when !at.StartsLine => [],
        ("input", _, ":") when !at.IsInFormula => Keywords(Lexicon.Units),
        _ when at.IsInFormula => InFormula(),
        _ => [.. AfterText(), .. Keywords(at.Kind?.Clauses ?? []), .. Declarations()],
    };

    private IEnumerable<Candidate> InFormula()
    {
        if (at.Back(1) == "is")
            return [.. _names.AnswersTo(at.Back(2)), .. Keywords("not")];
        if (at.Back(1) == "not" && at.Back(2) == "is")
            return _names.AnswersTo(at.Back(3));
        if (at.ListSubject is { } subject)
            return _names.AnswersTo(subject);
        if (at.WantsOperand)
            return at.IsInNorm ? [] : Operands();

        string?[] joiners = [.. AfterOperand, at.Kind?.AfterFormula];
        return [.. Declarations(), .. AfterText(), .. Keywords(joiners.OfType<string>())];
    }

    private IEnumerable<Candidate> Operands()
    {
        var own = at.Kind is { NamesFormula: true } kind ? at.WordAfter(kind.Word) : null;

        // The zone follows from the score and the caps.
        var hasZone = at.Keyword is not ("score" or "cap") && _names.Zones().Any();
        return
        [
            .. at.Parameters.Select(name => new Candidate(name.Text, CompletionKind.Variable, name)),
            .. _names.Members(NameGroup.Value).Where(value => value.Name != own),
            .. at.Keyword == "score" ? [] : _names.Members(NameGroup.Outcome).Where(outcome => outcome.Name == "score"),
            .. hasZone ? Keywords("zone") : [],
            .. _names.Members(NameGroup.Function),
            .. Builtin.All.Select(builtin => new Candidate(builtin.Name, CompletionKind.Function, builtin)),
            .. Keywords([.. Lexicon.Prefixes, .. ExampleChecker.Answers]),
            .. _names.OtherModels(),
        ];
    }

    /// <summary>Between the braces of a table or a curve.</summary>
    private IEnumerable<Candidate> InRows()
    {
        if (!at.IsInFormula)
            return [];
        var rows = at.Rows;
        if (rows.WantsResult)
            return InFormula();

        var answers = _names.AnswersTo(rows.Key).ToList();
        var unlisted = answers.Where(answer => !rows.Listed.Contains(answer.Name));
        string[] last = answers.Count > 0 ? ["else", "unknown"] : ["unknown"];
        return at.Back(1) is "{" or "," ? unlisted
            : rows.MayStartRow ? [.. unlisted, .. Keywords(last.Except(rows.Listed))]
            : [];
    }

    private IEnumerable<Candidate> InExample() => (at.Back(1), at.WordAfter(Lexicon.ExampleVerbs)) switch
    {
        ("given", _) => [.. _names.Members(NameGroup.Value), .. _names.OtherModels()],
        ("expect", _) => [.. Keywords("score", "zone", "status", "note"), .. _names.Figures()],
        (":", "note") => _names.Members(Scopes.GroupOfNote(at.Back(2)!)),
        ("=" or "[" or ",", "note") => _names.Notes(),
        ("=" or "[" or ",", "status") => Keywords(ExampleChecker.Statuses),
        ("=" or "[" or ",", "zone") => _names.Zones(),
        ("=" or "[" or ",", var name) => [.. _names.AnswersTo(name), .. _names.YesOrNoFor(name), .. Keywords(ExampleChecker.Unknown)],
        _ => Keywords(at.StartsLine || at.Back(1) == "{" ? Lexicon.ExampleVerbs : ["within", "PLN", .. Lexicon.ExampleVerbs]),
    };

    private IEnumerable<Candidate> Declarations()
    {
        var level = at.Block switch { null => Levels.File, "variant" => Levels.Variant, _ => Levels.Model };
        return (at.Length > 0 && !at.StartsLine) || at.Block is not (null or "model" or "variant")
            ? []
            : Keywords(DeclarationKeyword.WordsAt(level));
    }

    private IEnumerable<Candidate> AfterText(params string[] more) =>
        at.Back(1) is ['"', ..] ? Keywords(at.Back(2) == "pl" ? more : ["pl", .. more]) : [];
}

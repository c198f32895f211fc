using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.LanguageServer.Names;

/// <summary>Puts the names that formulas use in an index, as one scope sees them.</summary>
internal sealed record FormulaNames(NameIndex Index, Surroundings Surroundings)
{
    /// <summary>Whether the text is an ancestor's, in which the names have meanings of their own.</summary>
    public bool IsInherited { get; init; }

    private IReadOnlyList<Word> Parameters { get; init; } = [];

    public static Referent ReferentOf(Symbol symbol) => new(symbol.Syntax, symbol.Syntax.Name.At);

    public void Of(Member member)
    {
        var parameters = (member as FunctionSyntax)?.Parameters ?? [];
        var inside = this with { Parameters = parameters };
        inside.Walk([.. parameters.Select(name => new NameSyntax(name)), .. member.Formulas]);
    }

    /// <summary>A category's name and the values that it is tested for.</summary>
    public void Test(Word category, IEnumerable<Word> values)
    {
        var referent = Value(category.Text);
        Add(category, referent);
        Values(referent?.Syntax as CategorySyntax, values);
    }

    public void Values(CategorySyntax? category, IEnumerable<Word> words)
    {
        foreach (var word in words)
            Add(word, ValueOf(category, word.Text));
    }

    /// <summary>Takes each word of damaged text for whatever has that name.</summary>
    public void Guess(List<SyntaxToken> tokens, Word? declared)
    {
        foreach (var (position, (kind, at)) in tokens.Index())
        {
            if (kind != TokenKind.Name || at == declared?.At)
                continue;
            var name = at.Text;
            var isCall = position + 1 < tokens.Count && tokens[position + 1].Kind == TokenKind.OpenBracket;
            Add(new(name, at), isCall ? Function(name) : Value(name) ?? ValueOf(Surroundings.Sectors(), name));
        }
    }

    private static Referent? ValueOf(CategorySyntax? category, string name) =>
        category?.Values.FirstOrDefault(value => value.Name.Text == name) is { } found ? new(found, found.Name.At) : null;

    private Referent? Value(string name) =>
        Parameters.FirstOrDefault(parameter => parameter.Text == name) is { } found ? new(found, found.At)
        : Surroundings.FindValue(name) is { } symbol ? ReferentOf(symbol)
        : null;

    private Referent? Function(string name) =>
        Surroundings.Find(NameGroup.Function, name) is { } symbol ? ReferentOf(symbol)
        : Builtin.Named(name) is { } builtin ? new(builtin, null)
        : null;

    private void Add(Word word, Referent? referent)
    {
        if (referent is null)
            return;
        if (IsInherited)
            Index.Tie(word.At, referent);
        else
            Index.Add(word.At, referent);
    }

    private void Walk(params IEnumerable<Expression?> formulas)
    {
        foreach (var formula in formulas)
        {
            switch (formula)
            {
                case NameSyntax name:
                    Add(name.Name, Value(name.Name.Text));
                    break;
                case IsSyntax test:
                    Test(test.Category, test.Values);
                    break;
                case AnswerTableSyntax table:
                    Test(table.Category, table.Rows.SelectMany(row => row.Values));
                    break;
                case CallSyntax call:
                    Call(call);
                    break;
                case null or NumberSyntax or BracketSyntax or UnarySyntax or ChainSyntax or IfSyntax or UndefinedSyntax:
                case TableSyntax or CurveSyntax:
                    break;
                default:
                    throw formula.Unhandled();
            }
            Walk(formula?.Parts() ?? []);
        }
    }

    private void Call(CallSyntax call)
    {
        var function = Function(call.Function.Text);
        Add(call.Function, function);

        // benchmark(r) reads a declared input sector_r, so that name follows the ratio's.
        if (ReferenceEquals(function?.Syntax, Builtin.Benchmark)
            && call.Arguments is [{ Value: NameSyntax { Name: var ratio } }]
            && Value(ratio.Text) is { Syntax: Member }
            && Surroundings.Find(NameGroup.Value, Symbol.SectorPrefix + ratio.Text) is { } figure)
        {
            Index.Tie(ratio.At, ReferentOf(figure));
        }
    }
}

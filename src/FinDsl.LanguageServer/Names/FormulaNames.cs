using FinDsl.Compiler;
using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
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
        if (member is CapSyntax cap)
            Zones(Surroundings.Zones(), [cap.Zone]);
    }

    public void Of(OutputSyntax output)
    {
        foreach (var listed in output.Names)
            Read(listed.Name);
    }

    /// <summary>The name of a category or a zone, and the values that it is tested for.</summary>
    public void Test(Word subject, IEnumerable<Word> values)
    {
        Read(subject);
        var meant = Value(subject.Text)?.Syntax;
        if (subject is { IsQualified: true, Member.Text: OtherModel.Zone })
            Zones(Index.Models.Find(subject.Model)?.Zones() ?? [], values);
        else if (meant is ZonesSyntax)
            Zones(Surroundings.Zones(), values);
        else
            Values(meant as CategorySyntax, values);
    }

    public void Zones(IEnumerable<ZoneSyntax> zones, IEnumerable<Word> words)
    {
        foreach (var (word, zone) in words.Join(zones, word => word.Text, zone => zone.Name.Text, (word, zone) => (word, zone)))
            Add(word, new(zone, zone.Name.At));
    }

    /// <summary>The name in a note such as <c>capped:late</c>, whose kind says what it names.</summary>
    public void Note(Location note)
    {
        var text = note.Text;
        var at = note with { Start = note.End - text.Reverse().TakeWhile(letter => letter != ':' && !char.IsWhiteSpace(letter)).Count() };
        var (name, group) = (new Word(at.Text, at), Scopes.GroupOfNote(text.Split(':')[0].Trim()));
        if (group == NameGroup.Value)
        {
            Read(name);
            return;
        }

        var cases = name.IsQualified ? ModelOf(name)?.Cases.Select(@case => @case.Surroundings) ?? [] : [Surroundings];
        var own = name.IsQualified ? name.Member : name;
        foreach (var symbol in cases.Select(scope => scope.Find(group, own.Text)).OfType<Symbol>())
            Add(own, ReferentOf(symbol));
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
            var word = new Word(name, at);
            if (word.IsQualified)
                Read(word);
            else
                Add(word, isCall ? Function(name) : Value(name) ?? ValueOf(Surroundings.Sectors(), name));
        }
    }

    private static Referent? ValueOf(CategorySyntax? category, string name) =>
        category?.Values.FirstOrDefault(value => value.Name.Text == name) is { } found ? new(found, found.Name.At) : null;

    private Referent? Value(string name) =>
        Parameters.FirstOrDefault(parameter => parameter.Text == name) is { } found ? new(found, found.At)
        : Surroundings.FindValue(name) is { } symbol ? ReferentOf(symbol)
        : name == OtherModel.Zone && Surroundings.Find(NameGroup.Outcome, "zones") is { } zones ? ReferentOf(zones)
        : null;

    private void Read(Word name)
    {
        if (!name.IsQualified)
        {
            Add(name, Value(name.Text));
            return;
        }
        foreach (var symbol in ModelOf(name)?.Members(name.Member.Text) ?? [])
            Add(name.Member, ReferentOf(symbol));
    }

    /// <summary>Finds the model before the dot, and notes that name too.</summary>
    private CompiledModel? ModelOf(Word name)
    {
        var model = Index.Models.Find(name.Model);
        if (model?.Lineage.Model is { } syntax)
            Add(name.Model, new(syntax, syntax.Name.At));
        return model;
    }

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
                    Read(name.Name);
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

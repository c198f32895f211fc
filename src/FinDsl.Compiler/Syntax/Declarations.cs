using FinDsl.Compiler.Text;

namespace FinDsl.Compiler.Syntax;

internal abstract record Declaration(Location At) : SyntaxNode(At);

/// <summary>Names in different groups never clash: a function may be called what a ratio is.</summary>
internal enum NameGroup
{
    Value,
    Function,
    Caution,
    Cap,
    Model,

    /// <summary><c>score</c> and <c>zones</c>, which are named by their keywords.</summary>
    Outcome,
}

/// <summary>A declaration that is found, shadowed and replaced by its name.</summary>
internal abstract record Member(Word Name, NameGroup Group, Location At) : Declaration(At)
{
    /// <summary>What people call it: its label, a caution's text or a model's title.</summary>
    public abstract LocalText? Label { get; }

    /// <summary>Its own formulas, each in its place: one that may be left out is null.</summary>
    public abstract IReadOnlyList<Expression?> Formulas { get; }
}

internal sealed record CategorySyntax(Word Name, IReadOnlyList<CategoryValueSyntax> Values, Location At)
    : Member(Name, NameGroup.Value, At)
{
    private readonly HashSet<string> _names = [.. Values.Select(value => value.Name.Text)];

    public IReadOnlyList<CategoryValueSyntax> Values { get; } = Values;

    public override LocalText? Label => null;

    public CategoryInfo Describe() => new(Name.Text, [.. Values.Select(value => value.Describe())]);

    public override IReadOnlyList<Expression?> Formulas => [];

    public bool Has(string value) => _names.Contains(value);
}

internal sealed record CategoryValueSyntax(Word Name, WordingSyntax? Wording, Clause<StringSyntax[]>? AliasClause)
{
    public LocalText? Label => Wording?.Text;

    public IReadOnlyList<string> Aliases { get; } = [.. AliasClause?.Value.Select(alias => alias.Text) ?? []];

    public CategoryValue Describe() => new(Name.Text, Label ?? LocalText.Verbatim(Name.Text), Aliases);
}

internal enum InputUnit
{
    Number,
    Money,
    YesNo,
}

internal sealed record InputSyntax(
    Word Name,
    WordingSyntax? Wording,
    InputUnit Unit,
    RangeSyntax? Range,
    Clause<StringSyntax[]>? AliasClause,
    Clause<Expression>? DeriveClause,
    Clause<Expression>? EstimateClause,
    Location At)
    : Member(Name, NameGroup.Value, At)
{
    public IReadOnlyList<string> Aliases { get; } = [.. AliasClause?.Value.Select(alias => alias.Text) ?? []];

    public bool IsMoney => Unit == InputUnit.Money;

    public Expression? Derive => DeriveClause?.Value;

    public Expression? Estimate => EstimateClause?.Value;

    public override LocalText? Label => Wording?.Text;

    public override IReadOnlyList<Expression?> Formulas => [Derive, Estimate];
}

/// <summary>An amount, a ratio, points, a condition, or the score.</summary>
internal sealed record ValueSyntax(
    StepKind Kind, Word Name, WordingSyntax? Wording, Expression Formula, Clause<RangeSyntax>? NormClause, Location At)
    : Member(Name, Kind == StepKind.Score ? NameGroup.Outcome : NameGroup.Value, At)
{
    public RangeSyntax? Norm => NormClause?.Value;

    public override LocalText? Label => Wording?.Text;

    public override IReadOnlyList<Expression?> Formulas => [Formula];
}

internal sealed record FunctionSyntax(Word Name, IReadOnlyList<Word> Parameters, Location Brackets, Expression Body, Location At)
    : Member(Name, NameGroup.Function, At)
{
    public override LocalText? Label => null;

    public override IReadOnlyList<Expression?> Formulas => [Body];
}

internal sealed record CautionSyntax(Word Name, Clause<Expression> When, WordingSyntax Wording, Location At)
    : Member(Name, NameGroup.Caution, At)
{
    public Expression Condition => When.Value;

    public LocalText Text => Wording.Text;

    public override LocalText? Label => Text;

    public override IReadOnlyList<Expression?> Formulas => [Condition];
}

internal sealed record CapSyntax(Word Name, Word Zone, Clause<Expression> When, WordingSyntax Wording, Location At)
    : Member(Name, NameGroup.Cap, At)
{
    public Expression Condition => When.Value;

    public override LocalText? Label => Wording.Text;

    public override IReadOnlyList<Expression?> Formulas => [Condition];
}

internal sealed record OutputSyntax(IReadOnlyList<OutputName> Names, Location At) : Declaration(At);

internal sealed record OutputName(Word Name, bool AsPercent);

internal sealed record ZonesSyntax(Word Name, BandsSyntax<ZoneSyntax> Bands, Location At) : Member(Name, NameGroup.Outcome, At)
{
    public override LocalText? Label => null;

    public override IReadOnlyList<Expression?> Formulas => [];
}

/// <summary>A zone, with the signal that was written or that its name implies.</summary>
internal sealed record ZoneSyntax(Word Name, Signal Signal, WordingSyntax? Wording)
{
    public LocalText? Label => Wording?.Text;
}

/// <summary>A member that could not be parsed. It keeps its name, so that its uses are not reported too.</summary>
internal sealed record BrokenMember(Word Name, NameGroup Group, Location At) : Member(Name, Group, At)
{
    public override LocalText? Label => null;

    public override IReadOnlyList<Expression?> Formulas => [];
}

/// <summary>Text that could not be parsed and names nothing.</summary>
internal sealed record SkippedText(Location At) : Declaration(At);

/// <summary>A model. Where its first line is damaged it may have had a parent, so names that it lacks are not reported.</summary>
internal sealed record ModelSyntax(Word Name, Word? Parent, IReadOnlyList<Declaration> Body, bool IsHeaderDamaged, Location At)
    : Member(Name, NameGroup.Model, At)
{
    /// <summary>The names in its formulas and examples that read other models.</summary>
    public IReadOnlyList<Word> QualifiedNames { get; } = [.. NamesIn(Body).Where(name => name.IsQualified)];

    /// <summary>Its other names, each once.</summary>
    public IReadOnlyList<string> PlainNames { get; } =
        [.. NamesIn(Body).Where(name => !name.IsQualified).Select(name => name.Text).Distinct()];

    public override LocalText? Label => Said("title");

    public override IReadOnlyList<Expression?> Formulas => [];

    /// <summary>Its own <c>title</c> or <c>source</c>.</summary>
    public LocalText? Said(string keyword) => Body.OfType<TextSyntax>().FirstOrDefault(text => text.Keyword.Text == keyword)?.Text;

    private static IEnumerable<Word> NamesIn(IEnumerable<Declaration> body) => body.SelectMany(declaration => declaration switch
    {
        Member member => member.Formulas.OfType<Expression>().SelectMany(formula => formula.Names()),
        VariantSyntax variant => NamesIn(variant.Body),
        ExampleSyntax example => example.Lines.Select(line => line.Name),
        _ => [],
    });
}

internal sealed record VariantSyntax(Word Category, IReadOnlyList<Word> Values, IReadOnlyList<Declaration> Body, Location At)
    : Declaration(At);

/// <summary>Something a model says about itself.</summary>
internal abstract record About(Word Keyword, Location At) : Declaration(At);

/// <summary>A <c>title</c>, <c>source</c> or <c>note</c>.</summary>
internal sealed record TextSyntax(Word Keyword, WordingSyntax Wording, Location At) : About(Keyword, At)
{
    public LocalText Text => Wording.Text;
}

internal sealed record BasisSyntax(Word Keyword, Basis Basis, Location At) : About(Keyword, At);

internal sealed record PurposeSyntax(Word Keyword, Purpose Purpose, Location At) : About(Keyword, At);

internal sealed record FittedOnSyntax(Word Keyword, IReadOnlyList<Word> Sectors, Location At) : About(Keyword, At);

internal sealed record DirectionSyntax(Word Keyword, Location At) : About(Keyword, At)
{
    public bool HigherIsBetter => Keyword.Text == "higher";
}

internal sealed record ExampleSyntax(Location Keyword, string Name, IReadOnlyList<ExampleLine> Lines, Location At) : Declaration(At);

/// <summary>A <c>given</c> or an <c>expect</c>. Its values are years, oldest first.</summary>
internal sealed record ExampleLine(bool IsGiven, Word Name, IReadOnlyList<Literal> Values, Numeral? Within, Location At);

/// <summary>A number, or else the name, or the note such as <c>capped:late</c>, at <paramref name="At"/>.</summary>
internal sealed record Literal(Numeral? Number, Location At);

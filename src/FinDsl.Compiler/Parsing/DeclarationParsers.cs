using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using Superpower;
using static FinDsl.Compiler.Parsing.Terminals;
using DeclarationParser = Superpower.TokenListParser<FinDsl.Compiler.Syntax.TokenKind, FinDsl.Compiler.Syntax.Declaration>;
using Finish = System.Func<FinDsl.Compiler.Text.Location, FinDsl.Compiler.Syntax.Declaration>;

namespace FinDsl.Compiler.Parsing;

/// <summary>
/// A parser for each declaration. Models and variants have only their first line here, so that each member recovers alone.
/// </summary>
internal sealed class DeclarationParsers(Lookahead ahead, Terminals the)
{
    private static readonly LocalText ColonAndUnit = Expected.Token([.. Lexicon.Units.Select(unit => ": " + unit)]);

    private readonly TokenListParser<TokenKind, Expression> _expression = new ExpressionParsers(ahead, the).Expression;
    private readonly Dictionary<string, DeclarationParser> _parsers = [];

    public TokenListParser<TokenKind, (Word Name, Word? Parent)> ModelHeader =>
        from name in the.Keyword("model").IgnoreThen(the.Name)
        from parent in Optional(the.Keyword("extends").IgnoreThen(the.Name))
        from _ in the.Symbol(TokenKind.OpenBrace)
        select (name, parent);

    public TokenListParser<TokenKind, (Word Category, Word[] Values)> VariantHeader =>
        from category in the.Keyword("variant").IgnoreThen(the.Name)
        from values in the.Keyword("is").IgnoreThen(the.Names)
        from _ in the.Symbol(TokenKind.OpenBrace).Expecting(Expected.Token(",", "{"))
        select (category, values);

    private TokenListParser<TokenKind, Expression> Formula => the.Symbol(TokenKind.Equal).IgnoreThen(_expression);

    private TokenListParser<TokenKind, Word> ZoneName => the.Answer
        .Or(the.WordWhere(index => ahead.Is(index, TokenKind.String) || IsNumberedGrade(index), Expected.Name))
        .Expecting(new("the zone's name", "nazwy strefy"));

    public DeclarationParser For(string keyword) => _parsers.TryGetValue(keyword, out var parser)
        ? parser
        : _parsers[keyword] = the.Located(the.Keyword(keyword).Then(AfterKeyword));

    private static InputUnit UnitNamed(string word) =>
        word switch { "money" => InputUnit.Money, "yes_no" => InputUnit.YesNo, _ => InputUnit.Number };

    private static TokenListParser<TokenKind, T?> OptionalIf<T>(bool isAllowed, TokenListParser<TokenKind, T> parser)
        where T : class => isAllowed ? Optional(parser) : Parse.Return<TokenKind, T?>(null);

    private TokenListParser<TokenKind, Finish> AfterKeyword(Word keyword) => keyword.Text switch
    {
        "category" => Category(),
        "input" => Input(),
        "amount" => Value(StepKind.Amount),
        "ratio" => Value(StepKind.Ratio),
        "points" => Value(StepKind.Points),
        "condition" => Value(StepKind.Condition),
        "score" => Formula.Select(Finish (formula) => at => new ValueSyntax(StepKind.Score, keyword, null, formula, null, at)),
        "function" => Function(),
        "caution" => Caution(),
        "zones" => Zones(keyword),
        "cap" => Cap(),
        "output" => Output(),
        "example" => Example(keyword),
        "basis" => the.Keyword(Lexicon.Bases)
            .Select(Finish (word) => at => new BasisSyntax(keyword, (Basis)Enum.Parse(typeof(Basis), word.Text, ignoreCase: true), at)),
        "purpose" => the.Keyword(Lexicon.Purposes)
            .Select(Finish (word) => at => new PurposeSyntax(keyword, word.Text == "check" ? Purpose.Check : Purpose.Prediction, at)),
        "fitted" => the.Keyword("on").IgnoreThen(the.Names).Select(Finish (sectors) => at => new FittedOnSyntax(keyword, sectors, at)),
        "higher" or "lower" =>
            the.Keyword("is").IgnoreThen(the.Keyword("better")).Select(Finish (_) => at => new DirectionSyntax(keyword, at)),
        "title" or "source" or "note" => the.Wording.Select(Finish (text) => at => new TextSyntax(keyword, text, at)),
        _ => throw new InvalidOperationException($"There is no parser for '{keyword.Text}'."),
    };

    private TokenListParser<TokenKind, Finish> Category() =>
        from name in the.Name
        from values in the.Braced(
            from value in the.WordWhere(
                index => ahead.IsPlainName(index) && (ahead.Is(index + 1, TokenKind.String) || !ahead.EndsFormula(index)),
                Expected.Name)
            from label in Optional(the.Wording)
            from aliases in the.Aliases
            select new CategoryValueSyntax(value, label, aliases),
            Expected.Name)
        select (Finish)(at => new CategorySyntax(name, values.Items, at));

    private TokenListParser<TokenKind, Finish> Input() =>
        from name in the.Name
        from label in Optional(the.Wording)
        from unit in the.Symbol(TokenKind.Colon).Expecting(ColonAndUnit).IgnoreThen(the.Keyword(Lexicon.Units))
        from range in OptionalIf(unit.Text != "yes_no", the.Keyword("in").IgnoreThen(the.Range))
        from aliases in the.Aliases
        from derive in Optional(the.Clause("derive", _expression))
        from estimate in Optional(the.Clause("estimate", _expression))
        select (Finish)(at => new InputSyntax(name, label, UnitNamed(unit.Text), range, aliases, derive, estimate, at));

    private TokenListParser<TokenKind, Finish> Value(StepKind kind) =>
        from name in the.Name
        from label in Optional(the.Wording)
        from formula in Formula
        from norm in OptionalIf(kind != StepKind.Condition, the.Clause("norm", the.Range))
        select (Finish)(at => new ValueSyntax(kind, name, label, formula, norm, at));

    private TokenListParser<TokenKind, Finish> Function() =>
        from name in the.Name
        from open in the.Symbol(TokenKind.OpenBracket)
        from parameters in the.Names
        from close in the.Symbol(TokenKind.CloseBracket)
        from body in Formula
        select (Finish)(at => new FunctionSyntax(name, parameters, open.Through(close), body, at));

    private TokenListParser<TokenKind, Finish> Caution() =>
        from name in the.Name
        from condition in the.Clause("when", _expression)
        from text in the.Wording.Expecting(new("the caution's text in quotes", "treści ostrzeżenia w cudzysłowie"))
        select (Finish)(at => new CautionSyntax(name, condition, text, at));

    private TokenListParser<TokenKind, Finish> Cap() =>
        from name in the.Name
        from zone in the.Keyword("at").IgnoreThen(ZoneName)
        from condition in the.Clause("when", _expression)
        from text in the.Wording.Expecting(new("the cap's reason in quotes", "powodu ograniczenia w cudzysłowie"))
        select (Finish)(at => new CapSyntax(name, zone, condition, text, at));

    private TokenListParser<TokenKind, Finish> Output()
    {
        var output =
            from name in the.Reference
            from percent in Optional(the.Keyword("as").IgnoreThen(the.Keyword("percent")))
            select new OutputName(name, AsPercent: percent is not null);
        return output.AtLeastOnceDelimitedBy(the.Symbol(TokenKind.Comma)).Select(Finish (names) => at => new OutputSyntax(names, at));
    }

    private TokenListParser<TokenKind, Finish> Zones(Word keyword) =>
        from bands in the.Bands(Zone())
        from _ in the.CloseBraceOr(Expected.Range)
        select (Finish)(at => new ZonesSyntax(keyword, bands, at));

    private TokenListParser<TokenKind, ZoneSyntax> Zone() =>
        from name in ZoneName
        from signal in Optional(the.Symbol(TokenKind.Colon).IgnoreThen(the.Keyword(Lexicon.Signals)))
        from label in Optional(the.Wording)
        select Zone(name, signal, label);

    private ZoneSyntax Zone(Word name, Word? signal, WordingSyntax? label)
    {
        if (!FinTokenizer.IsName(name.Text))
            the.Report(ZoneErrors.GradeAsName(name.At, (signal ?? name).At, hasLabel: label is not null));
        return new(name, Keywords.SignalNamed((signal ?? name).Text), label);
    }

    private bool IsNumberedGrade(int index) => ahead.Is(index, TokenKind.Number) && !ahead.StartsRange(index);

    private TokenListParser<TokenKind, Finish> Example(Word keyword)
    {
        var nameOrNote =
            from first in the.Answer
            from subject in Optional(the.Symbol(TokenKind.Colon).IgnoreThen(the.Reference))
            select new Literal(null, first.At.Through((subject ?? first).At));
        var literal = the.Bound.Select(number => new Literal(number, number.At)).Or(nameOrNote)
            .Expecting(new("a number or a name", "liczby lub nazwy"));
        var years = literal.AtLeastOnceDelimitedBy(the.Symbol(TokenKind.Comma))
            .Between(the.Symbol(TokenKind.OpenSquare), the.Symbol(TokenKind.CloseSquare));
        var values = the.Symbol(TokenKind.Equal).IgnoreThen(
            years.Or(literal.Select(only => new[] { only })).Expecting(new("a number, a name or '['", "liczby, nazwy lub '['")));
        var line = the.Located(
            from verb in the.Keyword(Lexicon.ExampleVerbs)
            from name in the.Reference
            from value in values
            from margin in OptionalIf(verb.Text == "expect", the.Keyword("within").IgnoreThen(the.Number))
            select (Func<Location, ExampleLine>)(at => new ExampleLine(verb.Text == "given", name, value, margin, at)));
        return
            from name in the.String
            from lines in the.Braced(line, LocalText.Verbatim("'given', 'expect'"))
            select (Finish)(at => new ExampleSyntax(keyword.At, name.Text, lines.Items, at));
    }
}

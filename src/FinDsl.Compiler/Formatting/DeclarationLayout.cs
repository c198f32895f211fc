using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;

namespace FinDsl.Compiler.Formatting;

/// <summary>Where the lines of declarations end, and where blank lines part them.</summary>
internal sealed class DeclarationLayout(TokenGaps gaps)
{
    private readonly FormulaLayout _formulas = new(gaps);

    public void File(SyntaxTree tree)
    {
        var file = new Location(tree.Source, 0, tree.Source.Text.Length);
        foreach (var declaration in tree.Declarations)
            gaps.Break(declaration.At, file, Indent.Same);
        gaps.Break(file.AtEnd, file, Indent.Same);
        Sequence(tree.Declarations);
    }

    private static object KindOf(Declaration declaration) => declaration switch
    {
        About => typeof(About),
        ValueSyntax value => value.Kind,
        _ => declaration.GetType(),
    };

    /// <summary>Short declarations of one kind stand together; anything else has a blank line on each side.</summary>
    private void Sequence(IReadOnlyList<Declaration> declarations)
    {
        var (previousKind, previousStandsApart) = ((object?)null, false);
        foreach (var declaration in declarations)
        {
            var (kind, standsApart) = (KindOf(declaration), Arrange(declaration));
            gaps.Before(declaration.At).HasBlankLine = previousKind is not null
                && (standsApart || previousStandsApart || !kind.Equals(previousKind));
            (previousKind, previousStandsApart) = (kind, standsApart);
        }
    }

    /// <returns>Whether the declaration stands apart from its neighbours.</returns>
    private bool Arrange(Declaration declaration)
    {
        switch (declaration)
        {
            case ModelSyntax model:
                Body(model.Body, model.At);
                return true;
            case VariantSyntax variant:
                Body(variant.Body, variant.At);
                return true;
            case ExampleSyntax example:
                Example(example);
                return true;
            case CategorySyntax category:
                Category(category);
                return true;
            case ZonesSyntax zones:
                Zones(zones);
                return true;
            case CautionSyntax caution:
                Rule(caution.At, caution.When, caution.Wording);
                return true;
            case CapSyntax cap:
                gaps.AsOneWord(cap.Zone.At);
                Rule(cap.At, cap.When, cap.Wording);
                return true;
            case OutputSyntax output:
                Output(output);
                return false;
            case InputSyntax input:
                return Input(input);
            case ValueSyntax value:
                return Value(value);
            case FunctionSyntax function:
                return Function(function);
            case TextSyntax text:
                Wording(text.Wording, text.At);
                return false;
            case BasisSyntax or PurposeSyntax or FittedOnSyntax or DirectionSyntax:
                return false;
            default:
                throw declaration.Unhandled();
        }
    }

    private void Body(IReadOnlyList<Declaration> body, Location block)
    {
        gaps.Block(block, [.. body.Select(declaration => declaration.At)]);
        Sequence(body);
    }

    private void Category(CategorySyntax category)
    {
        gaps.Block(category.At, [.. category.Values.Select(value => value.Name.At)]);
        foreach (var value in category.Values)
        {
            Wording(value.Wording, value.Name.At);
            Aliases(value.AliasClause, value.Name.At);
        }
    }

    private void Zones(ZonesSyntax zones)
    {
        gaps.Bands(zones.At, zones.Bands);
        foreach (var (range, zone) in zones.Bands.Rows)
            Wording(zone.Wording, range.At);
    }

    private void Example(ExampleSyntax example)
    {
        gaps.Block(example.At, [.. example.Lines.Select(line => line.At)]);
        foreach (var literal in example.Lines.SelectMany(line => line.Values).Where(literal => literal.Number is null))
            gaps.AsOneWord(literal.At);
    }

    /// <summary>A caution or a cap.</summary>
    private void Rule(Location rule, Clause<Expression> when, WordingSyntax wording)
    {
        var fold = gaps.FoldOf(rule, isForced: Formula(when.Value));
        gaps.MayBreak(when.Keyword, fold, rule);
        gaps.MayBreak(wording.At, fold, rule);
        if (wording.Pl is { } pl)
            gaps.MayBreak(pl, fold, rule);
    }

    private void Output(OutputSyntax output)
    {
        foreach (var name in output.Names.Skip(1).Select(listed => listed.Name.At))
            gaps.MayBreak(name, gaps.FoldOnto(name), output.At);
    }

    private bool Input(InputSyntax input)
    {
        Wording(input.Wording, input.At);
        Aliases(input.AliasClause, input.At);
        var hasTallDerivation = Fallback(input.DeriveClause, input.At);
        var hasTallEstimate = Fallback(input.EstimateClause, input.At);
        return hasTallDerivation || hasTallEstimate;
    }

    private bool Value(ValueSyntax value)
    {
        Wording(value.Wording, value.At);

        // A change of wording and a change of formula then touch different lines.
        if (value is { Wording: not null, Formula: not NumberSyntax })
            gaps.Break(value.Formula.At, value.At);
        if (value.NormClause is { } norm)
            gaps.Break(norm.Keyword, value.At);
        return Formula(value.Formula);
    }

    private bool Function(FunctionSyntax function)
    {
        gaps.Before(function.Brackets).Spaces = 0;
        var isTall = Formula(function.Body);
        gaps.MayBreak(function.Body.At, gaps.FoldOf(function.At, isTall), function.At);
        return isTall;
    }

    private bool Fallback(Clause<Expression>? fallback, Location input)
    {
        if (fallback is null)
            return false;
        gaps.Break(fallback.Keyword, input);
        return Formula(fallback.Value);
    }

    /// <returns>Whether it takes more than one line.</returns>
    private bool Formula(Expression formula)
    {
        _formulas.Arrange(formula);
        return gaps.IsTall(formula.At);
    }

    private void Wording(WordingSyntax? wording, Location anchor)
    {
        if (wording?.Pl is { } pl)
            gaps.MayBreak(pl, gaps.FoldOf(wording.At), anchor);
    }

    private void Aliases(Clause<StringSyntax[]>? clause, Location anchor)
    {
        if (clause is null)
            return;
        var (keyword, aliases) = clause;
        gaps.MayBreak(keyword, gaps.FoldOnto(keyword.Through(aliases.Last().At)), anchor);
        foreach (var alias in aliases.Skip(1))
            gaps.MayBreak(alias.At, gaps.FoldOnto(alias.At), keyword);
    }
}

using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;

namespace FinDsl.Compiler.Formatting;

/// <summary>
/// Where the lines of a formula end. Weighted sums and chains of conditions break by their shape and not by their width,
/// so that changing a number never moves the lines around it.
/// </summary>
internal sealed class FormulaLayout(TokenGaps gaps)
{
    private const int LongSum = 3;

    public void Arrange(Expression formula)
    {
        switch (formula)
        {
            case ChainSyntax chain:
                Chain(chain);
                break;
            case CallSyntax call:
                Call(call);
                break;
            case IfSyntax choice:
                If(choice, gaps.FoldOf(choice.At, isForced: choice.Else is IfSyntax), choice.At);
                break;
            case UnarySyntax unary:
                Arrange(unary.Operand);
                break;
            case BracketSyntax bracket:
                Arrange(bracket.Inner);
                Enclose(bracket.At, [bracket.Inner.At], isLong: false);
                break;
            case TableSyntax table:
                foreach (var part in table.Parts())
                    Arrange(part);
                gaps.Rows(table.At, [.. table.Lines.Select(line => line.Key)]);
                break;
            case AnswerTableSyntax table:
                foreach (var part in table.Parts())
                    Arrange(part);
                foreach (var value in table.Rows.SelectMany(row => row.Values))
                    gaps.AsOneWord(value.At);
                gaps.Rows(table.At, [.. table.Lines.Select(line => line.Key)]);
                break;
            case IsSyntax test:
                foreach (var value in test.Values)
                    gaps.AsOneWord(value.At);
                break;
            case CurveSyntax curve:
                foreach (var part in curve.Parts())
                    Arrange(part);
                gaps.Rows(curve.At, [.. curve.Rows.Select(row => row.Key)]);
                break;
            case NumberSyntax or NameSyntax or UndefinedSyntax:
                break;
            default:
                throw formula.Unhandled();
        }
    }

    private static bool HasWeight(Expression term) =>
        term is ChainSyntax { Links: [{ Operator: Operator.Times } link, ..] } product
            && (IsNumber(product.First) || IsNumber(link.Operand));

    private static bool IsNumber(Expression factor) => factor is NumberSyntax or UnarySyntax { Operand: NumberSyntax };

    private void Chain(ChainSyntax chain)
    {
        List<Expression> operands = [chain.First, .. chain.Links.Select(link => link.Operand)];
        var kind = chain.Links[0].Operator;
        var isWeightedSum = kind is Operator.Plus or Operator.Minus && operands.Count >= LongSum && operands.Count(HasWeight) > 1;
        var fold = gaps.FoldOf(chain.At, isWeightedSum);
        foreach (var sign in chain.Links.Select(link => link.At))
        {
            gaps.After(sign).Spaces = 1;
            if (chain.IsComparison)
                continue;
            MoveCommentsBefore(sign);
            gaps.MayBreak(sign, fold, chain.At, Indent.Hanging);
        }
        operands.ForEach(Arrange);
    }

    /// <summary>An operator starts its line, so a comment that followed it stays with the term above.</summary>
    private void MoveCommentsBefore(Location sign)
    {
        var (before, after) = (gaps.Before(sign).Comments, gaps.After(sign).Comments);
        before.AddRange(after);
        after.Clear();
    }

    private void Call(CallSyntax call)
    {
        gaps.Before(call.Brackets).Spaces = 0;
        foreach (var argument in call.Arguments)
        {
            if (argument.Weight is not null)
                Arrange(argument.Weight);
            Arrange(argument.Value);
        }

        var starts = call.Arguments.Select(argument => (argument.Weight ?? argument.Value).At);
        Enclose(call.Brackets, starts, isLong: call.Arguments.Count(argument => argument.Weight is not null) >= LongSum);
    }

    private void Enclose(Location brackets, IEnumerable<Location> items, bool isLong)
    {
        var fold = gaps.FoldOf(brackets, isLong || gaps.IsTall(brackets));
        foreach (var item in items)
            gaps.MayBreak(item, fold, brackets);
        gaps.MayBreak(gaps.Closer(brackets), fold, brackets, Indent.Same);
    }

    private void If(IfSyntax choice, Fold branches, Location head)
    {
        Arrange(choice.Condition);
        Arrange(choice.Then);
        gaps.MayBreak(choice.ThenClause.Keyword, gaps.FoldOf(choice.At.Through(choice.Then.At)), choice.At);
        gaps.MayBreak(choice.ElseClause.Keyword, branches, head, Indent.Hanging);
        if (choice.Else is IfSyntax next)
            If(next, branches, head);
        else
            Arrange(choice.Else);
    }
}

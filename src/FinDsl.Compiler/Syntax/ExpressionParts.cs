namespace FinDsl.Compiler.Syntax;

internal static class ExpressionParts
{
    /// <summary>The expressions directly inside one, in the order written.</summary>
    public static IEnumerable<Expression> Parts(this Expression formula) => formula switch
    {
        CallSyntax call => call.Arguments.SelectMany(argument => new[] { argument.Weight, argument.Value }).OfType<Expression>(),
        BracketSyntax bracket => [bracket.Inner],
        UnarySyntax unary => [unary.Operand],
        ChainSyntax chain => [chain.First, .. chain.Links.Select(link => link.Operand)],
        IfSyntax choice => [choice.Condition, choice.Then, choice.Else],
        TableSyntax table => [table.Subject],
        AnswerTableSyntax table => table.Lines.Select(line => line.Result),
        CurveSyntax curve => curve.IfUnknown is null ? [curve.Subject] : [curve.Subject, curve.IfUnknown.Value],
        NumberSyntax or NameSyntax or IsSyntax or UndefinedSyntax => [],
        _ => throw formula.Unhandled(),
    };
}

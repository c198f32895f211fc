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
        TableSyntax table => [table.Subject, .. table.Lines.Select(line => line.Result)],
        AnswerTableSyntax table => table.Lines.Select(line => line.Result),
        CurveSyntax curve => curve.Points.SelectMany(point => new[] { point.X, point.Y })
            .Prepend(curve.Subject).Append(curve.IfUnknown?.Value).OfType<Expression>(),
        NumberSyntax or NameSyntax or IsSyntax or UndefinedSyntax => [],
        _ => throw formula.Unhandled(),
    };

    /// <summary>The names of the values and keys that an expression reads, at any depth, in the order written.</summary>
    public static IEnumerable<Word> Names(this Expression formula)
    {
        var pending = new Stack<Expression>([formula]);
        while (pending.Count > 0)
        {
            var next = pending.Pop();
            if (((next as NameSyntax)?.Name ?? (next as IsSyntax)?.Category ?? (next as AnswerTableSyntax)?.Category) is { } name)
                yield return name;
            foreach (var part in next.Parts().Reverse())
                pending.Push(part);
        }
    }

    /// <summary>What a formula chooses among, through its tables, curves and choices; or else the formula itself.</summary>
    public static IEnumerable<Expression> Results(this Expression formula) => formula switch
    {
        BracketSyntax or AnswerTableSyntax => formula.Parts().SelectMany(Results),
        IfSyntax or TableSyntax => formula.Parts().Skip(1).SelectMany(Results),
        CurveSyntax curve => curve.Points.Select(point => point.Y).Append(curve.IfUnknown?.Value).OfType<Expression>().SelectMany(Results),
        _ => [formula],
    };

    /// <summary>The number that an expression is, with its sign; null where it is a formula.</summary>
    public static Numeral? AsNumeral(this Expression formula) => formula switch
    {
        NumberSyntax plain => plain.Number,
        UnarySyntax { Operator: Operator.Minus, Operand: NumberSyntax { Number: var number } } =>
            number with { Value = -number.Value, At = formula.At },
        _ => null,
    };
}

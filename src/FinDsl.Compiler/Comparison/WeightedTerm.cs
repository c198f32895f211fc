using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Comparison;

/// <summary>A term of a sum, as a weight and what is weighed. A constant has only its weight.</summary>
internal sealed class WeightedTerm(bool isNegative, Numeral? written, Expression? value)
{
    /// <summary>The weight without its sign; null where none is written.</summary>
    public Numeral? Written => written;

    public Expression? Value => value;

    public decimal Weight => (isNegative ? -1 : 1) * (written?.Value ?? 1);

    public string WeightText => Sign + (written?.At.OneLine() ?? "1");

    private string Sign => isNegative ? "-" : "";

    public static IEnumerable<WeightedTerm> AllOf(Expression formula, bool isNegative = false) => Shapes.Unbracketed(formula) switch
    {
        UnarySyntax { Operator: Operator.Minus } negation => AllOf(negation.Operand, !isNegative),
        NumberSyntax constant => [new(isNegative, constant.Number, null)],
        ChainSyntax { Links: [{ Operator: Operator.Plus or Operator.Minus }, ..] } sum => AllOf(sum.First, isNegative)
            .Concat(sum.Links.SelectMany(link => AllOf(link.Operand, isNegative != (link.Operator == Operator.Minus)))),
        ChainSyntax { Links: [{ Operator: Operator.Times } link, ..] } product
            when Weighed(product.First, Rest(link.Operand, product.Links.Skip(1)), isNegative) is { } term => [term],
        ChainSyntax { Links: [.., { Operator: Operator.Times } link] } product
            when Weighed(link.Operand, Rest(product.First, product.Links.Take(product.Links.Count - 1)), isNegative) is { } term => [term],
        CallSyntax { Arguments: [{ Weight: not null }, ..] } weighted => weighted.Arguments.Select(argument =>
            Weighed(argument.Weight!, argument.Value, isNegative) ?? new(isNegative, null, Product(argument))),
        var other => [new(isNegative, null, other)],
    };

    public override string ToString() =>
        value is null ? WeightText : written is null ? Sign + value.At.OneLine() : $"{WeightText} * {value.At.OneLine()}";

    private static WeightedTerm? Weighed(Expression weight, Expression value, bool isNegative) => Shapes.Unbracketed(weight) switch
    {
        NumberSyntax number => new(isNegative, number.Number, value),
        UnarySyntax { Operator: Operator.Minus } negation => Weighed(negation.Operand, value, !isNegative),
        _ => null,
    };

    private static Expression Rest(Expression first, IEnumerable<Link> links) =>
        links.ToList() is [_, ..] rest ? new ChainSyntax(first, rest) : first;

    private static ChainSyntax Product(Argument argument) =>
        new(argument.Weight!, [new(Operator.Times, argument.Value.At, argument.Value)]);
}

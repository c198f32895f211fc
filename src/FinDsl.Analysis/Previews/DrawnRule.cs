using FinDsl.Compiler.Syntax;

namespace FinDsl.Analysis.Previews;

/// <summary>A table, a curve or the zones, as a file has them.</summary>
/// <param name="Model">Null at the top level.</param>
/// <param name="Variant">Null in the base.</param>
/// <param name="Member">The value that it is in, or the zones.</param>
/// <param name="Position">Among the tables and curves of that value.</param>
/// <param name="Syntax">The table, curve or zones.</param>
internal sealed record DrawnRule(ModelSyntax? Model, VariantSyntax? Variant, Member Member, int Position, SyntaxNode Syntax)
{
    /// <summary>The same in another version of the file.</summary>
    public (string?, string?, string, int) Key => (Model?.Name.Text, VariantName, Member.Name.Text, Position);

    public string? VariantName => Variant is null ? null : string.Join(", ", Variant.Values.Select(value => value.Text));

    /// <summary>What stands on the horizontal axis.</summary>
    public string Subject => Syntax switch
    {
        TableSyntax table => table.Subject.At.OneLine(),
        CurveSyntax curve => curve.Subject.At.OneLine(),
        AnswerTableSyntax table => table.Category.Text,
        _ => "score",
    };

    public static IEnumerable<DrawnRule> In(SyntaxTree file) => In(file.Declarations, null, null);

    /// <summary>Whether it decides for a statement of this variant, or of the base.</summary>
    public bool Governs(string? variant)
    {
        bool Covers(VariantSyntax one) => one.Values.Any(value => value.Text == variant);
        bool Replaces(VariantSyntax one) => one.Body.OfType<Member>().Any(member => member.Name.Text == Member.Name.Text);
        return Variant is null ? Model?.Body.OfType<VariantSyntax>().Any(one => Covers(one) && Replaces(one)) != true : Covers(Variant);
    }

    private static IEnumerable<DrawnRule> In(IEnumerable<Declaration> declarations, ModelSyntax? model, VariantSyntax? variant) =>
        declarations.SelectMany(declaration => declaration switch
        {
            ModelSyntax inner => In(inner.Body, inner, null),
            VariantSyntax inner => In(inner.Body, model, inner),
            ZonesSyntax zones => [new(model, variant, zones, 0, zones)],
            Member member => member.Formulas.OfType<Expression>().SelectMany(Outermost)
                .Select((table, position) => new DrawnRule(model, variant, member, position, table)),
            _ => [],
        });

    private static IEnumerable<Expression> Outermost(Expression formula) =>
        formula is TableSyntax or CurveSyntax or AnswerTableSyntax ? [formula] : formula.Parts().SelectMany(Outermost);
}

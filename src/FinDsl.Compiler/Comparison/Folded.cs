using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;

namespace FinDsl.Compiler.Comparison;

/// <summary>Quotes a formula with <c>{…}</c> for the rows of its tables and the points of its curves.</summary>
internal static class Folded
{
    public static string Of(Expression formula) => Of(formula, TablesIn(formula));

    public static string Of(Expression formula, IEnumerable<Expression> folded) => folded
        .OrderByDescending(table => table.At.End - table.At.Start)
        .Aggregate(formula.At.OneLine(), (text, table) =>
            text.Replace(table.At.OneLine(), table.At.Through(BraceOf(table)!.Value).OneLine() + "…}"));

    /// <summary>Tables and curves, in the order written. Those inside another's rows are part of that one.</summary>
    public static List<Expression> TablesIn(Expression? formula)
    {
        var tables = new List<Expression>();
        var pending = new Stack<Expression>(formula is null ? [] : [formula]);
        while (pending.Count > 0)
        {
            var next = pending.Pop();
            if (IsTable(next))
                tables.Add(next);
            var parts = !IsTable(next) ? next.Parts() : SubjectOf(next) is { } subject ? [subject] : [];
            foreach (var part in parts.Reverse())
                pending.Push(part);
        }
        return tables;
    }

    public static bool IsTable(Expression formula) => BraceOf(formula) is not null;

    /// <summary>The number that a table or a curve grades. Null for a table over answers.</summary>
    public static Expression? SubjectOf(Expression table) => (table as TableSyntax)?.Subject ?? (table as CurveSyntax)?.Subject;

    private static Location? BraceOf(Expression formula) => formula switch
    {
        TableSyntax table => table.Bands.Brace,
        AnswerTableSyntax table => table.Brace,
        CurveSyntax curve => curve.Brace,
        _ => null,
    };
}

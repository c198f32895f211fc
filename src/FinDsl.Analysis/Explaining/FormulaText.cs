using System.Runtime.CompilerServices;
using FinDsl.Compiler;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;

namespace FinDsl.Analysis.Explaining;

/// <summary>A plan keeps a formula as one line of text. This parses it again, to find the rows of its tables and curves.</summary>
internal static class FormulaText
{
    private static readonly ConditionalWeakTable<string, StrongBox<Expression?>> Parsed = [];

    /// <summary>Null where it has no table or curve.</summary>
    public static Expression? WithTables(string formula) =>
        formula.Contains('{') ? Parsed.GetValue(formula, text => new(Parse(text))).Value : null;

    /// <summary>The formula as written, with a mark between the rows of a table, which have lost their lines.</summary>
    public static string Written(string formula)
    {
        if (WithTables(formula) is not { } whole)
            return formula;
        return LaterRows(whole).Select(key => key.Start - whole.At.Start).OrderDescending()
            .Aggregate(formula, (text, start) => text.Insert(start, "| "));
    }

    private static Expression? Parse(string formula) =>
        SyntaxTree.Parse(new FinSource("formula", "ratio x = " + formula)) is { Diagnostics: [], Declarations: [ValueSyntax value] }
            ? value.Formula
            : null;

    private static IEnumerable<Location> LaterRows(Expression formula)
    {
        var keys = formula switch
        {
            TableSyntax table => table.Lines.Select(line => line.Key),
            AnswerTableSyntax table => table.Lines.Select(line => line.Key),
            CurveSyntax curve => curve.Rows.Select(row => row.Key),
            _ => [],
        };
        return keys.Skip(1).Concat(formula.Parts().SelectMany(LaterRows));
    }
}

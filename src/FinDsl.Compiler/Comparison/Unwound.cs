using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.Compiler.Comparison;

/// <summary>Finds, in a bound formula, the lists that names, brackets and the binder have turned into trees.</summary>
internal static class Unwound
{
    /// <summary>Conditions that each use the last one twice would double the sides at every step.</summary>
    private const int MostNamesOpened = 200;

    /// <summary>The formula that a named value stands for.</summary>
    public static Bound Unnamed(Bound bound)
    {
        while (bound is BoundReference { Symbol: { Syntax: ValueSyntax, Formula: { } formula } })
            bound = formula;
        return bound;
    }

    /// <summary>The sides of <c>and</c> or <c>or</c> from left to right, however they are bracketed or named.</summary>
    public static List<Bound> Sides(Bound condition, Op junction)
    {
        var (sides, pending, opened) = (new List<Bound>(), new Stack<Bound>([condition]), 0);
        while (pending.Count > 0)
        {
            var next = pending.Pop();
            if (next is BoundReference && opened++ < MostNamesOpened)
                next = Unnamed(next);
            if (next is BoundOperation inner && inner.Op == junction)
            {
                pending.Push(inner.Operands[1]);
                pending.Push(inner.Operands[0]);
            }
            else
            {
                sides.Add(next);
            }
        }
        return sides;
    }

    /// <summary>The table that finds the row, where this is the choice among the rows of a table of formulas.</summary>
    public static BoundTable? RowFinder(Bound choice) =>
        choice is BoundOperation { Op: Op.If, Operands: [BoundOperation { Op: Op.Less, Operands: [BoundTable table, _] }, ..] }
            && table.Bands[0].Formula is not null
                ? table
                : null;

    /// <summary>The result of each of that table's bands, in their order.</summary>
    public static IEnumerable<Bound> Rows(Bound choice, BoundTable finder) => ReferenceEquals(RowFinder(choice), finder)
        ? ((BoundOperation)choice).Operands.Skip(1).SelectMany(half => Rows(half, finder))
        : [choice];
}

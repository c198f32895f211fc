using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.Compiler.Binding;

/// <summary>
/// Checks a table over a number. Where its results are formulas, the table finds the row and choices take that row's result, so that no
/// other row counts.
/// </summary>
internal sealed class TableBinder(ExpressionBinder formulas, TableSyntax table)
{
    private readonly Bound _subject = formulas.Number(table.Subject);

    private BoundHole Hole => new(table.At, Facts.Broken);

    /// <summary>The result of each row with a range; null where any is a formula.</summary>
    public static List<Numeral>? NumbersOf(TableSyntax table)
    {
        var numbers = table.Bands.Rows.Select(row => row.Result.AsNumeral()).OfType<Numeral>().ToList();
        return numbers.Count == table.Bands.Rows.Count ? numbers : null;
    }

    public Bound Bind()
    {
        if (!formulas.Binder.Step(formulas.Owner, table.Bands.Rows.Count))
            return Hole;

        formulas.CheckBounds(table.Bands.Rows.Select(row => row.Range), _subject.Type);
        var result = NumbersOf(table) is { } numbers ? OfNumbers(numbers) : OfFormulas();
        if (table.IfUnknown is null)
            return result;

        var ifUnknown = formulas.Bind(table.IfUnknown.Value);
        var type = formulas.AgreeChoices([result, ifUnknown], table.At);
        return formulas.Operation(Op.If, type, table.At, formulas.IsKnown(_subject, table.At), result, ifUnknown);
    }

    private Bound OfNumbers(List<Numeral> numbers)
    {
        var type = formulas.CheckUnits(numbers, FinType.AnyUnit);
        var bands = BandChecker.Check(table.Bands, position => numbers[position].ToDouble(), formulas.Report);
        return bands is null || numbers.Exists(number => number.IsDamaged) ? Hole : new BoundTable(_subject, bands, type, table.At);
    }

    private Bound OfFormulas()
    {
        var rows = table.Bands.Rows;
        var results = rows.Select(row => formulas.Bind(row.Result)).ToList();
        var type = formulas.AgreeChoices(results, table.At);
        if (BandChecker.Check(table.Bands, position => position, formulas.Report) is not { } bands || type is null)
            return Hole;

        var numbered = bands.Select((band, place) => band with { Value = place, Formula = rows[(int)band.Value].Result.At.OneLine() });
        var row = new BoundTable(_subject, [.. numbered], FinType.Pure, table.At);
        return Among(0, bands.Count - 1);

        // Halving the rows keeps the choices shallow. Bands cover every number, so there are two or more.
        Bound Among(int first, int last)
        {
            if (first == last)
                return results[(int)bands[first].Value];
            var middle = (first + last + 1) / 2;
            var isBefore = formulas.Operation(Op.Less, FinType.Condition, table.At, row, new BoundNumber(middle, FinType.Pure, table.At));
            return formulas.Operation(Op.If, type, table.At, isBefore, Among(first, middle - 1), Among(middle, last));
        }
    }
}

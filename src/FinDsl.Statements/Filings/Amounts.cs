using System.Text;

namespace FinDsl.Statements.Filings;

/// <summary>What is known of a line's amount.</summary>
internal enum LineState : byte
{
    Filed,

    /// <summary>A blank heading that has the sum of its lines.</summary>
    Summed,

    /// <summary>Unknown: the amount is empty.</summary>
    Empty,

    /// <summary>Unknown: it is zero, and the lines that make it are not.</summary>
    Contradicted,

    /// <summary>Unknown: only the heading above it is filled.</summary>
    Unsplit,
}

/// <summary>One column of a statement, in the filing's unit. A line that the filer left out is zero.</summary>
/// <param name="form">Whose lines.</param>
/// <param name="places">The line of the file that each is on.</param>
/// <param name="column">Which column.</param>
internal sealed class Amounts(Form form, int[] places, FiledColumn column)
{
    /// <summary>Lines rounded one by one can miss their total by this much.</summary>
    public const long Rounding = 2 * FixedPoint.One;

    private readonly long[] _amounts = new long[form.Lines.Count];
    private LineState[]? _states;
    private bool[]? _turned;

    public Form Form => form;

    /// <summary>Whether no line has an amount other than zero.</summary>
    public bool IsAllZeros => !_amounts.AsSpan().ContainsAnyExcept(0);

    /// <summary>Whether the column was left empty, so that not even the lines left out of it are zero.</summary>
    public bool IsEmpty => _states is not null && IsAllZeros && Array.IndexOf(_states, LineState.Empty) >= 0;

    /// <summary>Zero where it is unknown.</summary>
    public long this[int line] => _amounts[line];

    public LineState StateOf(int line) => _states?[line] ?? LineState.Filed;

    public bool IsUnknown(int line) => StateOf(line) is not (LineState.Filed or LineState.Summed);

    public void Set(int line, long amount, LineState state)
    {
        _amounts[line] = amount;
        if (state != LineState.Filed)
            _states ??= new LineState[_amounts.Length];
        _states?[line] = state;
    }

    /// <summary>The lines in a state that matter to some item.</summary>
    public IEnumerable<FiledPlace> LinesThatAre(LineState state) => _states is null
        ? []
        : Enumerable.Range(0, _states.Length)
            .Where(line => _states[line] == state && form.GivesItem(line))
            .Select(line => new FiledPlace($"{form.Lines[line]}/{column}", places[line]));

    /// <summary>
    /// Makes costs and outflows positive where the subtotals show that they were written as negatives. The sign alone would
    /// not tell, since a tax credit is a negative cost.
    /// </summary>
    /// <returns>Whether any were.</returns>
    public bool TurnNegativeCosts()
    {
        long costs = 0, missAsWritten = 0, missTurned = 0;
        foreach (var subtotal in form.Subtotals)
        {
            costs += Costs(subtotal);
            missAsWritten += Miss(subtotal) ?? 0;
            missTurned += Miss(subtotal, turned: true) ?? 0;
        }

        var throughout = costs < 0 && missTurned <= missAsWritten;
        foreach (var subtotal in form.Subtotals)
        {
            var (fits, fitsTurned) = (Miss(subtotal) <= Rounding, Miss(subtotal, turned: true) <= Rounding);
            if (throughout ? fitsTurned || !fits : fitsTurned && !fits && subtotal.IsWhole && Costs(subtotal) < 0)
                Turn(subtotal);
        }
        return _turned is not null;
    }

    /// <summary>The first subtotal that is further from its terms than rounding explains.</summary>
    public string? WrongSubtotal() =>
        form.Subtotals.Find(subtotal => subtotal.IsWhole && Miss(subtotal) > Rounding) is { } wrong
            ? $"{form.Lines[LineOf(wrong.Total)]} = {Describe(wrong.Terms, asWritten: false)}"
            : null;

    public void CopyTo(YearFigures figures, int unit, string file)
    {
        if (IsEmpty)
            return;
        foreach (var formula in form.Formulas)
        {
            if (HasUnknown(formula.Terms))
                continue;
            figures.Values[formula.Item] = FixedPoint.ToZloty(Sum(formula.Terms), unit);
            figures.Origins?[formula.Item] = OriginOf(formula, file);
        }
    }

    /// <summary>How far a subtotal is from its terms; null where one of them is unknown.</summary>
    public long? Miss(Subtotal subtotal, bool turned = false) => IsUnknown(LineOf(subtotal.Total)) || HasUnknown(subtotal.Terms)
        ? null
        : Math.Abs(Sum(subtotal.Terms) + (turned ? 2 * Costs(subtotal) : 0) - _amounts[LineOf(subtotal.Total)]);

    public int LineOf(FormTerm term) => term.Otherwise != term.Line && _amounts[term.Line] == 0 && _amounts[term.Otherwise] != 0
        ? term.Otherwise
        : term.Line;

    private Origin OriginOf(ItemFormula formula, string file)
    {
        var line = formula.Terms.Select(term => places[LineOf(term)]).FirstOrDefault(place => place > 0);
        var label = (formula.IsNearest ? "~" : "") + Describe(formula.Terms, asWritten: true);
        return new(file, Label: label) { Line = line, IsLeftOut = line == 0 };
    }

    private bool HasUnknown(FormTerm[] terms)
    {
        foreach (var term in terms)
        {
            if (IsUnknown(LineOf(term)))
                return true;
        }
        return false;
    }

    private long Sum(FormTerm[] terms)
    {
        var sum = 0L;
        foreach (var term in terms)
            sum += term.IsSubtracted ? -_amounts[LineOf(term)] : _amounts[LineOf(term)];
        return sum;
    }

    private long Costs(Subtotal subtotal)
    {
        var sum = 0L;
        foreach (var term in subtotal.Terms)
            sum += term.IsSubtracted ? _amounts[term.Line] : 0;
        return sum;
    }

    /// <summary>Turns a subtotal's costs, with the lines under them.</summary>
    private void Turn(Subtotal subtotal)
    {
        foreach (var cost in subtotal.Terms.Where(term => term.IsSubtracted).Select(term => form.Lines[term.Line]))
        {
            for (var line = 0; line < _amounts.Length; line++)
            {
                if (_amounts[line] != 0 && (form.Lines[line] == cost || form.Lines[line].StartsWith(cost + "_", StringComparison.Ordinal)))
                {
                    _amounts[line] = -_amounts[line];
                    _turned ??= new bool[_amounts.Length];
                    _turned[line] = true;
                }
            }
        }
    }

    private string Describe(FormTerm[] terms, bool asWritten)
    {
        var text = new StringBuilder();
        foreach (var term in terms)
        {
            var wasTurned = asWritten && _turned?[term.Line] == true;
            var isMinus = wasTurned ? !term.IsSubtracted : term.IsSubtracted;
            text.Append(text.Length == 0 ? (isMinus ? "-" : "") : (isMinus ? " - " : " + ")).Append(form.Lines[LineOf(term)]);
            if (asWritten && StateOf(LineOf(term)) == LineState.Summed)
                text.Append("_*");
        }
        return text.ToString();
    }
}

/// <summary>An amount's elements, and the line of the file that it is on; 0 where it is left out.</summary>
internal sealed record FiledPlace(string Element, int Line);

namespace FinDsl.Statements.Tables;

/// <summary>One file's decimal mark, decided once.</summary>
internal sealed class DecimalMark(char? given)
{
    /// <summary>Null until a cell settles it.</summary>
    public char? Mark { get; private set; } = given;

    /// <summary>What <c>1.234</c> or <c>1,234</c> is taken for while nothing has settled it; null rejects such a cell.</summary>
    public char? Presumed { get; set; }

    /// <summary>Whether that holds for amounts too. Grosze have two digits, so in an amount three are more likely thousands.</summary>
    public bool PresumesForAmounts { get; set; }

    /// <summary>Takes the mark that most of the cells prove, so that one slip does not turn all the others.</summary>
    public void Settle(IEnumerable<Cell> cells)
    {
        const int Enough = 25;
        Mark ??= cells.Where(cell => cell.Number is null && cell.Text.AsSpan().ContainsAny('.', ','))
            .Select(cell => NumberText.Parse(cell.Text)?.Settles).OfType<char>().Take(Enough)
            .GroupBy(mark => mark).MaxBy(same => same.Count())?.Key;
    }

    /// <summary>Gives the reason where the cell cannot be read. A percentage comes as a fraction.</summary>
    public LocalText? Read(Cell cell, out double number, out bool isPercentage, bool isAmount = false)
    {
        (number, isPercentage) = (cell.Number ?? double.NaN, cell.IsPercentage);
        if (cell.Number is not null || cell.IsBlank)
            return null;
        if (NumberText.Parse(cell.Text) is not { } text)
            return Problems.NotANumber(cell.Text);

        Mark ??= text.Settles;
        var mark = Mark;
        if (mark is null && !text.WithDot.Equals(text.WithComma))
        {
            if (Presumed is not { } presumed || !cell.Text.Contains(presumed) || (isAmount && !PresumesForAmounts))
                return Problems.AmbiguousNumber(cell.Text);
            mark = presumed;
            Mark = PresumesForAmounts ? presumed : null;
        }
        if ((mark == ',' ? text.WithComma : text.WithDot) is not { } value)
            return Problems.OtherMark(cell.Text, mark == ',');
        (number, isPercentage) = (text.IsPercentage ? Unit.Scale(value, 0.01) : value, text.IsPercentage);
        return null;
    }

    /// <summary>NaN where the cell cannot be read.</summary>
    public double Peek(Cell cell) => Read(cell, out var number, out _) is null ? number : double.NaN;
}

namespace FinDsl.Statements.Filings;

/// <summary>Makes unknown the amounts that a form's own equations show to be blanks rather than figures.</summary>
internal static class BlankSubtotals
{
    /// <summary>Costs must have their right signs by now.</summary>
    public static void Forget(Amounts amounts)
    {
        foreach (var subtotal in amounts.Form.Subtotals)
        {
            var total = amounts.LineOf(subtotal.Total);
            if (amounts.IsUnknown(total))
                continue;
            if (amounts[total] == 0)
                ForgetZeroResult(amounts, subtotal);
            else if (subtotal.IsWhole && amounts.Miss(subtotal) > Amounts.Rounding)
                ForgetSums(amounts, subtotal);
        }

        foreach (var split in amounts.Form.Splits)
        {
            var isUnsplit = amounts[split.Total.Line] != 0 && Array.TrueForAll(split.Terms, term => amounts[term.Line] == 0);
            foreach (var term in isUnsplit ? split.Terms : [])
                amounts.Set(term.Line, 0, LineState.Unsplit);
        }
    }

    /// <summary>A result of zero stands only where its terms give zero.</summary>
    private static void ForgetZeroResult(Amounts amounts, Subtotal subtotal)
    {
        if (amounts.Miss(subtotal) is null or > Amounts.Rounding)
            amounts.Set(amounts.LineOf(subtotal.Total), 0, LineState.Contradicted);
    }

    /// <summary>A heading that was summed from its lines must agree with the result that was filed.</summary>
    private static void ForgetSums(Amounts amounts, Subtotal subtotal)
    {
        foreach (var term in subtotal.Terms.Where(term => amounts.StateOf(term.Line) == LineState.Summed))
            amounts.Set(term.Line, 0, LineState.Contradicted);
    }
}

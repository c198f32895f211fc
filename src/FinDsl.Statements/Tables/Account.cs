namespace FinDsl.Statements.Tables;

/// <summary>What was done with a file of tables.</summary>
/// <param name="File">Its name in messages.</param>
/// <param name="Read">The tables that gave figures, in the file's order.</param>
/// <param name="Companies">The id of the company that each of those was read as; a list has none.</param>
/// <param name="PassedOver">The names of the other tables and sheets, by the reason.</param>
internal sealed record Account(
    string File, List<Table> Read, Dictionary<Table, string> Companies, List<(Reason Reason, List<string> Names)> PassedOver)
{
    public static Account Of(
        string file, List<Table> tables, Selection selection, List<Composition> companies, List<string> withoutStatements)
    {
        var ids = companies.SelectMany(company => company.Used.Select(table => (table, company.Company))).ToDictionary();
        var read = tables.FindAll(table => ids.ContainsKey(table) || selection.Lists.Contains(table));
        var sheetsRead = read.Concat(selection.Unread).SelectMany(table => table.Block.Sheets).ToHashSet();

        // A sheet is named once, for the weightiest reason that any of its tables has.
        string NameOf(Table table) => table.Block.Sheet is { } sheet && !sheetsRead.Contains(sheet) ? sheet : table.Block.Address;
        var reasons = tables.Except(read).Except(selection.Unread)
            .Select(table => (Name: NameOf(table), Reason: selection.PassedOver.GetValueOrDefault(table, Reason.AddsNothing)))
            .Concat(withoutStatements.Except(sheetsRead).Select(sheet => (Name: sheet, Reason: Reason.NoStatements)))
            .OrderBy(one => one.Reason).DistinctBy(one => one.Name);
        var passedOver = reasons.GroupBy(one => one.Reason, one => one.Name).Select(names => (names.Key, names.ToList()));
        return new(file, read, ids, [.. passedOver]);
    }

    /// <summary>The statements that a table is, by its items, or else what its title calls it.</summary>
    public static LocalText RoleOf(Table table)
    {
        if (table.IsList)
            return new("list of statements", "lista sprawozdań");
        if (table.Role == Role.Summary)
            return new("summary", "wybrane dane");

        var parts = table.ItemNames.Select(Items.PartOf).ToHashSet();
        var balance = (parts.Contains(Part.Assets), parts.Contains(Part.Claims)) switch
        {
            (true, true) => new LocalText("balance sheet", "bilans"),
            (true, false) => new("assets", "aktywa"),
            (false, true) => new("equity and liabilities", "pasywa"),
            _ => null,
        };
        LocalText?[] names =
        [
            balance,
            parts.Contains(Part.Income) ? new("income statement", "rachunek zysków i strat") : null,
            parts.Contains(Part.CashFlow) ? new("cash flow", "przepływy pieniężne") : null,
        ];
        var known = names.OfType<LocalText>().DefaultIfEmpty(new("further facts", "dane dodatkowe")).ToList();
        return new(string.Join(", ", known.Select(name => name.English)), string.Join(", ", known.Select(name => name.Polish)));
    }

    public static LocalText UnitOf(Table table) => (table.Unit?.Text, table.UnitSource) switch
    {
        _ when table.Layout.Keys.Units.Length > 0 => new("each statement's own", "osobna dla każdego sprawozdania"),
        (null, _) => table.LacksUnit ? new("not stated: złoty", "nie podano: zł") : LocalText.Verbatim(""),
        ({ } unit, UnitSource.Matched) => new($"{unit.English}, by its figures", $"{unit.Polish}, według kwot"),
        ({ } unit, UnitSource.Borrowed) => new($"{unit.English}, as elsewhere", $"{unit.Polish}, jak gdzie indziej"),
        ({ } unit, _) => unit,
    };
}

namespace FinDsl.Statements.Filings;

/// <summary>The table in Forms.txt.</summary>
internal static class Forms
{
    public const string PeriodDays = "period_days";
    public const string GoingConcernThreat = "going_concern_threat";
    public const string RoundingUnit = "rounding_unit";
    public const string Employees = "employees";

    private const string CurrentLiabilities = "current_liabilities";
    private const string RetainedEarnings = "retained_earnings";

    private static readonly List<string> ItemNames = [];
    private static readonly Dictionary<string, Form> ByName = Load();

    /// <summary>Every item that a filing can give.</summary>
    public static IReadOnlyList<string> Items => ItemNames;

    /// <summary>Whether only a report under IFRS has a line for the item.</summary>
    public static bool IsIfrsOnly(string item) => item is CurrentLiabilities or RetainedEarnings;

    /// <summary>A form by its statement and column, as in <c>RZiS</c> and <c>Inna.Por</c>.</summary>
    public static Form? Find(string statement, string column) => ByName.GetValueOrDefault($"[{statement}]{column}");

    /// <summary>Every form, with the statement and the column that find it.</summary>
    public static IEnumerable<(string Statement, string Column, Form Form)> All =>
        from entry in ByName let name = entry.Key.Split('[', ']') select (name[1], name[2], entry.Value);

    public static int IndexOf(string item) => ItemNames.IndexOf(item);

    private static Dictionary<string, Form> Load()
    {
        using var text = new StreamReader(typeof(Forms).Assembly.GetManifestResourceStream("Forms.txt")!);
        var forms = new Dictionary<string, Form>();
        string[] headings = [];
        while (text.ReadLine() is { } line)
        {
            var cells = line.Split('|', StringSplitOptions.TrimEntries);
            if (line.StartsWith('['))
                headings = cells;
            for (var column = 1; column < cells.Length && !line.StartsWith('#'); column++)
            {
                var name = headings[0] + headings[column];
                if (cells == headings)
                    forms.TryAdd(name, new());
                else if (cells[column].Length > 0)
                    Add(forms[name], cells[0], cells[column]);
            }
        }
        ItemNames.AddRange([PeriodDays, GoingConcernThreat, RoundingUnit, Employees, CurrentLiabilities, RetainedEarnings]);
        return forms;
    }

    private static void Add(Form form, string row, string cell)
    {
        if (row == "sum")
            form.AddSubtotal(cell);
        else if (row == "split")
            form.AddSplit(cell);
        else if (row == "partial")
            form.AddPartial(cell);
        else if (row == "net")
            form.AddNet(cell);
        else
            form.AddItem(Register(row), cell);
    }

    private static int Register(string item)
    {
        if (!ItemNames.Contains(item))
            ItemNames.Add(item);
        return IndexOf(item);
    }
}

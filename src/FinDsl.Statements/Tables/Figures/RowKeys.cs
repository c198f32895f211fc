using System.Globalization;

namespace FinDsl.Statements.Tables;

/// <summary>The cells of the row being read that are not figures: company, name, period, categories and outcome.</summary>
internal sealed class RowKeys(Layout layout, string file, Reading reading)
{
    private const int MostRemembered = 4096;

    private static readonly HashSet<string> Totals = new(["razem", "ogółem", "suma", "łącznie", "total"], StringComparer.OrdinalIgnoreCase);

    private readonly string _companyOfFile = Path.GetFileNameWithoutExtension(file);
    private readonly Dictionary<string, PeriodText?> _periods = [];
    private readonly Dictionary<(Period, string), PeriodText?> _quarters = [];
    private readonly Dictionary<(int, string), string?> _values = [];
    private readonly SlashDates _slashDates = new(layout.Block.Rows.Select(row => row[layout.Keys.Period].Text));
    private string? _companyAbove;

    public string? Company { get; private set; }

    public string? Name { get; private set; }

    public PeriodText Period { get; private set; }

    public string?[] Categories { get; } = new string?[layout.Keys.Categories.Count];

    /// <summary>The sector that the row's PKD code gives.</summary>
    public string? SectorOfPkd { get; private set; }

    /// <summary>Null unless the reading keeps sections.</summary>
    public string? SectionOfPkd { get; private set; }

    /// <summary>The first legal form that was not understood, and so left unknown.</summary>
    public (int Line, string Text)? StrangeForm { get; private set; }

    public double Outcome { get; private set; }

    /// <summary>Whether the row has no period and is named as the sum of the others.</summary>
    public bool IsTotal => !Period.Period.IsKnown && Company is { Length: >= 4 and <= 7 } name && Totals.Contains(name)
        && layout.Keys.Company >= 0 && (layout.Keys.Period >= 0 || !layout.IsClean);

    /// <summary>A rejected row keeps its number, so that mending it renames no other.</summary>
    public void Begin() => Company = layout.Keys.Company >= 0 || layout.Keys.Period >= 0 || layout.Block.IsTall
        ? _companyOfFile
        : reading.NextRowNumber().ToString(CultureInfo.InvariantCulture);

    /// <summary>Gives the reason, and the line, where a cell cannot be read.</summary>
    public LocalText? Read(Rows rows, out int line)
    {
        var keys = layout.Keys;
        line = keys.Company;
        if (line >= 0)
            Company = TextOf(rows[line]);
        if (line >= 0 && Company?.Contains('\uFFFD') == true)
            return Problems.WrongEncoding;
        if (keys.NamesCompaniesOnce && !rows[keys.Period].IsBlank)
            _companyAbove = Company ??= _companyAbove;
        if (keys.Name >= 0)
            Name = TextOf(rows[keys.Name]);

        line = keys.Period;
        if (line >= 0 && ReadPeriod(rows.RepeatedText(line)) is { } notPeriod)
            return notPeriod;
        line = keys.Quarter;
        if (line >= 0 && Period is { Period.Year: not null, Days: null } && ReadQuarter(rows.RepeatedText(line)) is { } notQuarter)
            return notQuarter;

        for (var index = 0; index < Categories.Length; index++)
        {
            (line, var category) = keys.Categories[index];
            Categories[index] = ValueOf(category, index, rows.RepeatedText(line));
            if (Categories[index] is not null)
                continue;
            if (!reading.Schema.HasLegalForms || category.Name != LegalForms.Category)
                return Problems.NotInCategory(rows[line].Text, category);

            // Registers have many more forms than the category, and most models need none of them.
            Categories[index] = "";
            StrangeForm ??= (line, rows[line].Text);
        }
        line = keys.Pkd;
        if (line >= 0 && !reading.Overrides.Covers(CategoryInfo.Sector) && ReadPkd(rows[line]) is { } notCode)
            return notCode;
        line = keys.Outcome;
        return line >= 0 ? ReadOutcome(rows.RepeatedText(line)) : null;
    }

    /// <summary>
    /// Without the apostrophe that keeps a spreadsheet from running the text as a formula, and with plain spaces, so that one
    /// no-break space does not make a second company.
    /// </summary>
    private static string? TextOf(Cell cell) => cell.IsBlank || (cell.Text[0] == '#' && cell.IsUnknown)
        ? null
        : (cell.Text is ['\'', '=' or '+' or '-' or '@' or '\t' or '\r', ..] guarded ? guarded[1..] : cell.Text).Replace('\u00A0', ' ');

    private static bool IsUnknown(string text) => text is "" or "-" or "–" || NumberText.Parse(text) is { IsNumber: false };

    private static TValue Remember<TKey, TValue>(Dictionary<TKey, TValue> known, TKey key, TValue value)
        where TKey : notnull
    {
        if (known.Count == MostRemembered)
            known.Clear();
        return known[key] = value;
    }

    private LocalText? ReadPeriod(string text)
    {
        if (!_periods.TryGetValue(text, out var period))
        {
            var isUnknown = text.Length == 0 || text == Cell.Unknown.Text;
            period = Remember(_periods, text, isUnknown ? default(PeriodText) : PeriodText.Parse(_slashDates.Settle(text)));
        }
        Period = period ?? default;
        return period is null ? Problems.NotAPeriod(text) : null;
    }

    private LocalText? ReadQuarter(string text)
    {
        if (!_quarters.TryGetValue((Period.Period, text), out var narrowed))
            narrowed = Remember(_quarters, (Period.Period, text), QuarterText.Narrow(Period, text));
        Period = narrowed ?? default;
        return narrowed is null ? Problems.NotAQuarter(text) : null;
    }

    private string? ValueOf(CategoryInfo category, int index, string text) => _values.TryGetValue((index, text), out var value)
        ? value
        : Remember(_values, (index, text), text.Length == 0 ? "" : NameOfValue(category, text));

    private static string? NameOfValue(CategoryInfo category, string text)
    {
        var name = Schema.FindValue(category, text);
        var isUnlisted = name is null || name == category.Other?.Name;
        return isUnlisted && IsUnknown(text) ? "" : name;
    }

    private LocalText? ReadPkd(Cell cell)
    {
        // The first of several codes is the main one.
        var code = cell.Text;
        var main = Pkd.SectorOf(code) is null ? code.Split(' ', ';', ',')[0] : code;
        (SectorOfPkd, SectionOfPkd) = (Pkd.SectorOf(main), reading.KeepsSections ? Pkd.SectionOf(main) : null);
        return SectorOfPkd is null && !IsUnknown(code) ? Problems.NotAPkdCode(code) : null;
    }

    private LocalText? ReadOutcome(string text)
    {
        Outcome = YesNo.Parse(text) ?? double.NaN;
        return double.IsNaN(Outcome) && text.Length > 0 && text != Cell.Unknown.Text ? Problems.NotAnOutcome(text) : null;
    }
}

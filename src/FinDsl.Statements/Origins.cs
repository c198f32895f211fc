namespace FinDsl.Statements;

/// <summary>Where one figure came from.</summary>
/// <param name="File">The file as named in messages, or the option that gave the value, such as <c>--set</c>.</param>
/// <param name="Sheet">The sheet of a workbook.</param>
/// <param name="Cell">The cell of a table, such as <c>C12</c>.</param>
/// <param name="Label">As written: a table's label, or a filing's elements, such as <c>A_I + A_IV</c>.</param>
internal sealed record Origin(string File, string? Sheet = null, string? Cell = null, string? Label = null)
{
    public static Origin Option { get; } = new("--set");

    /// <summary>The line of an XML file, or 0.</summary>
    public int Line { get; init; }

    /// <summary>Whether the figure is zero because the filer left its elements out.</summary>
    public bool IsLeftOut { get; init; }

    /// <summary>The currency of a report's amount that is not in złoty.</summary>
    public string? Currency { get; init; }

    /// <summary>The place within the file, such as <c>Bilans!C12</c> or <c>line 84</c>; it may be empty.</summary>
    public LocalText Within => IsLeftOut ? new("left out", "pominięto")
        : Line > 0 ? new($"line {Line}", $"linia {Line}")
        : LocalText.Verbatim(Sheet is null ? Cell ?? "" : $"{Sheet}!{Cell}");

    /// <summary>File, place and label.</summary>
    public LocalText Text => new(Describe(Within.English), Describe(Within.Polish));

    private string Describe(string within) => File + (within.Length == 0 ? "" : $", {within}") + (Label is null ? "" : $": {Label}");
}

/// <summary>The origins of a batch's figures, by row and by the name of an item or category. Rows with none take no room.</summary>
internal sealed class Origins
{
    private const int RowsPerPage = 256;

    private readonly Dictionary<(string Name, int Page), Origin?[]> _pages = [];
    private readonly Dictionary<string, Origin> _ofEveryRow = [];
    private readonly HashSet<string> _names = [];

    public Origin? this[int row, string name]
    {
        get => _pages.GetValueOrDefault((name, row / RowsPerPage))?[row % RowsPerPage] ?? _ofEveryRow.GetValueOrDefault(name);
        set
        {
            if (!_pages.TryGetValue((name, row / RowsPerPage), out var page) && value is not null)
            {
                _pages[(name, row / RowsPerPage)] = page = new Origin?[RowsPerPage];
                _names.Add(name);
            }
            page?[row % RowsPerPage] = value;
        }
    }

    public void Fill(string name, Origin origin)
    {
        foreach (var page in _pages.Keys.Where(page => page.Name == name).ToList())
            _pages.Remove(page);
        _ofEveryRow[name] = origin;
    }

    /// <summary>Takes in those of a batch whose rows come from <paramref name="start"/> on.</summary>
    public void Append(Origins batch, int start)
    {
        foreach (var ((name, page), origins) in batch._pages)
        {
            foreach (var (place, origin) in origins.Select((origin, place) => (place, origin)).Where(one => one.origin is not null))
                this[start + page * RowsPerPage + place, name] = origin;
        }
    }

    /// <summary>A currency other than złoty that some of these rows' figures are in; null where there is none.</summary>
    public string? OtherCurrency(IEnumerable<int> rows) => rows.SelectMany(row => _names.Select(name => this[row, name]?.Currency))
        .FirstOrDefault(currency => currency is not null);
}

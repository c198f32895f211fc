namespace FinDsl.Export.Workbooks;

/// <summary>The parts of the sheet that have a cell for each period, from the top.</summary>
internal enum Section
{
    Result,
    Outputs,
    Figures,
    FurtherFigures,
    Peers,
    Ratios,
    Caps,
    OtherModels,
    Amounts,
    Working,
}

/// <summary>A row with a cell for each period: an input, or one formula.</summary>
/// <param name="id">How formulas refer to it until the sheet is laid out.</param>
/// <param name="node">The node whose value it shows, or -1.</param>
internal sealed class Row(int id, int node)
{
    public int Id => id;

    public int Node => node;

    public Section Section { get; set; } = Section.Working;

    public string Label { get; set; } = "";

    public string Name { get; set; } = "";

    /// <summary>The formula as the model has it.</summary>
    public string? Definition { get; set; }

    /// <summary>How its numbers are shown.</summary>
    public FigureKind Kind { get; set; }

    /// <summary>Whether it holds the number of a zone or of a signal.</summary>
    public bool IsCode { get; set; }

    /// <summary>With the references of <see cref="Reference"/>; null for an input.</summary>
    public string? Formula { get; init; }

    public CategoryInfo? Category { get; init; }

    /// <summary>What a row of words shows, given the value of each node in its column.</summary>
    public Func<Func<int, double>, string>? Words { get; init; }
}

using FinDsl.Statements;

namespace FinDsl.Analysis.Sectors;

/// <summary>A ratio of the totals of many Polish companies.</summary>
/// <param name="Value">The ratio.</param>
/// <param name="Group">A section's letter in PKD 2007, or a sector's name.</param>
/// <param name="Year">Whose totals.</param>
internal sealed record SectorFigure(double Value, string Group, int Year)
{
    public LocalText Whose => PolishSectors.Sections.TryGetValue(Group, out var section)
        ? new($"{section.Label} (PKD section {Group}), {Year}", $"{section.Label} (sekcja {Group} PKD), {Year}")
        : new($"{PolishSectors.Groups[Group].Label}, {Year}", $"{PolishSectors.Groups[Group].Label}, {Year}");
}

/// <summary>The built-in figures of Poland's sectors. PolishSectors.csv says where they are from.</summary>
internal static class PolishSectors
{
    /// <summary>The value of <c>--benchmarks</c> that asks for them.</summary>
    public const string Name = "poland";

    public const int MostYearsApart = 2;

    private static readonly ILookup<(string Group, string Ratio), SectorFigure> Figures = FigureTable.Read("PolishSectors.csv", keys: 2)
        .ToLookup(cell => (cell.Keys[0], cell.Column), cell => new SectorFigure(cell.Figure, cell.Keys[0], int.Parse(cell.Keys[1], null)));

    /// <summary>Those that some figure is near enough to.</summary>
    public static string Years
    {
        get
        {
            var years = Figures.SelectMany(figures => figures).Select(figure => figure.Year).ToList();
            return $"{years.Min() - MostYearsApart}–{years.Max() + MostYearsApart}";
        }
    }

    /// <summary>Each section, and the sectors that a company in it may have.</summary>
    public static IReadOnlyDictionary<string, (LocalText Label, string[] Sectors)> Sections { get; } =
        new Dictionary<string, (LocalText, string[])>
        {
            ["A"] = (new("Agriculture", "Rolnictwo"), ["agriculture"]),
            ["B"] = (new("Mining", "Górnictwo"), ["production"]),
            ["C"] = (new("Manufacturing", "Przetwórstwo przemysłowe"), ["production"]),
            ["D"] = (new("Energy", "Energetyka"), ["production"]),
            ["E"] = (new("Water and waste", "Woda i odpady"), ["production"]),
            ["F"] = (new("Construction", "Budownictwo"), ["construction"]),
            ["G"] = (new("Trade", "Handel"), ["trade"]),
            ["H"] = (new("Transport and storage", "Transport i magazynowanie"), ["services", "forwarding"]),
            ["I"] = (new("Hotels and catering", "Zakwaterowanie i gastronomia"), ["services"]),
            ["J"] = (new("Information and communication", "Informacja i komunikacja"), ["services"]),
            ["L"] = (new("Real estate", "Nieruchomości"), ["services", "housing_cooperative"]),
            ["M"] = (new("Professional services", "Działalność profesjonalna"), ["services"]),
            ["N"] = (new("Support services", "Usługi administrowania"), ["services"]),
            ["P"] = (new("Education", "Edukacja"), ["services"]),
            ["Q"] = (new("Health care", "Opieka zdrowotna"), ["services"]),
            ["R"] = (new("Arts and recreation", "Kultura i rekreacja"), ["services"]),
            ["S"] = (new("Other services", "Pozostałe usługi"), ["services"]),
        };

    /// <summary>The sectors that span several sections, and so have figures of their own.</summary>
    public static IReadOnlyDictionary<string, (LocalText Label, string[] Sections)> Groups { get; } =
        new Dictionary<string, (LocalText, string[])>
        {
            ["production"] = (new("Industry", "Przemysł"), SectionsOf("production")),
            ["services"] = (new("Services", "Usługi"), SectionsOf("services")),
        };

    /// <summary>
    /// That of a row's section, unless another sector was given for it; where the section has none, that of its sector. Null where there
    /// is none within two years, or the row has no sector or no year.
    /// </summary>
    public static SectorFigure? FigureFor(StatementTable table, int row, string ratio)
    {
        if (table.CategoryAt(row, CategoryInfo.Sector) is not { } sector || table.PeriodAt(row).EndYear is not (> 0 and var year))
            return null;
        SectorFigure? Nearest(string? group) => Figures[(group ?? "", ratio)]
            .Where(figure => Math.Abs(figure.Year - year) <= MostYearsApart).MinBy(figure => Math.Abs(figure.Year - year));

        var (section, possible) = (table.CategoryAt(row, Pkd.SectionCategory), SectionsOf(sector));
        return Nearest(possible.Contains(section) ? section : null) ?? Nearest(possible is [var only] ? only : sector);
    }

    private static string[] SectionsOf(string sector) =>
        [.. Sections.Where(section => section.Value.Sectors.Contains(sector)).Select(section => section.Key)];
}

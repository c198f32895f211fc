using FinDsl.Plans;

namespace FinDsl.Export.Workbooks;

/// <summary>The part of the sheet that is the same for all periods: the bands and zones, which the formulas read, and the notes.</summary>
internal sealed class Legend
{
    public const int LabelColumn = 0, NameColumn = 1, SignalColumn = 2;

    private readonly ExportPlan _export;
    private readonly Language _language;
    private readonly List<Line> _lines = [];
    private readonly Dictionary<int, int> _firstBand = [];
    private readonly int _firstZone;

    public Legend(ExportPlan export, Language language)
    {
        (_export, _language) = (export, language);
        foreach (var index in export.Needed.Where(index => export.Plan.Nodes[index].Op == Op.Table).DistinctBy(TableAt))
            AddBands(index);

        if (export.Zone >= 0)
        {
            _lines.AddRange(Line.Heading(
                language.Say("Zones", "Strefy"), language.Say("Name", "Nazwa"), language.Say("Signal", "Sygnał")));
            _firstZone = _lines.Count;
            _lines.AddRange(export.Model.Zones.Select(zone => new Line(
                [.. Describe(zone, language).Select((text, column) => new Entry(text, column == SignalColumn ? Look.Plain : Look.Text))])));
        }

        if (export.Model.Notes.Count > 0)
            _lines.AddRange(Line.Heading(language.Say("Notes", "Uwagi")));
        _lines.AddRange(export.Model.Notes.Select(note => Line.Prose(note.In(language))));
    }

    public IReadOnlyList<Line> Lines => _lines;

    public static string[] Describe(ZoneInfo zone, Language language) => [zone.Label.In(language), zone.Name, zone.Signal.Keyword() ?? ""];

    /// <summary>The cells that a formula refers to, where the legend starts in the sheet's row <paramref name="top"/>.</summary>
    public string Address(Reference kind, int id, int top)
    {
        var (column, first, count) = kind switch
        {
            Reference.Zones => ((char)('A' + id), _firstZone, _export.Model.Zones.Count),
            Reference.Values => ('B', _firstBand[id], _export.Plan.Tables[id].Count),
            _ => ('C', _firstBand[id], _export.Plan.Tables[id].Count - 1),
        };
        return $"${column}${top + first}" + (count > 1 ? $":${column}${top + first + count - 1}" : "");
    }

    private int TableAt(int node) => _export.Plan.Nodes[node].Ref;

    private void AddBands(int node)
    {
        var (plan, table) = (_export.Plan, TableAt(node));
        var zoned = plan.Cases.Where(@case => @case.Zone >= 0 && TableAt(@case.Zone) == table).ToList();
        var variants = zoned.Count == 0 ? _export.VariantsOf(node)
            : zoned.Contains(plan.Cases[0]) ? [] : [.. zoned.SelectMany(_export.ValuesOf)];
        var gives = zoned.Count > 0 ? _language.Say("Number of the zone", "Numer strefy")
            : plan.Tables[table].Any(band => band.Formula is not null) ? _language.Say("Number of the row", "Numer wiersza")
            : _language.Say("Gives", "Daje");
        _lines.AddRange(Line.Heading(
            _language.Say("Bands: ", "Przedziały: ") + (zoned.Count > 0 ? "score" : _export.Stem(node))
                + (variants.Count == 0 ? "" : $" ({string.Join(", ", variants.Select(value => value.Label.In(_language)))})"),
            gives,
            _language.Say("Up to", "Do")));

        _firstBand[table] = _lines.Count;
        foreach (var (index, band) in plan.Tables[table].Index())
        {
            var result = zoned.Count > 0 ? plan.Zones[(int)band.Value - 1].Name : band.Formula;
            var text = result is null ? band.Text : $"{band.Text}  →  {result}";
            Entry[] limit = index < plan.Tables[table].Count - 1 ? [new(band.Limit, Look.Limit)] : [];
            _lines.Add(new([Entry.Text(text), new(band.Value, Look.BandValue), .. limit]));
        }
    }
}

using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Text;
using FinDsl.Interpretation;
using FinDsl.Plans;

namespace FinDsl.Compiler.Examples;

/// <summary>Finds what no example of a model reaches.</summary>
internal static class Coverage
{
    /// <summary>The bands, zones and caps that no row of the results reached, in words.</summary>
    /// <param name="plan">The plan that gave the results.</param>
    /// <param name="locations">Where each of its tables was written.</param>
    /// <param name="results">The results of the examples.</param>
    /// <param name="model">Where the model is.</param>
    public static List<LocalText> Unreached(Plan plan, IReadOnlyList<Location> locations, IReadOnlyList<ScoreTable> results, Location model)
    {
        var rows = results.SelectMany(table => Enumerable.Range(0, table.Count).Select(row => (Table: table, Row: row))).ToList();
        var reached = new HashSet<(int Table, Band Band)>(rows.SelectMany(at => new Working(at.Table.Evaluation, at.Row).Bands()));
        var zoneTables = plan.Cases.Where(@case => @case.Zone >= 0).Select(@case => plan.Nodes[@case.Zone].Ref).ToList();
        var bands =
            from table in OwnTables(plan)
            from band in plan.Tables[table]
            where !reached.Contains((table, band))
            select zoneTables.Contains(table)
                ? Zone(plan.Zones[(int)band.Value - 1].Name, Words.Band(band))
                : Row(Words.Band(band), Words.Place(locations[table], model));

        var raised = rows.SelectMany(at => at.Table.NotesAt(at.Row)).Where(note => note.Kind == NoteKind.Capped).Select(note => note.Name);
        var caps = plan.Cases.SelectMany(@case => @case.Caps).Select(cap => plan.Notes[cap.Note].Name).Except(raised);
        return [.. bands, .. caps.Select(cap => new LocalText($"cap {cap}", $"ograniczenie '{cap}'"))];
    }

    /// <summary>Another model's tables are for its own examples to reach.</summary>
    private static IEnumerable<int> OwnTables(Plan plan)
    {
        var needed = plan.Reach(
            plan.Cases.SelectMany(@case => @case.Results),
            stopAt: index => plan.Nodes[index] is { Op: Op.Named } node && plan.Names[node.Ref].IsOfOtherModel);
        return plan.Nodes.Where((node, index) => needed[index] && node.Op == Op.Table).Select(node => node.Ref).Distinct();
    }

    private static LocalText Zone(string name, LocalText band) => new($"zone {name} ({band})", $"strefa '{name}' ({band})");

    private static LocalText Row(LocalText band, LocalText place) =>
        new($"band {band} of the table {place}", $"przedział {band} tabeli {place}");
}

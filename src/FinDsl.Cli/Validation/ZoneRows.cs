using FinDsl.Analysis.Validation;
using FinDsl.Export.Rows;

namespace FinDsl.Cli.Validation;

/// <summary>A backtest by zone, for programs: a row for each zone of each contender, from the best.</summary>
internal static class ZoneRows
{
    private static readonly (string Name, Func<ZoneRate, double?> Value)[] Measures =
    [
        ("rows", zone => zone.Count.Rows),
        ("failed", zone => zone.Count.Failed),
        ("default_rate", zone => zone.Count.Rate),
        ("mean_pd", zone => zone.Calibration?.MeanPd),
        ("jeffreys_p", zone => zone.Calibration?.Jeffreys),
        ("capped", zone => zone.Capped),
    ];

    public static IReadOnlyList<Column> Columns { get; } =
        [new("model"), new("zone"), .. Measures.Select(measure => new Column(measure.Name, CellType.Number)), new("signal")];

    public static void Write(RowWriter rows, IEnumerable<Performance> performances)
    {
        foreach (var performance in performances)
        {
            foreach (var zone in performance.Zones)
            {
                rows.Text(performance.Contender.Id);
                rows.Verdict(zone.Zone.Name, zone.Zone.Signal);
                foreach (var (_, value) in Measures)
                    rows.Number(value(zone));
                rows.Verdict(zone.Zone.Signal.Keyword(), zone.Zone.Signal);
                rows.EndRow();
            }
        }
    }
}

using FinDsl.Analysis.Impact;
using FinDsl.Export.Rows;

namespace FinDsl.Cli.Reviews;

/// <summary>The statements whose zone changed, for programs, in the input's order.</summary>
internal static class MoveRows
{
    public static IReadOnlyList<Column> Columns { get; } =
    [
        new("company"),
        new("period"),
        new("model"),
        new("old_score", CellType.Number),
        new("new_score", CellType.Number),
        new("old_zone"),
        new("new_zone"),
    ];

    public static void Write(RowWriter rows, IEnumerable<Shift> shifts)
    {
        foreach (var shift in shifts.Where(shift => shift.ChangesZone))
        {
            rows.Text(shift.Company);
            rows.Text(shift.Period.IsKnown ? shift.Period.ToString() : null);
            rows.Text(shift.Model.Id);
            rows.Number(shift.Old.Score);
            rows.Number(shift.New.Score);
            rows.Verdict(shift.Old.Zone?.Name, shift.Old.Zone?.Signal ?? Signal.None);
            rows.Verdict(shift.New.Zone?.Name, shift.New.Zone?.Signal ?? Signal.None);
            rows.EndRow();
        }
    }
}

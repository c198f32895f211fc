using FinDsl.Analysis.Impact;
using FinDsl.Compiler.Comparison;
using FinDsl.Export.Rows;

namespace FinDsl.Cli.Reviews;

/// <summary>The statements whose zone, caps or outputs changed, for programs, in the input's order.</summary>
internal sealed class MoveRows
{
    private static readonly Column[] Fixed =
    [
        new("company"),
        new("period"),
        new("model"),
        new("old_score", CellType.Number),
        new("new_score", CellType.Number),
        new("old_zone"),
        new("new_zone"),
    ];

    private readonly bool _hasNotes;

    /// <summary>Each output of any model by its latest name, and whether it is a condition wherever it has that name.</summary>
    private readonly List<(string Name, bool IsCondition)> _outputs;

    /// <summary>For each model, the place of each of those among its own outputs, or -1.</summary>
    private readonly Dictionary<ModelPair, int[]> _places;

    public MoveRows(IEnumerable<ModelPair> models)
    {
        static string NameOf((OutputInfo? Old, OutputInfo? New) output) => (output.New ?? output.Old)!.Name;
        static bool IsCondition(OutputInfo? output) => output is null or { Kind: OutputKind.YesNo };

        var pairs = models.Where(model => model is { Old: not null, New: not null }).ToList();
        _hasNotes = pairs.Exists(VersionScoring.KeepsNotes);
        _outputs =
        [
            .. pairs.SelectMany(model => model.Outputs).GroupBy(NameOf)
                .Select(same => (same.Key, same.All(output => IsCondition(output.Old) && IsCondition(output.New)))),
        ];
        _places = pairs.ToDictionary(
            model => model, model => _outputs.Select(output => model.Outputs.Select(NameOf).ToList().IndexOf(output.Name)).ToArray());
    }

    public IReadOnlyList<Column> Columns =>
    [
        .. Fixed,
        .. _hasNotes ? Both("notes", CellType.Text) : [],
        .. _outputs.SelectMany(output => Both(output.Name, output.IsCondition ? CellType.Text : CellType.Number)),
    ];

    public void Write(RowWriter rows, IEnumerable<Shift> shifts)
    {
        foreach (var shift in shifts.Where(shift => shift.ChangesZone || shift.ChangesCaps || shift.ChangesOutputs))
        {
            rows.Text(shift.Company);
            rows.Text(shift.Period.IsKnown ? shift.Period.ToString() : null);
            rows.Text(shift.Model.Id);
            rows.Number(shift.Old.Score);
            rows.Number(shift.New.Score);
            rows.Verdict(shift.Old.Zone?.Name, shift.Old.Zone?.Signal ?? Signal.None);
            rows.Verdict(shift.New.Zone?.Name, shift.New.Zone?.Signal ?? Signal.None);
            if (_hasNotes)
            {
                rows.Text(string.Join(' ', shift.Old.Notes));
                rows.Text(string.Join(' ', shift.New.Notes));
            }
            foreach (var (output, place) in _outputs.Zip(_places[shift.Model]))
            {
                WriteOutput(rows, output.IsCondition, place < 0 ? null : shift.Old.Outputs[place]);
                WriteOutput(rows, output.IsCondition, place < 0 ? null : shift.New.Outputs[place]);
            }
            rows.EndRow();
        }
    }

    private static Column[] Both(string name, CellType type) => [new("old_" + name, type), new("new_" + name, type)];

    private static void WriteOutput(RowWriter rows, bool isCondition, double? value)
    {
        if (isCondition)
            rows.Text(value is null ? null : value != 0 ? "yes" : "no");
        else
            rows.Number(value);
    }
}

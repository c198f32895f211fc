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

    /// <summary>Each output of any model, by its latest name.</summary>
    private readonly List<Column> _outputs;

    /// <summary>For each model, the place of each of those among its own outputs, or -1.</summary>
    private readonly Dictionary<ModelPair, int[]> _places;

    public MoveRows(IEnumerable<ModelPair> models)
    {
        static string NameOf((OutputInfo? Old, OutputInfo? New) output) => (output.New ?? output.Old)!.Name;

        var pairs = models.Where(model => model is { Old: not null, New: not null }).ToList();
        _hasNotes = pairs.Exists(VersionScoring.KeepsNotes);
        _outputs = [.. pairs.SelectMany(model => model.Outputs).GroupBy(NameOf).Select(same => new Column(same.Key, TypeOf(same)))];
        _places = pairs.ToDictionary(
            model => model, model => _outputs.Select(output => model.Outputs.Select(NameOf).ToList().IndexOf(output.Name)).ToArray());
    }

    public IReadOnlyList<Column> Columns =>
    [
        .. Fixed,
        .. _hasNotes ? Both("notes", CellType.Text) : [],
        .. _outputs.SelectMany(output => Both(output.Name, output.Type)),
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
            foreach (var place in _places[shift.Model])
            {
                var (old, @new) = place < 0 ? default : shift.Model.Outputs[place];
                WriteOutput(rows, old, shift.Old, place);
                WriteOutput(rows, @new, shift.New, place);
            }
            rows.EndRow();
        }
    }

    private static Column[] Both(string name, CellType type) => [new("old_" + name, type), new("new_" + name, type)];

    private static CellType TypeOf(IEnumerable<(OutputInfo? Old, OutputInfo? New)> outputs)
    {
        var types = outputs.SelectMany(output => new[] { output.Old, output.New }).OfType<OutputInfo>()
            .Select(output => output.Kind == FigureKind.YesNo ? CellType.Boolean : CellType.Number);
        return types.Distinct().ToList() is [var only] ? only : CellType.Mixed;
    }

    private static void WriteOutput(RowWriter rows, OutputInfo? output, VersionResult result, int place)
    {
        if (output is null)
            rows.Blank();
        else
            rows.Output(output, result.Outputs[place]);
    }
}

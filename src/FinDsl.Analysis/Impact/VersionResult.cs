using FinDsl.Analysis.Scoring;
using FinDsl.Analysis.Sectors;
using FinDsl.Compiler.Comparison;
using FinDsl.Interpretation;
using FinDsl.Plans;

namespace FinDsl.Analysis.Impact;

/// <summary>What one version of a model gives one statement.</summary>
/// <param name="Score">Null where there is none.</param>
/// <param name="Zone">The final one.</param>
/// <param name="Status">Its status.</param>
/// <param name="OwnZone">The zone that the score would have with no caps.</param>
/// <param name="Notes">Empty unless either version has caps or outputs.</param>
/// <param name="Outputs">In the order of <see cref="ModelPair.Outputs"/>. One that this version lacks is null.</param>
internal readonly record struct VersionResult(
    double? Score, ZoneInfo? Zone, Status Status, ZoneInfo? OwnZone, IReadOnlyList<Note> Notes, IReadOnlyList<double?> Outputs)
{
    /// <summary>The names of the caps that hold, and are worse than the score's own zone.</summary>
    public IEnumerable<string> Caps => Notes.Where(note => note.Kind == NoteKind.Capped).Select(note => note.Name);

    public static VersionResult Unread(ModelPair model) =>
        new(null, null, Status.NotComputable, null, [], new double?[model.Outputs.Count]);
}

/// <summary>Scores statements under one version of a model.</summary>
internal sealed class VersionScoring(ModelInfo version, IReadOnlyList<OutputInfo?> outputs, bool keepsNotes, bool strict)
{
    private readonly InterpretedModel _model = new(StandIns.In(version));
    private readonly InterpretedModel? _uncapped = version.HasCaps() ? new(WithoutCaps(StandIns.In(version))) : null;

    public static VersionScoring Old(ModelPair model, bool strict) =>
        new(model.Old!.Info!, [.. model.Outputs.Select(output => output.Old)], KeepsNotes(model), strict);

    public static VersionScoring New(ModelPair model, bool strict) =>
        new(model.New!.Info!, [.. model.Outputs.Select(output => output.New)], KeepsNotes(model), strict);

    /// <summary>Notes take time to find, and a review needs them only to name caps and to say why an output is unknown.</summary>
    public static bool KeepsNotes(ModelPair model) => model.Outputs.Count > 0 || model.Old!.Info!.HasCaps() || model.New!.Info!.HasCaps();

    /// <returns>The result of a row.</returns>
    public Func<int, VersionResult> Score(StatementTable table)
    {
        var results = _model.Evaluate(table, strict);
        var uncapped = _uncapped?.Evaluate(table, strict) ?? results;
        return row => new(
            results.ScoreAt(row),
            results.ZoneAt(row),
            results.StatusAt(row),
            uncapped.ZoneAt(row),
            keepsNotes ? results.NotesAt(row) : [],
            outputs.Count == 0 ? [] : [.. outputs.Select(output => output is null ? null : results.OutputAt(row, output.Name))]);
    }

    private static ModelInfo WithoutCaps(ModelInfo model) => new(model.Header, model.Plan with
    {
        Cases = [.. model.Plan.Cases.Select(@case => new Case(@case.Codes, @case.Score, @case.Zone, []))],
        Outputs = [],
    });
}

using FinDsl.CodeGeneration;
using FinDsl.Interpretation;

namespace FinDsl;

/// <summary>
/// One model's results for each row of a <see cref="StatementTable"/>. Notes and outputs are worked out when first asked for.
/// </summary>
public sealed class ScoreTable
{
    private readonly Evaluation _evaluation;
    private readonly Func<double[]>? _findScores;
    private double[]? _scores;
    private StrayValues? _strays;

    // Scores outweigh the rest of the results, so a reader of few may have them found again when it asks.
    internal ScoreTable(ModelInfo model, Evaluation evaluation, Func<double[]>? findScores = null)
    {
        Model = model;
        _evaluation = evaluation;
        Count = evaluation.Table.Count;
        _findScores = findScores;
        _scores = findScores is null ? Arrays.Uninitialized<double>(Count) : null;
        ZoneCodes = Arrays.Uninitialized<byte>(Count);
        Statuses = Arrays.Uninitialized<Status>(Count);
    }

    /// <summary>The model that gave these results.</summary>
    public ModelInfo Model { get; }

    /// <summary>The number of rows.</summary>
    public int Count { get; }

    /// <summary>NaN where there is no score.</summary>
    internal double[] Scores => _scores ??= _findScores!();

    /// <summary>A zone's position in <see cref="ModelInfo.Zones"/>, from 1; 0 for none.</summary>
    internal byte[] ZoneCodes { get; }

    internal Status[] Statuses { get; }

    internal Evaluation Evaluation => _evaluation;

    /// <summary>The notes, where they were found slice by slice. Else null.</summary>
    internal JoinedNotes? Joined { get; init; }

    /// <summary>Everything about one row. The other members read one part of it and allocate nothing.</summary>
    public Verdict this[int row] =>
        new(Model.Header, Model.Outputs, ScoreAt(row), ZoneAt(row), StatusAt(row), VariantAt(row), NotesAt(row), OutputsAt(row));

    /// <inheritdoc cref="Verdict.Score"/>
    public double? ScoreAt(int row) => HasScoreAt(row) ? Scores[row] : null;

    /// <inheritdoc cref="Verdict.Zone"/>
    public ZoneInfo? ZoneAt(int row) => ZoneCodes[row] == 0 ? null : Model.Plan.Zones[ZoneCodes[row] - 1];

    /// <inheritdoc cref="Verdict.Status"/>
    public Status StatusAt(int row) => Statuses[row];

    /// <inheritdoc cref="Verdict.Variant"/>
    public string? VariantAt(int row) => IsRefused(row) ? null : _evaluation.VariantAt(row);

    /// <summary>Why the score is unknown or estimated, then the cautions. Rows with the same notes share one list.</summary>
    public IReadOnlyList<Note> NotesAt(int row) =>
        Joined?[row] ?? _strays?.NotesAt(row, _evaluation.Notes[row]) ?? _evaluation.Notes[row];

    /// <summary>One of the model's outputs: null where it is unknown, and 1 or 0 for a condition.</summary>
    /// <exception cref="KeyNotFoundException">The model has no output of that name.</exception>
    public double? OutputAt(int row, string name)
    {
        Guard.NotNull(name);
        for (var output = 0; output < Model.Outputs.Count; output++)
        {
            if (Model.Outputs[output].Name == name)
                return OutputAt(row, output);
        }
        throw new KeyNotFoundException($"The model '{Model.Id}' has no output named '{name}'.");
    }

    /// <summary>Gives the working behind one row's score.</summary>
    public Explanation Explain(int row) => new(this, row, IsRefused(row) ? [] : new Working(_evaluation, row).Steps());

    internal bool HasScoreAt(int row) => Statuses[row] is Status.Ok or Status.Estimated;

    internal double? OutputAt(int row, int output) =>
        !IsRefused(row) && _evaluation.Outputs[output][row] is var value && Scalar.IsKnown(value) ? value + 0.0 : null;

    /// <summary>The last step of scoring: it takes the results from the rows that <see cref="StrayValues"/> refuses.</summary>
    internal ScoreTable WithoutStrays()
    {
        _strays = StrayValues.In(_evaluation.Table, Model.Plan);
        foreach (var row in _strays?.Refused ?? [])
            (Scores[row], ZoneCodes[row], Statuses[row]) = (double.NaN, 0, Status.NotComputable);
        return this;
    }

    private bool IsRefused(int row) => _strays is not null && _strays.Refused.Contains(row);

    private double?[] OutputsAt(int row) => Model.Outputs.Count == 0 ? [] : [.. Model.Outputs.Select((_, output) => OutputAt(row, output))];
}

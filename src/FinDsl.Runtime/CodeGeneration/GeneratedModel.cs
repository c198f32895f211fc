using System.ComponentModel;
using System.Runtime.InteropServices;
using FinDsl.Interpretation;
using FinDsl.Plans;

namespace FinDsl.CodeGeneration;

/// <summary>A generated batch evaluator, fed from a table.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate void TableEvaluator(TableColumns table, Span<double> scores, Span<byte> zones, Span<Status> statuses, bool strict);

/// <summary>Puts generated code behind <see cref="IModel"/>.</summary>
/// <param name="plan">The lowered model, from which notes and the working are found.</param>
/// <param name="evaluator">What computes scores, zones and statuses.</param>
/// <param name="registry">Gives the models that it was generated with.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class GeneratedModel(string plan, TableEvaluator evaluator, Func<ModelSet>? registry) : IPlannedModel
{
    /// <summary>For code that FinDsl 1.0 generated.</summary>
    public GeneratedModel(string plan, TableEvaluator evaluator)
        : this(plan, evaluator, null)
    {
    }

    /// <inheritdoc/>
    public ModelInfo Info => field ?? Interlocked.CompareExchange(ref field, PlanReader.Read(plan), null) ?? field;

    ModelSet? IPlannedModel.Companions => registry?.Invoke();

    private Note[] Cautions => field ??= [.. Info.Plan.Cautions];

    /// <summary>Makes a registry of generated models.</summary>
    public static ModelSet Registry(string vocabulary, params IModel[] models) => new(models, () => new(PlanReader.Read(vocabulary).Plan));

    /// <inheritdoc/>
    public ScoreTable Evaluate(StatementTable statements, bool strict = false)
    {
        var results = new ScoreTable(Info, new(Info.Plan, Guard.NotNull(statements), strict));
        evaluator(new(results.Evaluation), results.Scores, results.ZoneCodes, results.Statuses, strict);
        return results.WithoutStrays();
    }

    /// <summary>The code of the value that a text gives by a name, a label or an alias in any case; -1 where it gives none.</summary>
    public long CodeOf(int category, string? text) => Info.Categories[category].CodeOf(text);

    /// <summary>A typed result as a verdict.</summary>
    /// <param name="score">The score.</param>
    /// <param name="zone">The zone's position from 1, or 0.</param>
    /// <param name="status">The status.</param>
    /// <param name="variant">The code of the category that chooses the variant, or 0.</param>
    /// <param name="cautions">A bit for each caution.</param>
    /// <param name="outputs">The outputs, not finite where they are unknown.</param>
    public Verdict VerdictOf(double? score, int zone, Status status, int variant, ulong cautions, params double[] outputs) => new(
        Info.Header,
        Info.Outputs,
        score,
        Info.Plan.ZoneOf(zone),
        status,
        Info.Plan.VariantOf(variant),
        [.. Cautions.Where((_, bit) => (cautions >> bit & 1) == 1)],
        [.. outputs.Select(output => score is not null && Scalar.IsKnown(output) ? output + 0.0 : (double?)null)]);
}

/// <summary>A table's columns, as a generated batch evaluator takes them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct TableColumns
{
    private readonly Evaluation _evaluation;

    internal TableColumns(Evaluation evaluation) => _evaluation = evaluation;

    /// <summary>How the rows relate.</summary>
    public Panel Panel => _evaluation.Table.Panel;

    /// <summary>The column of an input, by its position in the model.</summary>
    public ReadOnlySpan<double> Input(int index) => _evaluation.InputColumn(index).AsSpan(0, _evaluation.Table.Count);

    /// <summary>The column of a category, by its position in the model.</summary>
    public ReadOnlySpan<T> Category<T>(int index)
        where T : struct => MemoryMarshal.Cast<long, T>(_evaluation.CategoryCodes(index).AsSpan(0, _evaluation.Table.Count));
}

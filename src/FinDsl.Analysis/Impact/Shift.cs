using FinDsl.Compiler.Comparison;
using FinDsl.Interpretation;
using FinDsl.Statements;

namespace FinDsl.Analysis.Impact;

/// <summary>What one version of a model gives one statement.</summary>
internal readonly record struct VersionResult(double? Score, ZoneInfo? Zone, Status Status)
{
    public static VersionResult At(ScoreTable results, int row) => new(results.ScoreAt(row), results.ZoneAt(row), results.StatusAt(row));
}

/// <summary>One statement under both versions of one model.</summary>
internal readonly record struct Shift(ModelPair Model, string? Company, Period Period, VersionResult Old, VersionResult New)
{
    /// <summary>Reordering a sum changes its last bits, and that is no change.</summary>
    private const double Noise = 1e-12;

    /// <summary>New less old; null unless both give a score.</summary>
    public double? By => New.Score - Old.Score;

    public bool ChangesScore => By is { } by && Math.Abs(by) > Noise * Math.Max(1, Math.Abs(Old.Score!.Value));

    public bool GainsScore => Old.Score is null && New.Score is not null;

    public bool LosesScore => Old.Score is not null && New.Score is null;

    /// <summary>Gaining or losing a zone counts, and a zone's new name does not.</summary>
    public bool ChangesZone => Old.Zone is null || New.Zone is null
        ? Old.Zone != New.Zone
        : Old.Zone.Name != New.Zone.Name && !Model.RenamedZones.Contains((Old.Zone.Name, New.Zone.Name));

    /// <summary>Each statement in the input's order, under each model that both versions have.</summary>
    public static IEnumerable<Shift> All(IReadOnlyList<ModelPair> models, IEnumerable<StatementBatch> batches, bool strict)
    {
        var pairs = models.Where(model => model is { Old: not null, New: not null }).ToList();
        foreach (var batch in batches)
        {
            ScoreTable Score(ModelInfo model) => new InterpretedModel(model).Evaluate(batch.Table, strict);
            var results = pairs.ConvertAll(model => (Model: model, Old: Score(model.Old!.Info!), New: Score(model.New!.Info!)));
            for (var row = 0; row < batch.Count; row++)
            {
                var (company, period) = (batch.Table.CompanyAt(row), batch.Table.PeriodAt(row));
                foreach (var (model, old, @new) in results)
                    yield return new(model, company, period, VersionResult.At(old, row), VersionResult.At(@new, row));
            }
        }
    }
}

using FinDsl.Compiler.Comparison;
using FinDsl.Statements;

namespace FinDsl.Analysis.Impact;

/// <summary>One statement under both versions of one model.</summary>
internal readonly record struct Shift(ModelPair Model, string? Company, Period Period, VersionResult Old, VersionResult New)
{
    /// <summary>Reordering a sum changes its last bits, and that is no change.</summary>
    private const double Noise = 1e-12;

    /// <summary>New less old; null unless both give a score.</summary>
    public double? By => New.Score - Old.Score;

    public bool ChangesScore => By is not null && Differ(Old.Score, New.Score);

    public bool GainsScore => Old.Score is null && New.Score is not null;

    public bool LosesScore => Old.Score is not null && New.Score is null;

    /// <summary>Gaining or losing a zone counts, and a zone's new name does not.</summary>
    public bool ChangesZone => Differ(Old.Zone, New.Zone);

    /// <summary>Whether the zone changes, though by the score alone it would not.</summary>
    public bool IsMovedByCaps => ChangesZone && !Differ(Old.OwnZone, New.OwnZone);

    /// <summary>Whether other caps lower the zone. A cap's new name does not count.</summary>
    public bool ChangesCaps
    {
        get
        {
            var model = Model;
            return (Old.Notes.Count > 0 || New.Notes.Count > 0)
                && !Old.Caps.Select(cap => model.NewName(ResultPart.Cap, cap)).ToHashSet().SetEquals(New.Caps);
        }
    }

    /// <summary>Whether any output that both versions have gets another value, or becomes or stops being known.</summary>
    public bool ChangesOutputs
    {
        get
        {
            for (var output = 0; output < Model.Outputs.Count; output++)
            {
                if (Model.Outputs[output] is { Old: not null, New: not null } && Differ(Old.Outputs[output], New.Outputs[output]))
                    return true;
            }
            return false;
        }
    }

    public static bool Differ(double? old, double? @new) => (old, @new) is ({ } was, { } now)
        ? Math.Abs(now - was) > Noise * Math.Max(1, Math.Abs(was))
        : old.HasValue != @new.HasValue;

    /// <summary>Each statement in the input's order, under each model that both versions have.</summary>
    public static IEnumerable<Shift> All(IReadOnlyList<ModelPair> models, IEnumerable<StatementBatch> batches, bool strict)
    {
        var pairs = models.Where(model => model is { Old: not null, New: not null })
            .Select(model => (Model: model, Old: VersionScoring.Old(model, strict), New: VersionScoring.New(model, strict))).ToList();
        foreach (var batch in batches)
        {
            var results = pairs.ConvertAll(pair => (pair.Model, Old: pair.Old.Score(batch.Table), New: pair.New.Score(batch.Table)));
            for (var row = 0; row < batch.Count; row++)
            {
                var (company, period) = (batch.Table.CompanyAt(row), batch.Table.PeriodAt(row));
                foreach (var (model, old, @new) in results)
                    yield return new(model, company, period, old(row), @new(row));
            }
        }
    }

    private bool Differ(ZoneInfo? old, ZoneInfo? @new) => old is null || @new is null
        ? old != @new
        : old.Name != @new.Name && !Model.RenamedZones.Contains((old.Name, @new.Name));
}

using FinDsl.Statements;

namespace FinDsl.Analysis.Monitoring;

/// <summary>What became of one model's results.</summary>
/// <param name="Model">The model.</param>
/// <param name="Scored">How many rows have a score.</param>
/// <param name="Subjects">The zone if it has zones, the score, and then its other named values.</param>
/// <param name="Moves">Null where it has no zones.</param>
internal sealed record ModelDrift(
    ModelInfo Model, (long Reference, long Current) Scored, IReadOnlyList<Stability> Subjects, ZoneMoves? Moves);

/// <summary>What became of all models' results, and the number of rows on each side.</summary>
internal sealed record PortfolioDrift(long ReferenceRows, long CurrentRows, IReadOnlyList<ModelDrift> Models);

/// <summary>Compares the companies that models score now with those of a reference. It needs no labels.</summary>
internal sealed class PortfolioWatch(IReadOnlyList<IModel> models, IReadOnlyList<StatementBatch> reference, bool strict)
{
    private readonly ModelWatch[] _models = [.. models.Select(model => new ModelWatch(model, reference, strict))];
    private readonly (string? Company, Period Period)[] _referenceKeys = [.. reference.SelectMany(KeysOf)];
    private readonly List<(string? Company, Period Period)> _keys = [];

    public void Add(StatementBatch batch)
    {
        _keys.AddRange(KeysOf(batch));
        foreach (var model in _models)
            model.Add(batch);
    }

    public PortfolioDrift Measure()
    {
        var earlier = EarlierRows();
        ModelDrift DriftOf(ModelWatch watch) =>
            new(watch.Model, watch.Scored, [.. watch.Stabilities()], watch.Zones.Count == 0 ? null : ZoneMoves.Of(watch, earlier));
        return new(_referenceKeys.Length, _keys.Count, [.. _models.Select(DriftOf)]);
    }

    private static IEnumerable<(string? Company, Period Period)> KeysOf(StatementBatch batch) =>
        Enumerable.Range(0, batch.Count).Select(row => (batch.Table.CompanyAt(row), batch.Table.PeriodAt(row)));

    /// <summary>
    /// For each row of the input, the same company's year before: in the input, or else in the reference, whose rows come after. Where
    /// neither has periods, the reference is taken to be that year.
    /// </summary>
    private int[] EarlierRows()
    {
        (string? Company, Period Period)[] keys = [.. _keys, .. _referenceKeys];
        Period[] periods = Array.Exists(keys, key => key.Period.IsKnown)
            ? [.. keys.Select(key => key.Period)]
            : [.. keys.Select((_, row) => Period.OfYear(row < _keys.Count ? 2001 : 2000))];
        return new Panel([.. keys.Select(key => key.Company)], periods).Previous[.._keys.Count];
    }
}

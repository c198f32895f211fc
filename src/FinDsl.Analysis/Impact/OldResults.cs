using FinDsl.Compiler.Comparison;
using FinDsl.Statements;

namespace FinDsl.Analysis.Impact;

/// <summary>
/// Sets side by side versions that each read the data by their own labels. One may leave out a row that the other reads, so statements
/// are matched by whose they are, and one that a version lacks has no score in it.
/// </summary>
internal sealed class OldResults
{
    private readonly List<ModelPair> _pairs;
    private readonly bool _strict;
    private readonly List<(Identity Identity, VersionResult[] Results)> _statements;

    public OldResults(IReadOnlyList<ModelPair> models, IEnumerable<StatementBatch> batches, bool strict)
    {
        (_pairs, _strict) = ([.. models.Where(model => model is { Old: not null, New: not null })], strict);
        _statements = [.. Score(batches, VersionScoring.Old)];
    }

    /// <summary>Each statement in the order in which the new version reads them, then those that only the old one does.</summary>
    public IEnumerable<Shift> Against(IEnumerable<StatementBatch> batches)
    {
        var positions = Enumerable.Range(0, _statements.Count).ToLookup(position => _statements[position].Identity);
        var isMatched = new bool[_statements.Count];
        foreach (var (identity, results) in Score(batches, VersionScoring.New))
        {
            var match = positions[identity].FirstOrDefault(position => !isMatched[position], -1);
            if (match >= 0)
                isMatched[match] = true;
            foreach (var shift in Shifts(identity, match < 0 ? null : _statements[match].Results, results))
                yield return shift;
        }

        var unmatched = _statements.Where((_, position) => !isMatched[position]);
        foreach (var shift in unmatched.SelectMany(statement => Shifts(statement.Identity, statement.Results, null)))
            yield return shift;
    }

    private IEnumerable<Shift> Shifts(Identity identity, VersionResult[]? old, VersionResult[]? @new) => _pairs.Select((model, index) =>
        new Shift(
            model,
            identity.Company,
            identity.Period,
            old?[index] ?? VersionResult.Unread(model),
            @new?[index] ?? VersionResult.Unread(model)));

    private IEnumerable<(Identity, VersionResult[])> Score(
        IEnumerable<StatementBatch> batches, Func<ModelPair, bool, VersionScoring> version)
    {
        var versions = _pairs.ConvertAll(model => version(model, _strict));
        foreach (var batch in batches)
        {
            var tables = versions.ConvertAll(model => model.Score(batch.Table));
            for (var row = 0; row < batch.Count; row++)
            {
                var company = batch.Table.CompanyAt(row);
                var identity = new Identity(company, batch.Table.PeriodAt(row), company is null ? batch.Places[row] : null);
                yield return (identity, [.. tables.Select(resultAt => resultAt(row))]);
            }
        }
    }

    /// <summary>A statement of no named company goes by where it was read.</summary>
    private readonly record struct Identity(string? Company, Period Period, Place? Place);
}

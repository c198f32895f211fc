using System.Collections.Concurrent;
using FinDsl.Interpretation;
using FinDsl.Statements;

namespace FinDsl.Analysis.Scoring;

/// <summary>Some rows in a row of a large batch, which can be scored alone.</summary>
/// <param name="Start">Where they are in the batch.</param>
/// <param name="Batch">Their copy.</param>
/// <param name="WithHistory">The same rows, followed by all the others of their companies.</param>
internal sealed record Slice(int Start, StatementBatch Batch, Lazy<StatementTable> WithHistory)
{
    public ScoreTable Score(SlicedModel model, bool strict, bool findsNotes = true)
    {
        var evaluation = new Evaluation(model.Info.Plan, model.NeedsHistory ? WithHistory.Value : Batch.Table, strict, model.Peers);
        var results = InterpretedModel.Score(model.Info, evaluation, findsNotes);
        evaluation.ForgetShared();
        return results;
    }
}

/// <summary>A model, with what its peer functions give over the whole batch.</summary>
internal sealed record SlicedModel(ModelInfo Info, PeerFigures? Peers)
{
    public bool NeedsHistory { get; } = Info.UsesOtherPeriods;
}

/// <summary>Cuts a large batch into slices, so that the working of many models is in memory for only a few thousand rows at once.</summary>
/// <param name="whole">The batch.</param>
/// <param name="items">The columns that a slice needs; null for all.</param>
internal sealed class Slices(StatementBatch whole, HashSet<string>? items)
{
    /// <summary>A batch up to this size is scored as it is.</summary>
    public const int Rows = 2048;

    /// <summary>A slice grows until its companies have no more than this many times its rows, so that no row is read too often.</summary>
    private const int MostHistory = 64;

    private readonly Panel _panel = whole.Table.Panel;
    private readonly int[]? _companyOf = whole.Table.Panel.Companies is var companies && companies.Count < whole.Table.Count
        ? companies.GroupOfEachRow()
        : null;

    /// <summary>The batch itself, where it is small.</summary>
    public static IEnumerable<Func<ScoredBatch>> ToScore(StatementBatch batch, ChosenModels chosen, bool strict)
    {
        if (batch.Count <= Rows)
            return [() => ScoredBatch.Of(batch, chosen, strict)];

        var slices = new Slices(batch, items: null);
        var models = slices.Prepare([.. chosen.Models, chosen.Vocabulary.Checks], strict);
        ScoredBatch Score(Slice slice) =>
            new(slice.Batch, [.. models[..^1].Select(model => slice.Score(model, strict))], slice.Score(models[^1], strict), strict);
        return slices.Ranges().Select(range => (Func<ScoredBatch>)(() => Score(slices.Cut(range))));
    }

    /// <summary>Works out the models' peer functions.</summary>
    public SlicedModel[] Prepare(IReadOnlyList<IModel> models, bool strict)
    {
        var figures = new PeerFigures?[models.Count];
        var withPeers = Enumerable.Range(0, models.Count).Where(place => models[place].Info.UsesPeers).ToList();
        if (withPeers.Count > 0)
        {
            // Once, before the cores would each group them.
            _ = _panel.PeerGroupOf;
            using var rooms = new ThreadLocal<PeerRoom>(() => new(whole.Table));
            Parallel.ForEach(Partitioner.Create(withPeers, loadBalance: true), InOrder.AFewCores, place =>
                figures[place] = PeerFigures.Of(models[place].Info.Plan, whole.Table, strict, rooms.Value!, between: Heap.Tidy));
        }
        return [.. models.Zip(figures, (model, peers) => new SlicedModel(model.Info, peers))];
    }

    public IEnumerable<Range> Ranges()
    {
        for (int start = 0, end; start < whole.Count; start = end)
        {
            end = Math.Min(whole.Count, start + Rows);
            while (end < whole.Count && RowsOfCompanies(start..end) > (long)MostHistory * (end - start))
                end = (int)Math.Min(whole.Count, start + 2L * (end - start));
            yield return start..end;
        }
    }

    public Slice Cut(Range range)
    {
        Heap.Tidy();
        var (start, end) = (range.Start.Value, range.End.Value);
        int[] rows = [.. Enumerable.Range(start, end - start)];
        var table = whole.Table.Copy(new(_panel, rows), items);
        var places = Array.ConvertAll(rows, row => whole.Places[row]);
        var batch = new StatementBatch(table, places, whole.Names?[range]) { Comparatives = whole.Comparatives?[range] };
        return new(start, batch, new(() =>
        {
            var others = new List<int>();
            foreach (var company in CompaniesIn(range))
            {
                foreach (var row in _panel.Companies[company])
                {
                    if (row < start || row >= end)
                        others.Add(row);
                }
            }
            return others.Count == 0 ? table : whole.Table.Copy(new(_panel, [.. rows, .. others]), items);
        }));
    }

    private int RowsOfCompanies(Range rows) => CompaniesIn(rows).Sum(company => _panel.Companies[company].Length);

    private HashSet<int> CompaniesIn(Range rows) => _companyOf is null ? [] : [.. _companyOf.AsSpan(rows)];
}

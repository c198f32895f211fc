using System.Collections.Concurrent;
using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Headlines;
using FinDsl.Analysis.Scoring;

namespace FinDsl.Analysis.Reports;

/// <summary>What the models say of a company's latest statement, and said of the year before.</summary>
/// <param name="Company">The company.</param>
/// <param name="Now">The opinions of it.</param>
/// <param name="Leading">The results of the leading model; null where there is none, or it has no score.</param>
internal sealed record Standing(Company Company, Agreement Now, ScoreTable? Leading)
{
    /// <summary>The row of the year before, where the input has one.</summary>
    public int? Earlier { get; private init; }

    /// <summary>Null where the year before has no opinion.</summary>
    public Agreement? Before { get; private init; }

    /// <summary>The leading model's, where the run has one; else that of most opinions.</summary>
    public Signal Signal { get; private init; }

    /// <summary>
    /// How far it fell: in the leading model's zones and then its score, or else in the opinions of the models that scored both years. A
    /// lost score is no fall.
    /// </summary>
    public (int Steps, double Score) Worsening { get; private init; }

    /// <summary>The most worrying first; those with no result last.</summary>
    public static List<Standing> Ranked(Dossier dossier, Lead lead, IEnumerable<Company> companies)
    {
        var rungs = new Rungs();
        Heap.Tidy();
        var standings = companies.Chunk(Slices.Rows)
            .OnAllCores(some => Array.ConvertAll(some, company => Of(dossier, lead, rungs, company)))
            .SelectMany(some => some)
            .ToList();
        (int, double) noResult = (int.MinValue, 0);
        var risks = standings.ConvertAll(one => one.Leading is { } results ? rungs.Risk(results, one.Company.Latest) : noResult);
        static (bool, int, int, (int, double)) Worry(Standing one) =>
            (one.Now.Opinions > 0, Concern(one.Now), one.Now.Distress, one.Worsening);

        // Places are sorted, and not the standings with their keys, which for a large portfolio would outweigh its figures.
        int[] places = [.. Enumerable.Range(0, standings.Count)];
        Array.Sort(places, (one, other) =>
            risks[other].CompareTo(risks[one]) is not 0 and var byRisk ? byRisk
            : Worry(standings[other]).CompareTo(Worry(standings[one])) is not 0 and var byWorry ? byWorry
            : one.CompareTo(other));
        return [.. places.Select(place => standings[place])];
    }

    // A count, not a share, so that one lone opinion does not outrank twelve of thirteen.
    private static int Concern(Agreement agreement) => agreement.Distress - agreement.Safe;

    private static Standing Of(Dossier dossier, Lead lead, Rungs rungs, Company company)
    {
        var (latest, earlier) = (company.Latest, dossier.Batch.Table.Panel.Previous[company.Latest]);
        var (now, leading) = (Agreement.Of(dossier.Results, latest), lead.At(latest));
        var standing = new Standing(company, now, leading)
        {
            Signal = lead.Exists ? leading?.ZoneAt(latest)?.Signal ?? Signal.None : now.Majority,
        };
        if (!company.Rows.Contains(earlier))
            return standing;

        var both = dossier.Results.Where(results => results.ZoneAt(latest) is not null && results.ZoneAt(earlier) is not null).ToList();
        return standing with
        {
            Earlier = earlier,
            Before = Agreement.Of(dossier.Results, earlier) is { Opinions: > 0 } before ? before : null,
            Worsening = !lead.Exists ? (Concern(Agreement.Of(both, latest)) - Concern(Agreement.Of(both, earlier)), 0)
                : leading is not null && lead.At(earlier) == leading ? rungs.Fall(leading, earlier, latest)
                : default,
        };
    }

    /// <summary>Measures results by their final zones, and then by their scores.</summary>
    private sealed class Rungs
    {
        private readonly ConcurrentDictionary<ModelInfo, Ladder> _ladders = [];

        /// <summary>The library's two ratings have one scale of scores, and different grades, so they go by the score alone.</summary>
        public (int Zone, double Score) Risk(ScoreTable results, int row) =>
            (LadderOf(results).IsOfRating ? 0 : RungAt(results, row), RiskOfScore(results, row));

        public (int Steps, double Score) Fall(ScoreTable results, int from, int to) =>
            (RungAt(results, to) - RungAt(results, from), RiskOfScore(results, to) - RiskOfScore(results, from));

        private static double RiskOfScore(ScoreTable results, int row) => results.Scores[row] * (results.Model.HigherIsBetter ? -1 : 1);

        private int RungAt(ScoreTable results, int row) => LadderOf(results).FromBest.IndexOf(results.ZoneAt(row)?.Name ?? "");

        private Ladder LadderOf(ScoreTable results) => _ladders.GetOrAdd(results.Model, model =>
            new([.. model.ZonesFromBest(model.HigherIsBetter).Select(zone => zone.Name)], model.IsLibraryRating()));

        private sealed record Ladder(List<string> FromBest, bool IsOfRating);
    }
}

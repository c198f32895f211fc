using FinDsl.Analysis.Sectors;
using FinDsl.Analysis.Validation;

namespace FinDsl.Analysis.Fitting;

/// <summary>A formula with the rows that it was fitted on: those of one sector, or all where that is null.</summary>
internal sealed record Segment(string? Sector, IReadOnlyList<Observation> Rows, FittedFormula Formula)
{
    public int Failed => Rows.Count(row => row.Failed);

    public LocalText Title =>
        Sector is null ? new("All companies", "Wszystkie firmy") : new($"Sector {Sector}", $"Branża {SectorName.Of(Sector)}");
}

/// <summary>A base fitted on all rows, and a variant for each sector that can bear one.</summary>
/// <param name="Base">For every company outside the variants.</param>
/// <param name="Variants">In the order of their names.</param>
/// <param name="Pooled">The sectors that are left to the base, and why.</param>
internal sealed record FittedModel(Segment Base, IReadOnlyList<Segment> Variants, IReadOnlyList<(string Sector, LocalText Cause)> Pooled)
{
    public IEnumerable<Segment> Segments => Variants.Prepend(Base);

    /// <summary>The fewest companies of each kind that a formula is fitted on.</summary>
    public static int Needed(int ratios) => Math.Max(10, 5 * ratios);

    /// <exception cref="FitException">There is no sound base.</exception>
    public static FittedModel Fit(
        Method method, IReadOnlyList<Observation> rows, IReadOnlyList<string> ratios, IEnumerable<string> sectors, int needed)
    {
        Segment SegmentOf(string? sector, IReadOnlyList<Observation> own)
        {
            var failed = own.Count(row => row.Failed);
            var fewer = Math.Min(failed, own.Count - failed);
            return fewer < needed
                ? throw Obstacles.TooFew(fewer == failed, fewer, needed, ratios.Count)
                : new(sector, own, FittedFormula.Fit(method, own, ratios));
        }

        var (all, variants, pooled) = (SegmentOf(null, rows), new List<Segment>(), new List<(string, LocalText)>());
        foreach (var sector in sectors.Order(StringComparer.Ordinal))
        {
            try
            {
                variants.Add(SegmentOf(sector, [.. rows.Where(row => row.Sector == sector)]));
            }
            catch (FitException obstacle)
            {
                pooled.Add((sector, obstacle.Cause));
            }
        }
        return new(all, variants, pooled);
    }

    public Verdicts Judge(IEnumerable<Observation> rows)
    {
        var formulas = Variants.ToDictionary(variant => variant.Sector!, variant => variant.Formula);
        return new(
        [
            .. from row in rows
               let formula = formulas.GetValueOrDefault(row.Sector ?? "", Base.Formula)
               let score = formula.Score(row.Ratios)
               select (row.Row, row.Failed, score, formula.Flags(score)),
        ]);
    }
}

/// <summary>What a model made of some rows of both kinds.</summary>
internal sealed record Verdicts(IReadOnlyList<(int Row, bool Failed, double Score, bool IsFlagged)> Rows)
{
    public Discrimination Discrimination => field ??= Discrimination.Of(new(Scores(failed: true), Scores(failed: false)))!;

    public HitRates Hits => new(RightShare(failed: true), RightShare(failed: false));

    private double[] Scores(bool failed) => [.. Rows.Where(row => row.Failed == failed).Select(row => row.Score)];

    private double RightShare(bool failed) => Rows.Where(row => row.Failed == failed).Average(row => row.IsFlagged == failed ? 1.0 : 0);
}

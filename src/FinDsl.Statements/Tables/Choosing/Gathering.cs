namespace FinDsl.Statements.Tables;

/// <summary>Gathers the tables that can be statements into ledgers, one for each company that they seem to be of.</summary>
internal sealed class Gathering
{
    private readonly List<Ledger> _ledgers = [];
    private readonly List<Ledger> _loose;
    private readonly Dictionary<Table, Reason> _reasons;

    /// <param name="statements">The tables.</param>
    /// <param name="reasons">Gets the reason why a table was kept from a ledger that lacked it.</param>
    public Gathering(List<Table> statements, Dictionary<Table, Reason> reasons)
    {
        _loose = [.. statements.Select(table => new Ledger(table)).OrderByDescending(ledger => ledger.Weight)];
        _reasons = reasons;
    }

    /// <summary>
    /// The ledgers, the fullest first. Each starts from the fullest table that is left, and takes all that belong with it.
    /// </summary>
    public List<Ledger> Ledgers()
    {
        while (_loose is [var ledger, ..])
        {
            _loose.Remove(ledger);
            while (NextFor(ledger) is { } next)
            {
                _loose.Remove(next);
                next.Tables.ForEach(ledger.Add);
            }
            _ledgers.Add(ledger);
        }
        return [.. _ledgers.OrderByDescending(ledger => ledger.Weight)];
    }

    /// <summary>Whether two ledgers cannot be one company's.</summary>
    public static bool AreRivals(Ledger a, Ledger b) => !a.MayJoin(b) || a.LinkTo(b).Contradicts
        || (a.HintsOtherThan(b) && !a.LinkTo(b).IsTied && Enum.GetValues<Part>().Any(part => a.HasHeadOf(part) && b.HasHeadOf(part)));

    private Ledger? NextFor(Ledger ledger)
    {
        var others = _loose.FindAll(other => ledger.MayJoin(other));
        if (others.Find(other => ledger.LinkTo(other).IsTied) is { } tied)
            return tied;

        var offers = others.Where(other => Completes(ledger, other)).OrderByDescending(ledger.ClosenessTo).ToList();
        foreach (var offer in offers)
        {
            if (Objection(ledger, offer) is not { } reason)
                return offer;
            offer.Tables.ForEach(table => _reasons[table] = reason);
        }
        return null;
    }

    /// <summary>Why a ledger may not take a table that no figure ties to it, though it lacks what the table has.</summary>
    private Reason? Objection(Ledger ledger, Ledger offer)
    {
        var closeness = ledger.ClosenessTo(offer);
        var claimants = _loose.Concat(_ledgers).Where(other => other != offer && other.MayJoin(offer) && AreRivals(ledger, other)).ToList();
        if (claimants.Exists(other => other.LinkTo(offer).IsTied && other.Weight > offer.Weight / 2))
            return Reason.Contradicts;

        claimants.RemoveAll(other => other.Weight < ledger.Weight / 2 || !Completes(other, offer));
        if (claimants.Exists(other => other.ClosenessTo(offer) > closeness))
            return Reason.Contradicts;
        if (claimants.Exists(other => other.ClosenessTo(offer) == closeness && other.CoversAsMuchAs(ledger)))
            return Reason.Disputed;

        var alternatives = _loose.Concat(_ledgers).Where(other => other != offer && ledger.MayJoin(other) && other.IsAsGoodAs(offer));
        if (alternatives.Any(other => AreRivals(offer, other) && Completes(ledger, other) && ledger.ClosenessTo(other) >= closeness))
            return Reason.Disputed;
        return ledger.IsOutOfScaleWith(offer) && !offer.Tables.TrueForAll(table => table.IsVouched) ? Reason.UnclearUnit : null;
    }

    /// <summary>Whether a table is a statement, or a year, that a ledger lacks.</summary>
    private static bool Completes(Ledger ledger, Ledger offer)
    {
        var table = offer.Tables[0];
        var isTitled = table.Role.IsStatement() || table.Role == Role.PartOfStatement || table.IsVouched;
        if (AreRivals(ledger, offer) || (!isTitled && ledger.LinkTo(offer).HasOtherProfit && !ledger.SharesSheetWith(offer)))
            return false;
        if (table.Role == Role.Analysis && !ledger.Tables.TrueForAll(other => other.Role == Role.Analysis))
            return false;
        if (table.IsVouched || table.ItemNames.TrueForAll(item => ledger.CountOf(Items.PartOf(item)) == 0))
            return true;

        bool Fills(PeriodKey key, string item)
        {
            var part = Items.PartOf(item);
            var known = ledger.Figures.ItemsIn(key).Where(other => Items.PartOf(other) == part).ToList();
            if (!Items.IsHead(item))
                return known.Count == 0 && table.Role.IsStatement();
            return isTitled ? !known.Contains(item) : !known.Exists(Items.IsHead) && 2 * offer.CountOf(part) >= ledger.CountOf(part);
        }
        return offer.Figures.Periods.Any(key => offer.Figures.ItemsIn(key).Any(item => Fills(key, item)));
    }
}

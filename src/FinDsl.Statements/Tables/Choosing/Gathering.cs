namespace FinDsl.Statements.Tables;

/// <summary>Gathers the tables that can be statements into books, one for each company that they seem to be of.</summary>
internal sealed class Gathering
{
    private readonly List<Book> _books = [];
    private readonly List<Book> _loose;
    private readonly Dictionary<Table, Reason> _reasons;
    private readonly bool _isAmongTitled;

    /// <param name="statements">The tables.</param>
    /// <param name="reasons">Gets the reason why a table was kept from a book that lacked it.</param>
    public Gathering(List<Table> statements, Dictionary<Table, Reason> reasons)
    {
        _loose = [.. statements.Select(table => new Book(table)).OrderByDescending(book => book.Weight)];
        (_reasons, _isAmongTitled) = (reasons, statements.Exists(table => table.Role.IsStatement()));
    }

    /// <summary>The books, the fullest first. Each starts from the fullest table that is left, and takes all that belong with it.</summary>
    public List<Book> Books()
    {
        while (_loose is [var book, ..])
        {
            _loose.Remove(book);
            while (NextFor(book) is { } next)
            {
                _loose.Remove(next);
                next.Tables.ForEach(book.Add);
            }
            _books.Add(book);
        }
        return [.. _books.OrderByDescending(book => book.Weight)];
    }

    /// <summary>Whether two books cannot be one company's.</summary>
    public static bool AreRivals(Book a, Book b) => !a.MayJoin(b) || a.LinkTo(b).Contradicts
        || (a.HintsOtherThan(b) && !a.LinkTo(b).IsTied && Enum.GetValues<Part>().Any(part => a.HasHeadOf(part) && b.HasHeadOf(part)));

    private Book? NextFor(Book book)
    {
        var others = _loose.FindAll(other => book.MayJoin(other));
        if (others.Find(other => book.LinkTo(other).IsTied) is { } tied)
            return tied;

        var offers = others.Where(other => Completes(book, other)).OrderByDescending(book.ClosenessTo).ToList();
        foreach (var offer in offers)
        {
            if (Objection(book, offer, offers) is not { } reason)
                return offer;
            offer.Tables.ForEach(table => _reasons[table] = reason);
        }
        return null;
    }

    /// <summary>Why a book may not take a table that no figure ties to it, though it lacks what the table has.</summary>
    private Reason? Objection(Book book, Book offer, List<Book> offers)
    {
        var closeness = book.ClosenessTo(offer);
        var claimants = _loose.Concat(_books).Where(other => other != offer && other.MayJoin(offer) && AreRivals(book, other)).ToList();
        if (claimants.Exists(other => other.LinkTo(offer).IsTied && other.Weight > offer.Weight / 2))
            return Reason.Contradicts;

        claimants.RemoveAll(other => other.Weight < book.Weight / 2 || !Completes(other, offer));
        if (claimants.Exists(other => other.ClosenessTo(offer) > closeness))
            return Reason.Contradicts;
        if (claimants.Exists(other => other.ClosenessTo(offer) == closeness))
            return Reason.Disputed;
        if (offers.Exists(other => other != offer && book.ClosenessTo(other) >= closeness && other.IsAsGoodAs(offer) && AreRivals(offer, other)))
            return Reason.Disputed;
        return book.IsOutOfScaleWith(offer) && !offer.Tables.TrueForAll(table => table.IsVouched) ? Reason.UnclearUnit : null;
    }

    /// <summary>Whether a table is a statement, or a year, that a book lacks.</summary>
    private bool Completes(Book book, Book offer)
    {
        var table = offer.Tables[0];
        var isTitled = table.Role.IsStatement() || table.Role == Role.PartOfStatement || table.IsVouched;
        if (AreRivals(book, offer) || (!isTitled && book.LinkTo(offer).HasOtherProfit && !book.SharesSheetWith(offer)))
            return false;
        if (table.Role == Role.Analysis && !book.Tables.TrueForAll(other => other.Role == Role.Analysis))
            return false;
        if (table.IsVouched)
            return true;

        bool Fills(PeriodKey key, string item)
        {
            var part = Items.PartOf(item);
            var known = book.Figures.ItemsIn(key).Where(other => Items.PartOf(other) == part).ToList();
            if (!Items.IsHead(item))
                return known.Count == 0 && (table.Role.IsStatement() || !_isAmongTitled);
            return isTitled ? !known.Contains(item) : !known.Exists(Items.IsHead) && 2 * offer.CountOf(part) >= book.CountOf(part);
        }
        return offer.Figures.Periods.Any(key => offer.Figures.ItemsIn(key).Any(item => Fills(key, item)));
    }
}

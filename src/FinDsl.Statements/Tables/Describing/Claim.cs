namespace FinDsl.Statements.Tables;

/// <summary>How sure a line's claim to an item is. Of several lines for one item, the surest wins, and then the first.</summary>
internal enum Rank
{
    /// <summary>The user said so, with <c>--map</c>.</summary>
    Mapped,

    /// <summary>It is the item's name in the clean form.</summary>
    Named,

    /// <summary>It says more exactly than the usual label what the item is.</summary>
    Preferred,
    Labelled,

    /// <summary>It is one of several lines that add up to the item.</summary>
    Part,

    /// <summary>It is the nearest line, for tables that have no better.</summary>
    StandIn,

    /// <summary>It has the label of a short-term item, and seems to stand among the long-term ones.</summary>
    LastResort,
}

/// <summary>That a line gives an item, a category or a key.</summary>
/// <param name="Line">The line's index among the labels.</param>
/// <param name="Name">What it gives.</param>
/// <param name="Rank">How sure that is.</param>
/// <param name="Parent">The item that the line must be a part of for this to hold.</param>
internal sealed record Claim(int Line, string Name, Rank Rank, string? Parent = null)
{
    /// <summary>Where the line stands.</summary>
    public StatementSection Section { get; init; }
}

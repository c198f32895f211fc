namespace FinDsl.Plans;

/// <summary>How an engine says which rows it means: as bits, as C#, or as nodes of an export.</summary>
internal interface IRowSets<T>
{
    T All { get; }

    T Known(int node);

    /// <summary>The rows in which a condition is known, and has this value.</summary>
    T Is(int condition, bool value);

    T Not(T rows);

    T Or(T some, T others);
}

/// <summary>
/// Where a value relies on each of its operands, and so how an estimate spreads, for every engine: a known value is estimated where it
/// is an <see cref="Op.Estimate"/>, or where an estimated operand <see cref="PassesEstimate"/>.
/// </summary>
internal static class Reliance
{
    /// <summary>The rows in which a node's value, or its lack of one, comes from an operand.</summary>
    public static T Uses<T>(in Node node, int position, IRowSets<T> rows) => (node.Op, position) switch
    {
        (Op.If, 1) => rows.Is(node.A, true),
        (Op.If, 2) => rows.Is(node.A, false),
        (Op.Otherwise, 1) => rows.Not(rows.Known(node.A)),

        // The first side that decides is the only one used. Where neither does, both are.
        (Op.And or Op.Or, 0) => rows.Or(Decides(node, node.A, rows), rows.Not(Decides(node, node.B, rows))),
        (Op.And or Op.Or, 1) => rows.Not(Decides(node, node.A, rows)),
        _ => rows.All,
    };

    /// <summary>The rows, of those in which a node is known, in which it is estimated if an operand is. An unknown one is not.</summary>
    public static T PassesEstimate<T>(in Node node, int position, IRowSets<T> rows)
    {
        var isKnownWithoutIt = position == 0 && (node.Op is Op.Otherwise or Op.Known || node.Op.ReadsOtherRows());
        return isKnownWithoutIt ? rows.Known(node.A) : Uses(node, position, rows);
    }

    private static T Decides<T>(in Node junction, int side, IRowSets<T> rows) => rows.Is(side, junction.Op == Op.Or);
}

using System.Runtime.CompilerServices;

namespace FinDsl.Statements.Filings;

/// <summary>A statement's two columns, under their elements' names.</summary>
internal enum FiledColumn
{
    KwotaA,
    KwotaB,
}

/// <summary>What a line is to the heading above it.</summary>
internal enum LineRole
{
    /// <summary>One of the form's lines that make up the heading.</summary>
    Part,

    /// <summary>The share of related parties, which the parts already include.</summary>
    Share,

    /// <summary>A line that the filer added. It may be a further part, a share or a remark.</summary>
    Own,
}

/// <summary>One line of a statement, as it was filed.</summary>
/// <param name="heading">The line that it is under.</param>
/// <param name="index">Its place in <see cref="Form.Lines"/>, or -1.</param>
/// <param name="role">What it is to that line.</param>
internal sealed class FiledLine(FiledLine? heading, int index, LineRole role)
{
    /// <summary>Stands for null, which would double the room that the amounts take. No amount is this large.</summary>
    private const long Empty = long.MinValue;

    private long _year = Empty;
    private long _yearBefore = Empty;

    public FiledLine? Heading => heading;

    public int Index => index;

    public LineRole Role => role;

    /// <summary>Whether it only names a part of the statement, as A, B and C do in a cash flow.</summary>
    public bool IsCaption => heading is null && index < 0 && !HasAmounts;

    private bool HasAmounts { get; set; }

    /// <summary>Null where the amount is empty or missing. A line with neither amount is as good as left out, and so zero.</summary>
    public long? this[FiledColumn column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            var amount = column == FiledColumn.KwotaA ? _year : _yearBefore;
            return !HasAmounts ? 0 : amount == Empty ? null : amount;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            HasAmounts = true;
            if (column == FiledColumn.KwotaA)
                _year = value ?? Empty;
            else
                _yearBefore = value ?? Empty;
        }
    }
}

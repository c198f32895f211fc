namespace FinDsl.Plans;

/// <summary>
/// The operations of a lowered model. A number is unknown when it is not finite; a condition is true, false or unknown.
/// Unless a member says otherwise, an unknown operand makes the result unknown. Each has a row in <see cref="Operations"/>.
/// Built assemblies carry these names in their plans, so none may be renamed; their order means nothing.
/// </summary>
internal enum Op : byte
{
    /// <summary>The constant <see cref="Node.Number"/>.</summary>
    Number,

    /// <summary>Always unknown, for the reason <see cref="Node.Note"/>.</summary>
    Unknown,

    /// <summary>The statement's figure for the input <see cref="Node.Ref"/>.</summary>
    Input,

    /// <summary>A, under the name <see cref="Node.Ref"/>.</summary>
    Named,

    /// <summary>A, without its reasons for being unknown.</summary>
    Quiet,

    /// <summary>A as a stand-in: it marks what depends on it, and is unknown in strict mode.</summary>
    Estimate,

    Add,
    Subtract,

    /// <summary>A + B without binary noise; see <see cref="CodeGeneration.Scalar.AddAmounts"/>.</summary>
    AddAmounts,
    SubtractAmounts,
    Multiply,

    /// <summary>Unknown where B is zero.</summary>
    Divide,
    Min,
    Max,
    Negate,
    Abs,
    Ln,
    Log10,
    Exp,
    Sqrt,
    Logistic,
    NormalCdf,
    Pow,

    /// <summary>The whole number at or below A. Rounding is spelled out with it.</summary>
    Floor,

    /// <summary>B where the condition A is true, C where it is false.</summary>
    If,

    /// <summary>A where it is known, else B.</summary>
    Otherwise,

    /// <summary>The value of A's band in the table <see cref="Node.Ref"/>.</summary>
    Table,

    Previous,
    SeriesMin,
    SeriesMax,
    PeerMin,
    PeerMax,
    PeerMean,
    PeerMedian,

    // Comparisons treat A as equal to B within Edges.Tolerance(B).
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,

    /// <summary>False where either side is, even if the other is unknown.</summary>
    And,

    /// <summary>True where either side is, even if the other is unknown.</summary>
    Or,
    Not,

    /// <summary>Whether the number A is known. Never unknown itself.</summary>
    Known,

    /// <summary>Whether the category <see cref="Node.Ref"/> has the value whose code is <see cref="Node.Number"/>.</summary>
    Is,

    /// <summary>Whether the case <see cref="Node.Ref"/> is the row's. Never unknown. Only <see cref="MergedCases"/> has it.</summary>
    InCase,
}

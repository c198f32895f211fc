namespace FinDsl.Plans;

/// <summary>One operation of a plan. Its operands are earlier nodes, so a pass in order needs no recursion. -1 is "none".</summary>
/// <param name="Op">What it does.</param>
/// <param name="A">The first operand.</param>
/// <param name="B">The second operand.</param>
/// <param name="C">The third operand.</param>
/// <param name="Ref">A position in the plan's inputs, names, tables or categories, as the operation says.</param>
/// <param name="Note">The plan's note for when this operation itself is why a value is unknown or estimated.</param>
/// <param name="Number">A constant.</param>
internal readonly record struct Node(Op Op, int A = -1, int B = -1, int C = -1, int Ref = -1, int Note = -1, double Number = 0)
{
    public int OperandCount => C >= 0 ? 3 : B >= 0 ? 2 : A >= 0 ? 1 : 0;

    public IEnumerable<int> Operands => new[] { A, B, C }.Take(OperandCount);

    public int Operand(int position) => position switch { 0 => A, 1 => B, _ => C };

    /// <summary>Whether this is the sum of pure numbers B, for which A stands in with less binary noise.</summary>
    public bool IsRefinement(IReadOnlyList<Node> nodes) =>
        Op == Op.Otherwise && nodes[A].Op == Op.Quiet && nodes[B].Op is Op.Add or Op.Subtract;
}

/// <summary>The name of a value, and what the working shows for it.</summary>
/// <param name="Name">As in the <c>.fin</c> file.</param>
/// <param name="Kind">How it was declared.</param>
/// <param name="Label">The name, where it has no label.</param>
/// <param name="IsMoney">Whether it is an amount.</param>
/// <param name="Formula">A value's expression or an input's derivation, on one line.</param>
/// <param name="Estimate">An input's estimate, on one line.</param>
internal sealed record ValueName(string Name, StepKind Kind, LocalText Label, bool IsMoney, string? Formula, string? Estimate)
{
    public static IReadOnlyList<LocalText> NoAndYes { get; } = [new("no", "nie"), new("yes", "tak")];

    /// <summary>Where the value is a condition, a zone or a signal: the words for 0, for 1, and so on.</summary>
    public IReadOnlyList<LocalText>? Answers { get; init; }

    /// <summary>Where the value is a zone or a category: what formulas call each of its <see cref="Answers"/>.</summary>
    public IReadOnlyList<string>? AnswerNames { get; init; }

    public bool IsCondition => ReferenceEquals(Answers, NoAndYes);

    /// <summary>Such a name is qualified, as <c>poznanski.X1</c> is; the names in its formula are not.</summary>
    public bool IsOfOtherModel => Kind != StepKind.OtherRows && Name.Contains('.');
}

namespace FinDsl.Plans;

/// <summary>The families of operations. A back end translates a family alike, and then has a line for each member that differs.</summary>
internal enum OpKind
{
    /// <summary>It has no operand.</summary>
    Leaf,

    /// <summary>Its operand's value, with something said about it.</summary>
    Wrapper,

    /// <summary>An operator between two numbers.</summary>
    Arithmetic,

    /// <summary>A function of one number or two. Generated code calls the method of its name in <c>Scalar</c> and <c>Lanes</c>.</summary>
    Function,

    /// <summary>It takes the value of one of its operands.</summary>
    Choice,
    Table,

    /// <summary>It reads the company's other periods.</summary>
    OtherPeriods,

    /// <summary>It reads the other companies of the sector and year.</summary>
    Peers,
    Comparison,

    /// <summary>A condition made of conditions.</summary>
    Logic,

    /// <summary>Any other condition.</summary>
    Test,
}

/// <summary>How a built-in function treats money.</summary>
internal enum MoneyRule
{
    /// <summary>The arguments agree, and the result is in their unit.</summary>
    Same,

    /// <summary>It takes and gives a pure number.</summary>
    Pure,

    /// <summary>It halves the power of money.</summary>
    Root,

    /// <summary>It takes anything, and counts.</summary>
    Count,

    /// <summary>It takes conditions, and counts.</summary>
    Tally,

    /// <summary>It takes anything, and gives a condition.</summary>
    Test,
}

/// <summary>The values of its first argument for which a function has one. Outside them a result says why it is unknown.</summary>
internal enum Domain
{
    All,
    Positive,
    NotNegative,

    /// <summary>It depends on the other argument.</summary>
    Joint,
}

/// <summary>A row of <see cref="Operations"/>.</summary>
internal class Operation(Op? op, OpKind kind)
{
    /// <summary>Null for a built-in function that lowering spells out in other operations.</summary>
    public Op? Op => op;

    public OpKind Kind => kind;

    public Domain Domain { get; init; }

    /// <summary>What it can give, whatever its operands.</summary>
    public (double Low, double High) Range { get; init; } = (double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>Whether a function of one number takes long enough to be worth applying once for all of a model's variants.</summary>
    public bool IsCostly { get; init; }
}

/// <summary>An operation that a model calls by name.</summary>
internal sealed class Builtin(string name, Op? op, OpKind kind, MoneyRule money, InEnglish english, InPolish polish) : Operation(op, kind)
{
    public const int AnyNumber = int.MaxValue;

    public static IReadOnlyList<Builtin> All { get; } = [.. Operations.All.OfType<Builtin>()];

    public static Builtin Known { get; } = Named("known")!;

    public static Builtin Mean { get; } = Named("mean")!;

    public static Builtin MeanKnown { get; } = Named("mean_known")!;

    public static Builtin Count { get; } = Named("count")!;

    public static Builtin CountKnown { get; } = Named("count_known")!;

    public static Builtin Weighted { get; } = Named("weighted")!;

    public static Builtin Clamp { get; } = Named("clamp")!;

    public static Builtin Round { get; } = Named("round")!;

    public static Builtin RoundDown { get; } = Named("round_down")!;

    public static Builtin Average { get; } = Named("avg")!;

    public static Builtin Benchmark { get; } = Named("benchmark")!;

    public static Builtin PeerMedian { get; } = Named("peer_median")!;

    public string Name => name;

    public MoneyRule Money => money;

    /// <summary>What the editor says of it, in Markdown.</summary>
    public LocalText Meaning { get; } = new(english, polish);

    /// <summary>The fewest arguments that it takes.</summary>
    public int Least { get; init; } = 1;

    public int Most { get; init; } = 1;

    /// <summary>Its arguments as the editor and the reference show them.</summary>
    public string Parameters { get => field ?? (Most == AnyNumber ? "(a, b, …)" : "(x)"); init; }

    public static Builtin? Named(string name) => All.FirstOrDefault(builtin => builtin.Name == name);
}

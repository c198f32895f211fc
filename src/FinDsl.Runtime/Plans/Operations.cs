using System.Runtime.CompilerServices;
using static FinDsl.Plans.Builtin;

namespace FinDsl.Plans;

/// <summary>
/// The table of operations and built-in functions. The binder, lowering and the editor read it, and tests hold the semantic cases, the
/// editor's grammar and the language's reference to it.
/// </summary>
internal static class Operations
{
    private const double Infinity = double.PositiveInfinity;
    private const string AmongPeers = "among the companies of the same sector and year for which `x` is known";
    private const string AmongPeersInPolish = "wśród firm z tej samej branży i roku, dla których `x` jest znane";

    public static IReadOnlyList<Operation> All { get; } =
    [
        .. Of(OpKind.Leaf, Op.Number, Op.Unknown, Op.Input),
        .. Of(OpKind.Wrapper, Op.Named, Op.Quiet, Op.Estimate),
        .. Of(OpKind.Arithmetic, Op.Add, Op.Subtract, Op.AddAmounts, Op.SubtractAmounts, Op.Multiply, Op.Divide),
        .. Of(OpKind.Function, Op.Negate, Op.Floor),
        .. Of(OpKind.Choice, Op.If, Op.Otherwise),
        .. Of(OpKind.Table, Op.Table),
        .. Of(OpKind.Comparison, Op.Less, Op.LessOrEqual, Op.Greater, Op.GreaterOrEqual, Op.Equal, Op.NotEqual),
        .. Of(OpKind.Logic, Op.And, Op.Or, Op.Not),
        .. Of(OpKind.Test, Op.Is, Op.InCase),

        new Builtin("abs", Op.Abs, OpKind.Function, MoneyRule.Same,
            "`x` without its sign.",
            "`x` bez znaku.") { Range = (0, Infinity) },
        new Builtin("min", Op.Min, OpKind.Function, MoneyRule.Same,
            "The smallest argument; unknown if any is.",
            "Najmniejszy z argumentów; nieznany, gdy którykolwiek jest nieznany.") { Least = 2, Most = AnyNumber },
        new Builtin("max", Op.Max, OpKind.Function, MoneyRule.Same,
            "The largest argument; unknown if any is.",
            "Największy z argumentów; nieznany, gdy którykolwiek jest nieznany.") { Least = 2, Most = AnyNumber },
        new Builtin("ln", Op.Ln, OpKind.Function, MoneyRule.Pure,
            "The natural logarithm; unknown unless `x` is above 0.",
            "Logarytm naturalny; znany tylko dla `x` większego od 0.") { Domain = Domain.Positive, IsCostly = true },
        new Builtin("log10", Op.Log10, OpKind.Function, MoneyRule.Pure,
            "The logarithm to base 10; unknown unless `x` is above 0.",
            "Logarytm dziesiętny; znany tylko dla `x` większego od 0.") { Domain = Domain.Positive, IsCostly = true },
        new Builtin("exp", Op.Exp, OpKind.Function, MoneyRule.Pure,
            "e to the power `x`.",
            "Liczba e do potęgi `x`.") { Range = (0, Infinity), IsCostly = true },
        new Builtin("sqrt", Op.Sqrt, OpKind.Function, MoneyRule.Root,
            "The square root; unknown if `x` is negative.",
            "Pierwiastek kwadratowy; nieznany dla ujemnego `x`.") { Domain = Domain.NotNegative, Range = (0, Infinity), IsCostly = true },
        new Builtin("logistic", Op.Logistic, OpKind.Function, MoneyRule.Pure,
            "`1 / (1 + exp(-x))`, a number between 0 and 1.",
            "`1 / (1 + exp(-x))`, liczba między 0 a 1.") { Range = (0, 1), IsCostly = true },
        new Builtin("normal_cdf", Op.NormalCdf, OpKind.Function, MoneyRule.Pure,
            "The standard normal distribution function, which turns a probit's index into a probability.",
            "Dystrybuanta rozkładu normalnego; zamienia indeks probitu na prawdopodobieństwo.") { Range = (0, 1), IsCostly = true },
        new Builtin("pow", Op.Pow, OpKind.Function, MoneyRule.Pure,
            "`x` to the power `y`; unknown where that is no real and finite number.",
            "`x` do potęgi `y`; nieznane, gdy nie jest to skończona liczba rzeczywista.")
        {
            Least = 2, Most = 2, Parameters = "(x, y)", Domain = Domain.Joint,
        },
        new Builtin("known", Op.Known, OpKind.Test, MoneyRule.Test,
            "A condition: whether `x` is known.",
            "Warunek: czy `x` jest znane."),

        new Builtin("prev", Op.Previous, OpKind.OtherPeriods, MoneyRule.Same,
            "`x` in the same company's period that ended a year earlier.",
            "`x` tej samej firmy za okres zakończony rok wcześniej."),
        new Builtin("series_min", Op.SeriesMin, OpKind.OtherPeriods, MoneyRule.Same,
            "The smallest `x` over the company's periods in which it is known.",
            "Najmniejsze `x` z tych okresów firmy, w których jest znane."),
        new Builtin("series_max", Op.SeriesMax, OpKind.OtherPeriods, MoneyRule.Same,
            "The largest `x` over the company's periods in which it is known.",
            "Największe `x` z tych okresów firmy, w których jest znane."),
        new Builtin("peer_min", Op.PeerMin, OpKind.Peers, MoneyRule.Same,
            $"The smallest value {AmongPeers}.",
            $"Najmniejsza wartość {AmongPeersInPolish}."),
        new Builtin("peer_max", Op.PeerMax, OpKind.Peers, MoneyRule.Same,
            $"The largest value {AmongPeers}.",
            $"Największa wartość {AmongPeersInPolish}."),
        new Builtin("peer_mean", Op.PeerMean, OpKind.Peers, MoneyRule.Same,
            $"The mean {AmongPeers}. It needs five.",
            $"Średnia {AmongPeersInPolish}. Potrzeba ich pięciu."),
        new Builtin("peer_median", Op.PeerMedian, OpKind.Peers, MoneyRule.Same,
            $"The median {AmongPeers}. It needs five.",
            $"Mediana {AmongPeersInPolish}. Potrzeba ich pięciu."),

        // These have no operation of their own, and so no line in any back end.
        new Builtin("mean", null, OpKind.Function, MoneyRule.Same,
            "The mean of the arguments; unknown if any is.",
            "Średnia argumentów; nieznana, gdy którykolwiek jest nieznany.") { Most = AnyNumber },
        new Builtin("mean_known", null, OpKind.Function, MoneyRule.Same,
            "The mean of the arguments that are known.",
            "Średnia tych argumentów, które są znane.") { Most = AnyNumber },
        new Builtin("count", null, OpKind.Function, MoneyRule.Tally,
            "How many of the conditions hold; unknown if any is.",
            "Liczba spełnionych warunków; nieznana, gdy którykolwiek jest nieznany.") { Most = AnyNumber },
        new Builtin("count_known", null, OpKind.Function, MoneyRule.Count,
            "How many of the arguments are known.",
            "Liczba argumentów, które są znane.") { Most = AnyNumber },
        new Builtin("weighted", null, OpKind.Function, MoneyRule.Same,
            "A weighted sum. The weights are constants and must add up to 1.",
            "Suma ważona. Wagi są stałe i muszą sumować się do 1.") { Most = AnyNumber, Parameters = "(60%: a, 40%: b, …)" },
        new Builtin("clamp", null, OpKind.Function, MoneyRule.Same,
            "`x` kept between `low` and `high`: `min(max(x, low), high)`.",
            "`x` ograniczone z dołu przez `low`, a z góry przez `high`.") { Least = 3, Most = 3, Parameters = "(x, low, high)" },
        new Builtin("round", null, OpKind.Function, MoneyRule.Same,
            "The multiple of the constant `step` that is nearest to `x`. A half goes away from zero.",
            "Wielokrotność stałej `step` najbliższa `x`. Połowę zaokrągla się od zera.") { Least = 2, Most = 2, Parameters = "(x, step)" },
        new Builtin("round_down", null, OpKind.Function, MoneyRule.Same,
            "The largest multiple of the constant `step` that is not above `x`.",
            "Największa wielokrotność stałej `step`, która nie przekracza `x`.") { Least = 2, Most = 2, Parameters = "(x, step)" },
        new Builtin("avg", null, OpKind.OtherPeriods, MoneyRule.Same,
            "`(prev(x) + x) / 2`. Where the earlier year is unknown it is `x`, as an estimate.",
            "`(prev(x) + x) / 2`. W razie braku poprzedniego roku jest to `x`, jako szacunek."),
        new Builtin("benchmark", null, OpKind.Peers, MoneyRule.Same,
            "The sector's figure for the named ratio: the input `sector_x`, or else `peer_median(x)`, as an estimate.",
            "Wartość wskaźnika dla branży: dana `sector_x`, a w razie jej braku `peer_median(x)`, jako szacunek."),
    ];

    private static readonly Operation[] ByOp = IndexByOp();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Operation Row(this Op op) => ByOp[(int)op] ?? throw op.Missing();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static OpKind Kind(this Op op) => op.Row().Kind;

    public static bool IsCondition(this Op op) => op.Kind() is OpKind.Comparison or OpKind.Logic or OpKind.Test;

    public static bool IsComparison(this Op op) => op.Kind() == OpKind.Comparison;

    public static bool ReadsOtherRows(this Op op) => op.Kind() is OpKind.OtherPeriods or OpKind.Peers;

    /// <summary>For the last arm of a switch over some operations, so that a new one never takes another's meaning.</summary>
    public static Exception Missing(this Op op) => new NotSupportedException($"The operation {op} has no line here.");

    private static IEnumerable<Operation> Of(OpKind kind, params Op[] ops) => ops.Select(op => new Operation(op, kind));

    private static Operation[] IndexByOp()
    {
        var rows = new Operation[byte.MaxValue + 1];
        foreach (var row in All)
        {
            if (row.Op is { } op)
                rows[(int)op] = row;
        }
        return rows;
    }
}

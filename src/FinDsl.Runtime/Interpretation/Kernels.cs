using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FinDsl.CodeGeneration;
using FinDsl.Plans;
using Column = System.ReadOnlySpan<System.Numerics.Vector<double>>;
using Register = System.Span<System.Numerics.Vector<double>>;

namespace FinDsl.Interpretation;

/// <summary>Each operation as a loop over a block. The choice is made once for the block, outside the loop.</summary>
internal static class Kernels
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    private static Vector<double> One => Vector<double>.One;

    private static Vector<double> Zero => Vector<double>.Zero;

    public static void Apply(Op op, Column a, Column b, Column c, Register result)
    {
        switch (op.Kind())
        {
            case OpKind.Arithmetic:
                Arithmetic(op, a, b, result);
                break;
            case OpKind.Function when op == Op.Logistic:
                Logistic(a, result);
                break;
            case OpKind.Function:
                Function(op, a, b, result);
                break;
            case OpKind.Comparison:
                Compare(op, a, b, result);
                break;
            default:
                Choose(op, a, b, c, result);
                break;
        }
    }

    /// <summary>Unlike <see cref="Span{T}.Fill"/> over vectors, this is compiled ahead of time.</summary>
    public static void Fill(double number, Register result)
    {
        var vector = new Vector<double>(number);
        for (var i = 0; i < result.Length; i++)
            result[i] = vector;
    }

    public static void Scale(Column a, double factor, Register result)
    {
        a = a.Slice(0, result.Length);
        for (var i = 0; i < result.Length; i++)
            result[i] = a[i] * factor;
    }

    public static void Table(IReadOnlyList<Band> bands, Column subject, Register result)
    {
        // From the last band down, five to a pass. A subject that is unknown stays so, whatever band it seems to be in.
        subject = subject.Slice(0, result.Length);
        var last = new Vector<double>(bands[bands.Count - 1].Value);
        for (var index = bands.Count - 2; ; index -= 5)
        {
            var (a, b, c) = (Step.At(bands, index), Step.At(bands, index - 1), Step.At(bands, index - 2));
            var (d, e) = (Step.At(bands, index - 3), Step.At(bands, index - 4));
            var isFirst = index == bands.Count - 2;
            for (var i = 0; i < result.Length; i++)
            {
                var x = subject[i];
                result[i] = e.Apply(x, d.Apply(x, c.Apply(x, b.Apply(x, a.Apply(x, isFirst ? last : result[i]))))) + (x - x);
            }
            if (index < 5)
                return;
        }
    }

    public static void IsAny(ReadOnlySpan<Vector<long>> codes, IReadOnlyList<int> wanted, Register result)
    {
        for (var position = 0; position < wanted.Count; position++)
        {
            var code = new Vector<long>(wanted[position]);
            for (var i = 0; i < result.Length; i++)
                result[i] = Vector.ConditionalSelect(Vector.Equals(codes[i], code), One, position == 0 ? Zero : result[i]);
        }
    }

    public static void Is(ReadOnlySpan<Vector<long>> codes, long code, Register result)
    {
        for (var i = 0; i < result.Length; i++)
            result[i] = Truth(Vector.Equals(codes[i], new Vector<long>(code)), ~Vector.Equals(codes[i], Vector<long>.Zero));
    }

    public static bool AllKnown(ReadOnlySpan<double> values)
    {
        var vectors = MemoryMarshal.Cast<double, Vector<double>>(values);
        var unknown = Zero;
        foreach (var vector in vectors)
            unknown |= vector - vector;
        var known = unknown == Zero;
        foreach (var value in values.Slice(vectors.Length * Vector<double>.Count))
            known &= Scalar.IsKnown(value);
        return known;
    }

    private static void Arithmetic(Op op, Column a, Column b, Register result)
    {
        a = a.Slice(0, result.Length);
        b = b.Slice(0, result.Length);
        switch (op)
        {
            case Op.Add:
                for (var i = 0; i < result.Length; i++)
                    result[i] = a[i] + b[i];
                break;
            case Op.Subtract:
                for (var i = 0; i < result.Length; i++)
                    result[i] = a[i] - b[i];
                break;
            case Op.Multiply:
                for (var i = 0; i < result.Length; i++)
                    result[i] = a[i] * b[i];
                break;
            case Op.Divide:
                for (var i = 0; i < result.Length; i++)
                    result[i] = Lanes.Divide(a[i], b[i]);
                break;
            case Op.AddAmounts or Op.SubtractAmounts:
                for (var i = 0; i < result.Length; i++)
                    result[i] = op == Op.AddAmounts ? Lanes.AddAmounts(a[i], b[i]) : Lanes.SubtractAmounts(a[i], b[i]);
                break;
            default:
                throw op.Missing();
        }
    }

    // Most models end in it, so it has a loop with no choice inside.
    private static void Logistic(Column a, Register result)
    {
        for (var i = 0; i < result.Length; i++)
            result[i] = Lanes.Logistic(a[i]);
    }

    private static void Function(Op op, Column a, Column b, Register result)
    {
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = op switch
            {
                Op.Negate => -a[i],
                Op.Abs => Vector.Abs(a[i]),
                Op.Sqrt => Vector.SquareRoot(a[i]),
                Op.Ln => Lanes.Ln(a[i]),
                Op.Log10 => Lanes.Log10(a[i]),
                Op.Exp => Lanes.Exp(a[i]),
                Op.NormalCdf => Lanes.NormalCdf(a[i]),
                Op.Pow => Lanes.Pow(a[i], b[i]),
                Op.Floor => Lanes.Floor(a[i]),
                Op.Min => Lanes.Min(a[i], b[i]),
                Op.Max => Lanes.Max(a[i], b[i]),
                _ => throw op.Missing(),
            };
        }
    }

    private static void Compare(Op op, Column a, Column b, Register result)
    {
        var (holdsBelow, holdsOn, holdsAbove) = op switch
        {
            Op.Less => (true, false, false),
            Op.LessOrEqual => (true, true, false),
            Op.Greater => (false, false, true),
            Op.GreaterOrEqual => (false, true, true),
            Op.Equal => (false, true, false),
            Op.NotEqual => (true, false, true),
            _ => throw op.Missing(),
        };
        var (ifBelow, ifOn, ifAbove) = (Mask(holdsBelow), Mask(holdsOn), Mask(holdsAbove));
        for (var i = 0; i < result.Length; i++)
        {
            var tolerance = Lanes.Tolerance(b[i]);
            var below = Vector.LessThan(a[i], b[i] - tolerance);
            var above = Vector.GreaterThan(a[i], b[i] + tolerance);
            result[i] = Truth((below & ifBelow) | (above & ifAbove) | (~(below | above) & ifOn), Lanes.IsKnown(a[i]) & Lanes.IsKnown(b[i]));
        }
    }

    private static void Choose(Op op, Column a, Column b, Column c, Register result)
    {
        switch (op)
        {
            case Op.If:
                for (var i = 0; i < result.Length; i++)
                    result[i] = Vector.ConditionalSelect(
                        Vector.Equals(a[i], One), b[i], Vector.ConditionalSelect(Vector.Equals(a[i], Zero), c[i], a[i]));
                break;
            case Op.Otherwise:
                for (var i = 0; i < result.Length; i++)
                    result[i] = Vector.ConditionalSelect(Lanes.IsKnown(a[i]), a[i], b[i]);
                break;
            case Op.And or Op.Or:
                var decisive = op == Op.And ? Zero : One;
                for (var i = 0; i < result.Length; i++)
                    result[i] =
                        Vector.ConditionalSelect(Vector.Equals(a[i], decisive) | Vector.Equals(b[i], decisive), decisive, a[i] * b[i]);
                break;
            case Op.Not:
                for (var i = 0; i < result.Length; i++)
                    result[i] = One - a[i];
                break;
            case Op.Known:
                for (var i = 0; i < result.Length; i++)
                    result[i] = Vector.ConditionalSelect(Lanes.IsKnown(a[i]), One, Zero);
                break;
            default:
                throw op.Missing();
        }
    }

    private static Vector<long> Mask(bool set) => new(set ? -1L : 0L);

    [MethodImpl(Inline)]
    private static Vector<double> Truth(Vector<long> holds, Vector<long> known) =>
        Vector.ConditionalSelect(known, Vector.ConditionalSelect(holds, One, Zero), new Vector<double>(double.NaN));

    /// <summary>
    /// A band as "below the limit", which for a bound that is included is the next number up. Before the first band nothing is below.
    /// </summary>
    private readonly struct Step(double limit, double value)
    {
        private readonly Vector<double> _limit = new(limit);
        private readonly Vector<double> _value = new(value);

        public static Step At(IReadOnlyList<Band> bands, int index) => index < 0 ? new(double.NaN, 0)
            : new(bands[index].IncludesUpper ? NextUp(bands[index].Limit) : bands[index].Limit, bands[index].Value);

        [MethodImpl(Inline)]
        public Vector<double> Apply(Vector<double> x, Vector<double> otherwise) =>
            Vector.ConditionalSelect(Vector.LessThan(x, _limit), _value, otherwise);

        private static double NextUp(double x) =>
            x == 0 ? double.Epsilon : BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(x) + (x > 0 ? 1 : -1));
    }
}

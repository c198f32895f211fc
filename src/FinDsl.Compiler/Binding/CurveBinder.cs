using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.Compiler.Binding;

/// <summary>Checks a curve, and spells it out as choices between straight lines, so that no back end knows of curves.</summary>
internal sealed class CurveBinder(ExpressionBinder formulas, CurveSyntax curve)
{
    private readonly Bound _subject = formulas.Number(curve.Subject);
    private readonly List<Coordinate> _points = [.. curve.Points.Select(point => new Coordinate(point.X, BindPoint(formulas, point.X)))];
    private readonly List<Coordinate> _values = [.. curve.Points.Select(point => new Coordinate(point.Y, formulas.Number(point.Y)))];

    private BoundHole Hole => new(curve.At, Facts.Broken);

    public Bound Bind()
    {
        var fallback = curve.IfUnknown is null ? null : formulas.Number(curve.IfUnknown.Value);
        var constants = _points.Concat(_values).Select(constant => constant.Bound).ToList();
        if (constants.Exists(CallBinder.IsOpen))
            return new BoundHole(curve.At, Facts.Of([.. constants, _subject, fallback]));
        if (FirstSlip() is { } slip)
            return formulas.Fail(slip);
        if (UnitOf(_points, [_subject]) is null || UnitOf(_values, []) is not { } type)
            return Hole;

        // The bounds keep rounding error from passing the ends, and tell the working what the curve can give.
        var ascending = _values.OrderBy(value => value.Value).ToList();
        Bound[] arguments = [Between(-1, _points.Count - 1), End("min", ascending[0]), End("max", ascending.Last())];
        var line = Call(Builtin.Clamp, arguments, type) with { Curve = [_subject, .. constants] };
        if (fallback is null)
            return line;
        return formulas.Agree([line, fallback], curve.At) is { } agreed ? Apply(Op.Otherwise, agreed, line, fallback) : Hole;
    }

    private static Bound BindPoint(ExpressionBinder formulas, Expression point) =>
        point is NameSyntax { Name: var name } && formulas.Arguments?.ContainsKey(name.Text) != true
            && formulas.Surroundings.Find(NameGroup.Value, name.Text) is null && RowErrors.ForUnknownKey(name) is { } slip
            ? formulas.Fail(slip)
            : formulas.Number(point);

    private Diagnostic? FirstSlip()
    {
        if (_points.Count < 2)
            return BandErrors.TooFewPoints(curve.Keyword);
        if (_points.Concat(_values).FirstOrDefault(constant => constant.Value is null) is { } varying)
            return BandErrors.PointNotConstant(varying.Syntax.At);
        var outOfOrder = _points.Skip(1).Where((point, before) => point.Value <= _points[before].Value).FirstOrDefault();
        return outOfOrder is null ? null : BandErrors.PointsMustRise(outOfOrder.Syntax.At);
    }

    /// <summary>The unit that constants share with each other and with what they are set against; null after a slip.</summary>
    private FinType? UnitOf(List<Coordinate> constants, Bound[] against)
    {
        if (!constants.TrueForAll(constant => constant.Written is not null))
            return formulas.Agree([.. against, .. constants.Select(constant => constant.Bound)], curve.At);
        return formulas.CheckUnits(constants.Select(constant => constant.Written!), against is [var only] ? only.Type : FinType.AnyUnit);
    }

    /// <summary>
    /// The curve along some of its pieces, each known by the point it starts from, or by -1 before the first. Halving them keeps the
    /// choices shallow.
    /// </summary>
    private Bound Between(int first, int last)
    {
        if (first == last)
            return Piece(first);
        var middle = first + (last - first + 1) / 2;
        var isBefore = Apply(Op.Less, FinType.Condition, _subject, _points[middle].Bound);
        return Apply(Op.If, FinType.Pure, isBefore, Between(first, middle - 1), Between(middle, last));
    }

    private Bound Piece(int start)
    {
        if (start < 0)
            return _values[0].Bound;
        var from = _values[start].Bound;
        if (start == _points.Count - 1)
            return from;
        var height = Distance(_values[start], _values[start + 1]);
        if (height is BoundNumber { Value: 0 })
            return from;

        var run = Apply(Op.Subtract, FinType.Pure, _subject, _points[start].Bound);
        var share = Apply(Op.Divide, FinType.Pure, run, Distance(_points[start], _points[start + 1]));
        return Apply(Op.Add, FinType.Pure, from, Apply(Op.Multiply, FinType.Pure, share, height));
    }

    /// <summary>Exact between numerals. A named constant stays a name, since an example may give it another value.</summary>
    private Bound Distance(Coordinate from, Coordinate to) => (from.Written, to.Written) is ({ } low, { } high)
        ? new BoundNumber(Numeral.ToDouble(high.Value - low.Value), FinType.Pure, curve.At)
        : Apply(Op.Subtract, FinType.Pure, to.Bound, from.Bound);

    private Bound End(string extreme, Coordinate ofNumerals) => _values.TrueForAll(value => value.Written is not null)
        ? ofNumerals.Bound
        : Call(Builtin.Named(extreme)!, [.. _values.Select(value => value.Bound)], FinType.Pure);

    private BoundCall Call(Builtin function, Bound[] arguments, FinType type) =>
        new(function, arguments, type, formulas.Owner.FullName, curve.At);

    private BoundOperation Apply(Op op, FinType type, params Bound[] operands) =>
        new(op, operands, type, formulas.Owner.FullName, curve.At);

    /// <summary>A point of the curve, or its value there.</summary>
    private sealed record Coordinate(Expression Syntax, Bound Bound)
    {
        public Numeral? Written { get; } = Syntax.AsNumeral();

        /// <summary>Null where it is no constant.</summary>
        public double? Value { get; } = CallBinder.Constant(Bound);
    }
}

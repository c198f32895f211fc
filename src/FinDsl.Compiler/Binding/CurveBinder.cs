using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.Compiler.Binding;

/// <summary>Checks a curve, and spells it out as choices between straight lines, so that no back end knows of curves.</summary>
internal sealed class CurveBinder(ExpressionBinder formulas, CurveSyntax curve)
{
    private readonly IReadOnlyList<CurvePoint> _points = curve.Points;
    private readonly Bound _subject = formulas.Number(curve.Subject);

    private BoundHole Hole => new(curve.At, Facts.Broken);

    public Bound Bind()
    {
        var fallback = curve.IfUnknown is null ? null : formulas.Number(curve.IfUnknown.Value);
        if (!formulas.Binder.Step(formulas.Owner, _points.Count) || _points.Any(point => point.X.IsDamaged || point.Y.IsDamaged))
            return Hole;
        if (_points.Count < 2)
            return formulas.Fail(BandErrors.TooFewPoints(curve.Keyword));
        if (_points.Skip(1).Where((point, before) => point.X.Value <= _points[before].X.Value).FirstOrDefault() is { } outOfOrder)
            return formulas.Fail(BandErrors.PointsMustRise(outOfOrder.X.At));

        formulas.CheckUnits(_points.Select(point => point.X), _subject.Type);
        var type = formulas.CheckUnits(_points.Select(point => point.Y), FinType.AnyUnit);

        // The bounds keep rounding error from passing the ends, and tell the working what the curve can give.
        var values = _points.Select(point => point.Y.Value).ToList();
        Bound[] arguments = [Between(-1, _points.Count - 1), Number(values.Min()), Number(values.Max())];
        var line = new BoundCall(Builtin.Clamp, arguments, type, formulas.Owner.FullName, curve.At);
        if (fallback is null)
            return line;
        return formulas.Agree([line, fallback], curve.At) is { } agreed ? Apply(Op.Otherwise, agreed, line, fallback) : Hole;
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
        var isBefore = Apply(Op.Less, FinType.Condition, _subject, Number(_points[middle].X.Value));
        return Apply(Op.If, FinType.Pure, isBefore, Between(first, middle - 1), Between(middle, last));
    }

    private Bound Piece(int start)
    {
        if (start < 0)
            return Number(_points[0].Y.Value);
        var from = _points[start];
        if (start == _points.Count - 1 || _points[start + 1].Y.Value == from.Y.Value)
            return Number(from.Y.Value);

        var to = _points[start + 1];
        var run = Apply(Op.Subtract, FinType.Pure, _subject, Number(from.X.Value));
        var share = Apply(Op.Divide, FinType.Pure, run, Number(to.X.Value - from.X.Value));
        var rise = Apply(Op.Multiply, FinType.Pure, share, Number(to.Y.Value - from.Y.Value));
        return Apply(Op.Add, FinType.Pure, Number(from.Y.Value), rise);
    }

    private BoundNumber Number(decimal value) => new(Numeral.ToDouble(value), FinType.Pure, curve.At);

    private BoundOperation Apply(Op op, FinType type, params Bound[] operands) => new(op, operands, type, formulas.Owner.FullName, curve.At);
}

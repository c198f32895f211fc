using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;
using FinDsl.Plans;

namespace FinDsl.Compiler.Binding;

/// <summary>A checked expression: names resolved, money tracked, and functions expanded.</summary>
internal abstract record Bound(FinType Type, Location At, Facts Facts);

/// <summary>What is known of an expression and everything beneath it.</summary>
/// <param name="Size">Its operations. A named value counts where it is declared, not where it is used.</param>
/// <param name="IsBroken">Whether it depends on something that was reported.</param>
/// <param name="Absent">A name it depends on that only some variants define, and this case does not.</param>
internal readonly record struct Facts(int Size = 0, bool IsBroken = false, Word? Absent = null)
{
    public static Facts Broken => new(IsBroken: true);

    public static Facts Of(params IEnumerable<Bound?> operands) =>
        operands.Aggregate(new Facts(1), (facts, operand) => facts.With(operand?.Facts ?? default));

    public Facts With(Facts other) =>
        new(Math.Min(Size + other.Size, Limits.Operations + 1), IsBroken || other.IsBroken, Absent ?? other.Absent);
}

/// <summary>Stands for what cannot be evaluated: a slip, an absent name, or a parameter with no argument.</summary>
internal sealed record BoundHole(Location At, Facts Facts) : Bound(FinType.Open, At, Facts);

/// <summary>A constant. <c>yes</c> and <c>no</c> are the conditions 1 and 0.</summary>
internal sealed record BoundNumber(double Value, FinType Type, Location At) : Bound(Type, At, default);

internal sealed record BoundReference(Symbol Symbol, Location At) : Bound(Symbol.Type, At, Symbol.Facts with { Size = 0 });

/// <summary>Here and below, the owner is the named value whose formula this is part of, which notes name.</summary>
internal sealed record BoundUndefined(LocalText Why, string Owner, Location At) : Bound(FinType.AnyUnit, At, default);

/// <summary>An operator or an <c>if</c>.</summary>
internal sealed record BoundOperation(Op Op, IReadOnlyList<Bound> Operands, FinType Type, string Owner, Location At)
    : Bound(Type, At, Facts.Of(Operands));

/// <summary>A built-in function. The arguments of <c>weighted</c> alternate: a constant weight, then its value.</summary>
internal sealed record BoundCall(Builtin Function, IReadOnlyList<Bound> Arguments, FinType Type, string Owner, Location At)
    : Bound(Type, At, Facts.Of(Arguments).With(new(Arguments.Count - 1)))
{
    /// <summary>Where the call spells out a curve: its subject, its points, then their values.</summary>
    public IReadOnlyList<Bound>? Curve { get; init; }
}

internal sealed record BoundTable(Bound Subject, IReadOnlyList<Band> Bands, FinType Type, Location At)
    : Bound(Type, At, Facts.Of(Subject).With(new(Bands.Count)));

internal sealed record BoundIs(CategorySyntax Category, string Value, Location At) : Bound(FinType.Condition, At, new(1));

/// <summary>The final zone of the case that the formula is in. It is no number, so only <see cref="BoundIsZone"/> holds one.</summary>
internal sealed record BoundZone(BoundCase Case, Location At, Facts Facts) : Bound(FinType.Open, At, Facts);

/// <summary>Another model's result or named value. Its zone and its signal are no numbers either.</summary>
/// <param name="Model">The other model.</param>
/// <param name="Name">What follows the dot.</param>
/// <param name="Type">Open for the zone and the signal.</param>
/// <param name="At">Where it is read.</param>
internal sealed record BoundOther(OtherModel Model, string Name, FinType Type, Location At) : Bound(Type, At, new(1));

/// <summary>Whether a zone or a signal is the one named.</summary>
internal sealed record BoundIsZone(Bound Subject, string Value, Location At) : Bound(FinType.Condition, At, Facts.Of(Subject));

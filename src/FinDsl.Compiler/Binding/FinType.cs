namespace FinDsl.Compiler.Binding;

internal enum TypeKind
{
    /// <summary>
    /// Already reported, or a parameter of a function that is checked on its own. It fits anywhere, which stops follow-on errors.
    /// </summary>
    Open,

    /// <summary>A number that fits any unit: <c>0</c> and <c>undefined</c>.</summary>
    AnyUnit,

    Number,
    Condition,
}

/// <summary>What an expression is. A number carries its power of money: 1 for an amount, 0 for a ratio.</summary>
internal readonly record struct FinType(TypeKind Kind, long Power = 0)
{
    public static FinType Open => new(TypeKind.Open);

    public static FinType AnyUnit => new(TypeKind.AnyUnit);

    public static FinType Pure => new(TypeKind.Number);

    public static FinType Money => new(TypeKind.Number, 1);

    public static FinType Condition => new(TypeKind.Condition);

    public static FinType Of(Syntax.Numeral number) => number.IsMoney ? Money : number.Value == 0 ? AnyUnit : Pure;

    /// <summary>The type that both fit, or null where they disagree.</summary>
    public FinType? Agree(FinType other) =>
        Kind == TypeKind.Open || other.Kind == TypeKind.Open ? Open
        : this == other || other.Kind == TypeKind.AnyUnit ? this
        : Kind == TypeKind.AnyUnit ? other
        : null;

    /// <summary>The type of a product (<paramref name="sign"/> 1) or a quotient (-1).</summary>
    public FinType Times(FinType other, int sign) => Kind == TypeKind.Number && other.Kind == TypeKind.Number
        ? new(TypeKind.Number, Power + sign * other.Power)
        : new(Kind < other.Kind ? Kind : other.Kind);

    public LocalText InWords => (Kind, Power) switch
    {
        (TypeKind.Condition, _) => new("a condition", "warunek"),
        (_, 0) => new("a pure number", "liczba bez jednostki"),
        (_, 1) => new("money", "kwota"),
        (_, 2) => new("money times money", "kwota razy kwota"),
        (_, -1) => new("a pure number divided by money", "liczba podzielona przez kwotę"),
        _ => new($"money to the power {Power}", $"kwota do potęgi {Power}"),
    };
}

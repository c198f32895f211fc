using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.Compiler.Binding;

/// <summary>
/// A member as one scope sees it. An inherited member, or a base member under a variant, is a new symbol in each case, because
/// the names in it may mean other things there. The binder fills it in once.
/// </summary>
internal sealed class Symbol(Member syntax, Surroundings surroundings)
{
    /// <summary>What <c>benchmark(r)</c> puts before the name of <c>r</c>.</summary>
    public const string SectorPrefix = "sector_";

    public Member Syntax => syntax;

    public Surroundings Surroundings => surroundings;

    public string Name => syntax.Name.Text;

    /// <summary>Its name in notes and in the working. An input is one figure, whichever model declares it.</summary>
    public string FullName => syntax is InputSyntax ? Name : surroundings.Model?.Context?.Qualify(Name) ?? Name;

    public LocalText Label => syntax is not ValueSyntax { Kind: StepKind.Score } ? syntax.Label ?? LocalText.Verbatim(FullName)
        : surroundings.Model?.Context is { IsOther: true } other ? other.Header.Title
        : new("Score", "Wynik");

    public FinType Type => syntax switch
    {
        InputSyntax { IsMoney: true } or ValueSyntax { Kind: StepKind.Amount } => FinType.Money,
        InputSyntax { Unit: InputUnit.YesNo } or ValueSyntax { Kind: StepKind.Condition } => FinType.Condition,
        InputSyntax or ValueSyntax => FinType.Pure,
        CategorySyntax or FunctionSyntax or CautionSyntax or CapSyntax or ZonesSyntax or BrokenMember => FinType.Open,
        _ => throw syntax.Unhandled(),
    };

    public bool IsBound { get; set; }

    public Facts Facts { get; set; }

    /// <summary>A value's formula, the condition of a caution or a cap, or an input's derivation.</summary>
    public Bound? Formula { get; set; }

    public Bound? Estimate { get; set; }

    /// <summary>The zones' bands, whose values are positions among the rows as written.</summary>
    public IReadOnlyList<Band>? Bands { get; set; }

    /// <summary>The ratio that this input is the sector's figure for, where <c>benchmark</c> declared it.</summary>
    public Symbol? SectorFigureOf { get; private init; }

    /// <summary>The input that <c>benchmark</c> declares for this value, once that is bound.</summary>
    public Symbol SectorFigure => field ??= DeclareSectorFigure(null);

    public Symbol DeclareSectorFigure(RangeSyntax? range)
    {
        var name = new Word(SectorPrefix + Name, syntax.Name.At);
        var label = new WordingSyntax(new($"{Label}, the sector's figure", $"{Label}, wartość dla branży"), name.At, Pl: null);
        var median = new BoundCall(Builtin.PeerMedian, [new BoundReference(this, name.At)], Type, Name, name.At);
        var unit = Type == FinType.Money ? InputUnit.Money : InputUnit.Number;
        return new(new InputSyntax(name, label, unit, range, null, null, null, syntax.At), surroundings)
        {
            IsBound = true,
            Facts = median.Facts,
            Estimate = median,
            SectorFigureOf = this,
        };
    }
}

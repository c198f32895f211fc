namespace FinDsl;

/// <summary>What an output is, and so how it is shown.</summary>
public enum FigureKind
{
    /// <summary>A pure number.</summary>
    Number,

    /// <summary>A pure number that people read as a percentage: 0.03 is 3%.</summary>
    Percent,

    /// <summary>An amount in złoty.</summary>
    Money,

    /// <summary>A condition: 1 for yes, 0 for no.</summary>
    YesNo,
}

/// <summary>A value that a model reports beside its score, such as a credit limit.</summary>
public sealed class OutputInfo
{
    internal OutputInfo(string name, LocalText label, FigureKind kind)
    {
        Name = name;
        Label = label;
        Kind = kind;
    }

    /// <summary>The name in the <c>.fin</c> file, and of its column.</summary>
    public string Name { get; }

    /// <summary>What people call it; the name where it has no label.</summary>
    public LocalText Label { get; }

    /// <summary>What it is.</summary>
    public FigureKind Kind { get; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}

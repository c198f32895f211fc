namespace FinDsl;

/// <summary>A figure that a statement can give.</summary>
public sealed class InputInfo
{
    internal InputInfo(string name, LocalText label, bool isMoney, IReadOnlyList<string> aliases, InputRole role)
    {
        Name = name;
        Label = label;
        IsMoney = isMoney;
        Aliases = aliases;
        Role = role;
    }

    /// <summary>The name in <c>.fin</c> files, statements and clean tables.</summary>
    public string Name { get; }

    /// <summary>What people call it.</summary>
    public LocalText Label { get; }

    /// <summary>Whether it is an amount in złoty, not a plain number.</summary>
    public bool IsMoney { get; }

    /// <summary>Whether it answers a question. A <see cref="Statement"/> holds 1 for yes and 0 for no.</summary>
    public bool IsYesNo { get; internal init; }

    /// <summary>Other labels it has in tables. Those of a top-level input are listed in the <see cref="Vocabulary"/> only.</summary>
    public IReadOnlyList<string> Aliases { get; }

    internal InputRole Role { get; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal InputInfo As(InputRole role) => new(Name, Label, IsMoney, Aliases, role) { IsYesNo = IsYesNo };
}

/// <summary>Why a model reads an input, from the weakest reason to the strongest.</summary>
internal enum InputRole
{
    /// <summary>Only the derivation or estimate of a top-level input needs it.</summary>
    Fallback,

    /// <summary>A caution, or the derivation or estimate of one of the model's own inputs, names it.</summary>
    Optional,

    /// <summary>It is the sector's figure for a ratio.</summary>
    Benchmark,

    /// <summary>The formula of the score, of a cap or of an output names it.</summary>
    Required,
}

namespace FinDsl.Compiler;

/// <summary>What the compiler refuses to go past. Each is far above any real model.</summary>
internal static class Limits
{
    public const int FileBytes = 1024 * 1024;

    public const int Nesting = 100;

    /// <summary>In one model, after functions are expanded.</summary>
    public const int Operations = 100_000;

    /// <summary>In a model that becomes C#, where a method has room for only so many variables.</summary>
    public const int GeneratedOperations = 10_000;

    /// <summary>That one model reads, directly or through others.</summary>
    public const int OtherModels = 100;

    /// <summary>A zone is a byte in results.</summary>
    public const int Zones = 255;

    /// <summary>Cautions are the bits of one word in generated results.</summary>
    public const int Cautions = 64;

    /// <summary>Before the point. It leaves <see cref="decimal"/> room to check bands exactly.</summary>
    public const int Digits = 21;
}

namespace FinDsl.Testing;

/// <summary>Other people's files, which cannot be shipped: in <c>shared</c> beside the checkout, or where FINDSL_SHARED says.</summary>
internal static class SharedData
{
    private static readonly string Root = Environment.GetEnvironmentVariable("FINDSL_SHARED") ?? Repository.PathOf("../shared");

    public static string? SkipReason => Repository.IsCi || Directory.Exists(PathOf("data")) ? null : $"Needs the reference data in {Root}";

    public static string PathOf(string relative) => Path.Combine(Root, relative);
}

internal sealed class SharedDataFactAttribute : FactAttribute
{
    public SharedDataFactAttribute() => Skip = SharedData.SkipReason;
}

internal sealed class SharedDataTheoryAttribute : TheoryAttribute
{
    public SharedDataTheoryAttribute() => Skip = SharedData.SkipReason;
}

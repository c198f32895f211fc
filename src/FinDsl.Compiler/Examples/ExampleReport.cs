namespace FinDsl.Compiler.Examples;

/// <summary>How a model's examples went.</summary>
internal sealed class ExampleReport(string model, IReadOnlyList<ExampleOutcome> examples, Func<IReadOnlyList<LocalText>> findUnreached)
{
    public string Model => model;

    public IReadOnlyList<ExampleOutcome> Examples => examples;

    /// <summary>The bands and zones that no example reaches, in words.</summary>
    public IReadOnlyList<LocalText> Unreached => field ??= findUnreached();
}

internal sealed record ExampleOutcome(string Name, bool Passed);

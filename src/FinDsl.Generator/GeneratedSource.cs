using FinDsl.Compiler;
using FinDsl.Compiler.Binding;
using FinDsl.Compiler.CSharp;
using FinDsl.Compiler.Diagnostics;
using FinDsl.Plans;

namespace FinDsl.Generator;

/// <summary>What the generator keeps of a compiled model. The plan is text, so two runs' plans compare by content.</summary>
/// <param name="Id">The model's name.</param>
/// <param name="Plan">Null where there is nothing to generate.</param>
/// <param name="Diagnostics">Its slips.</param>
internal sealed record GeneratedSource(string Id, string? Plan, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>Its <see cref="SourcePlaces"/>.</summary>
    public string Places { get; private init; } = "";

    public static GeneratedSource Compile(Lineage lineage, TopLevel topLevel)
    {
        var (model, name) = (CompiledModel.Compile(lineage, topLevel), lineage.Model.Name);
        return model.Info switch
        {
            null => new(name.Text, null, model.Diagnostics),
            { Plan: var plan } when !CSharpEmitter.Fits(plan) =>
                new(name.Text, null, [.. model.Diagnostics, NameErrors.TooLargeForCSharp(name.At)]),
            var info => new(name.Text, PlanWriter.Write(info), model.Diagnostics) { Places = SourcePlaces.List(name.At, model.NamePlaces) },
        };
    }
}

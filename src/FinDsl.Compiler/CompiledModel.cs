using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Comparison;
using FinDsl.Compiler.CSharp;
using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Examples;
using FinDsl.Compiler.Lowering;
using FinDsl.Compiler.Text;
using FinDsl.Plans;

namespace FinDsl.Compiler;

/// <summary>One model taken through every phase. Where it has an error, the later parts are null.</summary>
internal sealed record CompiledModel(
    Lineage Lineage,
    IReadOnlyList<Diagnostic> Diagnostics,
    IReadOnlyList<BoundCase> Cases,
    BoundModel? Bound = null,
    ModelInfo? Info = null,
    ExampleReport? Examples = null)
{
    /// <summary>Where each name of the plan was declared.</summary>
    public IReadOnlyList<Location?> NamePlaces { get; private init; } = [];

    public static CompiledModel Compile(Lineage lineage, TopLevel topLevel)
    {
        var diagnostics = new List<Diagnostic>();
        var binder = new ModelBinder(lineage, topLevel, new(lineage.References, topLevel), diagnostics);
        if (binder.Bind() is not { } bound)
            return new(lineage, diagnostics, binder.Cases);

        var (lowerer, info) = Lower(bound, topLevel, scalesSums: true);

        // The limits are on what was written, so the operations that scaling adds must not push a model past them.
        var scalesSums = CSharpEmitter.Fits(info.Plan);
        if (!scalesSums)
            (lowerer, info) = Lower(bound, topLevel, scalesSums: false);
        if ((PastLimit(info.Plan, lineage.Model.Name.At) ?? InputOfTwoKinds(lineage, lowerer)) is { } slip)
            return new(lineage, [.. diagnostics, slip], bound.Cases);

        info = new(info.Header with { Fingerprint = Fingerprint.Of(bound, info, topLevel) }, info.Plan);
        return new(lineage, diagnostics, bound.Cases, bound, info, ExampleRunner.Run(bound, scalesSums, diagnostics.Add))
        {
            NamePlaces = lowerer.Plan.NamePlaces,
        };
    }

    private static (Lowerer, ModelInfo) Lower(BoundModel bound, TopLevel topLevel, bool scalesSums)
    {
        var lowerer = new Lowerer(new(), scalesSums);
        return (lowerer, new ModelLowerer(bound, lowerer).Lower(topLevel.Scope));
    }

    /// <summary>The binder saw the model's own members; the plan also has what they use of the top level and of other models.</summary>
    private static Diagnostic? PastLimit(Plan plan, Location model)
    {
        if (plan.Nodes.Count(node => node.OperandCount > 0 && node.Op != Op.Named) > Limits.Operations)
            return NameErrors.TooManyOperations(model);
        var cautions = plan.Cases.SelectMany(@case => @case.Cautions).Select(caution => plan.Notes[caution.Note].Name);
        return cautions.Append(Note.OutOfSector).Distinct().Count() > Limits.Cautions ? NameErrors.TooManyCautions(model) : null;
    }

    /// <summary>A statement has one figure for a name, so a model and those that it reads must mean the same kind by it.</summary>
    private static Diagnostic? InputOfTwoKinds(Lineage lineage, Lowerer lowerer)
    {
        if (lineage.References.Models.Count == 0)
            return null;
        var kinds = lowerer.Inputs.Values.GroupBy(input => input.Symbol.Name, input => input.Symbol.Type);
        return kinds.FirstOrDefault(input => input.Distinct().Count() > 1) is { } mixed
            ? TypeErrors.InputOfTwoKinds(lineage.Model.Name, mixed.Key, [.. mixed.Distinct()])
            : null;
    }
}

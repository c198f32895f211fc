using FinDsl.Compiler.Binding;
using FinDsl.Compiler.CSharp;
using FinDsl.Compiler.Lowering;
using FinDsl.Plans;
using Microsoft.CodeAnalysis;
using SyntaxTree = FinDsl.Compiler.Syntax.SyntaxTree;

namespace FinDsl.Generator;

/// <summary>
/// Turns a project's <c>.fin</c> files into C#. It never looks at the C# compilation, so editing C# runs nothing. Editing a file
/// compiles only its own models and their children, and code is written again only for a model whose lowered form changed.
/// </summary>
[Generator(LanguageNames.CSharp)]
internal sealed class FinGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var options = context.AnalyzerConfigOptionsProvider.Select((provider, _) => ProjectFiles.Options(provider.GlobalOptions));
        var trees = context.AdditionalTextsProvider
            .Where(ProjectFiles.IsFin)
            .Select((file, cancellation) => SyntaxTree.Parse(ProjectFiles.Read(file, cancellation)))
            .WithTrackingName(Steps.Parse)
            .Collect();

        var project = trees.Combine(options).Select((input, _) => new Project(input.Left, input.Right));
        var topLevel = project.Select((found, _) => found.TopLevelMembers).Select((members, _) => TopLevel.Bind(members))
            .WithTrackingName(Steps.TopLevel);
        var models = project.SelectMany((found, _) => found.Lineages)
            .Combine(topLevel)
            .Select((input, _) => GeneratedSource.Compile(input.Left, input.Right))
            .WithTrackingName(Steps.Compile);

        var plans = models.Where(model => model.Plan is not null).Select((model, _) => (model.Id, Plan: model.Plan!));
        var code = plans.Combine(options)
            .Select((input, _) => (
                input.Left.Id,
                Name: ModelShape.ClassName(input.Left.Id, input.Right),
                Text: CSharpEmitter.Model(input.Left.Plan, input.Right)))
            .WithTrackingName(Steps.Emit);
        var places = models.Select((model, _) => (model.Id, model.Places)).Collect()
            .Select((all, _) => all.ToLookup(model => model.Id, model => model.Places));
        var files =
            code.Combine(places).Select((input, _) => (input.Left.Name, input.Left.Text, Places: input.Right[input.Left.Id].First()));
        context.RegisterSourceOutput(
            files, (output, file) => output.AddSource(file.Name + ".g.cs", SourcePlaces.FillIn(file.Text, file.Places)));

        var vocabulary = topLevel.Select((bound, _) => PlanWriter.Write(VocabularyLowerer.Lower(bound)));
        var ids = plans.Select((model, _) => model.Id).Collect().Select((all, _) => string.Join(" ", all));
        context.RegisterSourceOutput(ids.Combine(vocabulary).Combine(options), (output, input) =>
        {
            if (input.Left.Left is { Length: > 0 } all)
                output.AddSource("FinDsl.Registry.g.cs", CSharpEmitter.Registry(all.Split(' '), input.Left.Right, input.Right));
        });

        context.RegisterSourceOutput(project.Combine(topLevel).Combine(models.Collect()), (output, input) =>
        {
            var slips = input.Left.Left.Diagnostics.Concat(input.Left.Right.Diagnostics)
                .Concat(input.Right.SelectMany(model => model.Diagnostics));
            foreach (var slip in Compiler.Compilation.Tidy(slips))
                output.ReportDiagnostic(BuildDiagnostics.From(slip));
        });
    }

    /// <summary>The steps whose caching the tests watch.</summary>
    internal static class Steps
    {
        public const string Parse = nameof(Parse), TopLevel = nameof(TopLevel), Compile = nameof(Compile), Emit = nameof(Emit);
    }
}

using FinDsl.Plans;

namespace FinDsl.Compiler.CSharp;

/// <summary>Writes the C# files: one for each model, and one for the registry.</summary>
internal static class CSharpEmitter
{
    public static bool Fits(Plan plan) => plan.Nodes.Length + plan.Tables.Sum(table => table.Count) <= Limits.GeneratedOperations;

    /// <param name="plan">The model, as <see cref="PlanWriter"/> wrote it.</param>
    /// <param name="options">Where it goes.</param>
    /// <returns>The code, with the marks of <see cref="SourcePlaces"/>.</returns>
    public static string Model(string plan, CSharpOptions options)
    {
        var shape = new ModelShape(PlanReader.Read(plan), options);
        var evaluator = shape.Name + "Evaluator";
        var code = new CodeWriter();
        code.Namespace(shape.Namespace, new ModelApi(shape, code, ModelShape.Qualified("FinDsl.Generated", evaluator)).Write);

        // In a namespace of its own, short names cannot mean the project's types.
        code.Line().Namespace("FinDsl.Generated", () =>
        {
            string[] namespaces =
            [
                "System", "System.Numerics", "System.Runtime.CompilerServices", "System.Runtime.InteropServices",
                "System.Runtime.Intrinsics", "FinDsl.CodeGeneration",
            ];
            string[] types = [.. shape.Cautions.Count > 0 ? ["Caution"] : Array.Empty<string>(), "Columns", "Input", "Result", "Zone"];
            code.Lines(namespaces.Select(name => $"using global::{name};"))
                .Lines(types.Select(type => $"using {type} = {shape.FullName}.{type};"))
                .Lines(shape.Categories.Select(category => $"using {category.Alias} = {shape.FullName}.{category.Type};")).Line();
            code.Block($"file static class {evaluator}", () =>
            {
                var registry = ModelShape.Qualified(shape.Namespace, options.Registry);
                code.Line($"public static readonly GeneratedModel Model = new(Plan, EvaluateTable, () => {registry}.Models);").Line();
                new ScalarEvaluators(shape, code).Write();
                new BatchEvaluator(shape, code).Write();
                code.Line($"private const string Plan =\n    {Spell.Lines(plan)};");
            });
        });
        return code.ToString();
    }

    public static string Registry(IEnumerable<string> models, string vocabulary, CSharpOptions options)
    {
        var space = Spell.Namespace(options.Namespace);
        var code = new CodeWriter();
        const string Summary = "The models compiled into this assembly.";
        code.Namespace(space, () => code.Summary(Summary).Block($"public static partial class {options.Registry}", () =>
        {
            var arguments = models.Select(id => $",\n    {ModelShape.Qualified(space, ModelShape.ClassName(id, options))}.Model");
            code.Summary("Every model, for code that picks one at run time.")
                .Line("public static global::FinDsl.ModelSet Models { get; } = global::FinDsl.CodeGeneration.GeneratedModel.Registry(")
                .Line($"    Vocabulary{string.Concat(arguments)});")
                .Line()
                .Line($"private const string Vocabulary =\n    {Spell.Lines(vocabulary)};");
        }));
        return code.ToString();
    }
}

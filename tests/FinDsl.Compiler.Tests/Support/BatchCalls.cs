using FinDsl.Compiler.CSharp;

namespace FinDsl.Compiler.Tests;

/// <summary>Spans cannot pass through reflection, so the call that a developer would write is compiled beside each model.</summary>
internal static class BatchCalls
{
    public static string For(IEnumerable<IModel> models) =>
        $"static class BatchCalls {{ {string.Concat(models.Where(model => model.Info.Outputs.Count > 0).Select(Call))} }}";

    private static string Call(IModel model)
    {
        var shape = new ModelShape(model.Info, new("Bank", "ModelRegistry"));
        var inputs = shape.Inputs.Select((property, index) => $"{property} = columns[{index}], ");
        var categories = shape.Categories.Select((category, index) =>
            $"{category.Property} = System.Array.ConvertAll(codes[{index}], code => ({shape.FullName}.{category.Type})code), ");
        return $$"""
            public static double[][] {{shape.Name}}(FinDsl.Panel panel, double[][] columns, long[][] codes, bool strict)
            {
                var outputs = new[] { {{string.Concat(shape.Outputs.Select(_ => "new double[panel.Count], "))}} };
                {{shape.FullName}}.EvaluateBatch(
                    new() { {{string.Concat(inputs.Concat(categories))}} {{(shape.ReadsOtherRows ? "Panel = panel" : "")}} },
                    new double[panel.Count], default, new FinDsl.Status[panel.Count], strict
                    {{string.Concat(shape.Outputs.Select((output, index) => $", {output.Parameter}: outputs[{index}]"))}});
                return outputs;
            }
            """;
    }
}

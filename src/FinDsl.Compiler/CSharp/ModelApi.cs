using FinDsl.Plans;

namespace FinDsl.Compiler.CSharp;

/// <summary>Writes the class that developers see. It lives among their own types, so it names everything else in full.</summary>
internal sealed class ModelApi(ModelShape shape, CodeWriter code, string evaluator)
{
    private const string Strict = "/// <param name=\"strict\">Whether to refuse estimates.</param>";

    private Plan Plan => shape.Plan;

    private string OutputSpans => ForOutputs(output => ", " + output.Parameter);

    public void Write()
    {
        code.Line($"// From {SourcePlaces.OfModel}.");
        WriteDocumentation();
        code.Block($"public static partial class {shape.Name}", () =>
        {
            WriteMethods();
            new InputApi(shape, code).Write();
            new ResultApi(shape, code, evaluator).Write();
            WriteEnums();
        });
    }

    private static string DescribeSpan(OutputInfo output) => Spell.Xml(
        $"Gets the output {output.Name}{(output.Kind == FigureKind.YesNo ? " as 1 or 0" : "")}, or NaN where it is unknown; may be empty.");

    private static bool IsOwnFormula(ValueName value) => value.Kind != StepKind.Input && !value.IsOfOtherModel;

    private string Describe(Cap cap) =>
        $"cap {Plan.Notes[cap.Note].Name} at {Plan.Zones[cap.Zone - 1].Name} when {Plan.Names[Plan.Nodes[cap.Value].Ref].Formula}";

    private string ForOutputs(Func<OutputShape, string> write) => string.Concat(shape.Outputs.Select(write));

    private void WriteDocumentation()
    {
        var info = shape.Info;
        code.Summary(info.Title.English).Line("/// <remarks>");
        if (info.Source is { } source)
            code.Line($"/// <para>Source: {Spell.Xml(source.English)}</para>");
        code.Line("/// <code>");
        foreach (var @case in Plan.Cases.Skip(Plan.BaseApplies ? 0 : 1))
        {
            if (@case.Codes.Count > 0)
                code.Line($"/// For {shape.ValuesOf(@case)}:");
            var reached = Plan.Reach(
                @case.Results, stopAt: index => Plan.Nodes[index] is { Op: Op.Named } node && !IsOwnFormula(Plan.Names[node.Ref]));
            var values = Plan.Nodes.Where((node, index) => reached[index] && node.Op == Op.Named).Select(node => Plan.Names[node.Ref]);
            code.Lines(values.Where(value => IsOwnFormula(value) && value.Kind is not (StepKind.OtherRows or StepKind.Zone or StepKind.Cap))
                .Select(value => "/// " + Spell.Xml($"{value.Name} = {value.Formula}")));
            var zones = @case.Zone >= 0 ? Plan.Tables[Plan.Nodes[@case.Zone].Ref] : [];
            code.Lines(zones.Select(band => "/// " + Spell.Xml($"{band.Text}: {Plan.Zones[(int)band.Value - 1].Name}")));
            code.Lines(@case.Caps.Select(cap => "/// " + Spell.Xml(Describe(cap))));
        }
        code.Line("/// </code>").Lines(info.Notes.Select(note => $"/// <para>{Spell.Xml(note.English)}</para>")).Line("/// </remarks>");
    }

    private void WriteMethods() => code.Line($$"""
        /// <summary>This model behind the interface that all models share, for tables and for notes.</summary>
        public static global::FinDsl.IModel Model => {{evaluator}}.Model;

        /// <summary>Scores one company.</summary>
        /// <param name="input">Its figures.</param>
        {{Strict}}
        public static Result Evaluate(in Input input, bool strict = false) => {{evaluator}}.Evaluate(in input, strict);

        /// <summary>Scores a statement, deriving or estimating what it lacks.</summary>
        /// <param name="statement">The figures, and any earlier years that they link to.</param>
        {{Strict}}
        public static Result EvaluateStatement(global::FinDsl.Statement statement, bool strict = false) =>
            {{evaluator}}.Evaluate(statement ?? throw new global::System.ArgumentNullException(nameof(statement)), strict);

        /// <summary>Scores many rows with SIMD, and allocates nothing.</summary>
        /// <param name="columns">The figures, each column as long as the scores.</param>
        /// <param name="scores">Gets the scores; NaN where the status says that there is none.</param>
        /// <param name="zones">Gets the zones; may be empty.</param>
        /// <param name="statuses">Gets the statuses.</param>
        {{Strict}}{{ForOutputs(output => $"\n/// <param name=\"{output.Parameter.TrimStart('@')}\">{DescribeSpan(output.Info)}</param>")}}
        public static void EvaluateBatch(
            in Columns columns,
            global::System.Span<double> scores,
            global::System.Span<Zone> zones,
            global::System.Span<global::FinDsl.Status> statuses,
            bool strict = false{{ForOutputs(output => $",\n    global::System.Span<double> {output.Parameter} = default")}}) =>
            {{evaluator}}.EvaluateBatch(
                in columns, scores, global::System.Runtime.InteropServices.MemoryMarshal.AsBytes(zones), statuses, strict{{OutputSpans}});

        /// <summary>Gives the working behind one company's score, or the reasons why there is none.</summary>
        /// <param name="input">Its figures.</param>
        {{Strict}}
        public static global::FinDsl.Explanation Explain(in Input input, bool strict = false) =>
            global::FinDsl.ModelExtensions.Explain(Model, {{evaluator}}.ToStatement(in input), strict);

        """);

    private void WriteEnums()
    {
        Enum(
            "The model's verdicts.",
            "enum Zone : byte",
            ("None", "There is no score, or the model has no zones."),
            shape.Zones.Select((zone, index) => (zone, Plan.Zones[index].Label.English)));
        if (shape.Cautions.Count > 0)
            Enum(
                "The model's cautions.",
                "enum Caution : ulong",
                ("None", "There is no caution."),
                shape.Cautions.Select(caution => (caution.Member, caution.Note.Text.English)),
                isFlags: true);
        foreach (var category in shape.Categories)
        {
            var members = category.Members.Select((member, index) => (member, category.Info.Values[index].Label.English));
            Enum($"The values of {category.Info.Name}.", $"enum {category.Type} : long", ("Unknown", "It is not known."), members);
        }
    }

    private void Enum(
        string summary,
        string declaration,
        (string Name, string Summary) zero,
        IEnumerable<(string Name, string Summary)> members,
        bool isFlags = false)
    {
        code.Summary(summary).Block($"{(isFlags ? "[global::System.Flags]\n" : "")}public {declaration}", () =>
        {
            var position = 0;
            foreach (var member in members.Prepend(zero))
            {
                var value = isFlags && position > 0 ? $"1UL << {Spell.Number(position - 1)}" : Spell.Number(position);
                code.Summary(member.Summary).Line($"{member.Name} = {value},").Line();
                position++;
            }
        }).Line();
    }
}

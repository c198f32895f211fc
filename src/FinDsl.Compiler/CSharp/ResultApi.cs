namespace FinDsl.Compiler.CSharp;

/// <summary>Writes a model's <c>Result</c>. It lives among developers' own types, so it names everything else in full.</summary>
internal sealed class ResultApi(ModelShape shape, CodeWriter code, string evaluator)
{
    public void Write() => code.Summary("The result for one company.").Line("""
        #if NET8_0_OR_GREATER
        [global::System.Text.Json.Serialization.JsonConverter(typeof(global::FinDsl.Json.ResultConverter<Result>))]
        #endif
        """).Block("public readonly struct Result : global::FinDsl.CodeGeneration.ITypedResult", () =>
    {
        WriteConstructor();
        WriteVerdict();
        if (shape.Cautions.Count > 0)
            code.Summary("What to know about this score. Cautions never change it.").Line("public Caution Cautions { get; }").Line();
        foreach (var output in shape.Outputs)
            WriteOutput(output);
        WriteConversion();
        code.Summary("The score, zone and status.")
            .Line("public override string ToString() =>")
            .Line("    global::System.FormattableString.Invariant($\"{Score:0.####} {Zone} {Status}\").TrimStart();");
    }).Line();

    private void WriteConstructor()
    {
        List<(string Type, string Parameter, string Member)> parts =
            [("double", "score", "_score"), ("Zone", "zone", "Zone"), ("global::FinDsl.Status", "status", "Status")];
        if (shape.Cautions.Count > 0)
            parts.Add(("Caution", "cautions", "Cautions"));
        if (shape.HasVariants)
            parts.Add(("int", "variant", "_variant"));
        parts.AddRange(shape.Outputs.Select(output => ("double", output.Parameter, "this." + output.Field)));

        code.Line("private readonly double _score;").Lines(shape.Outputs.Select(output => $"private readonly double {output.Field};"));
        if (shape.HasVariants)
            code.Line("private readonly int _variant;");
        code.Line().Line($"internal Result({string.Join(", ", parts.Select(part => $"{part.Type} {part.Parameter}"))}) =>");
        var (members, values) = (parts.Select(part => part.Member), parts.Select(part => part.Parameter));
        code.Line($"    ({string.Join(", ", members)}) = ({string.Join(", ", values)});").Line();
    }

    private void WriteVerdict()
    {
        var signals = shape.Plan.Zones.Select((zone, index) => $"    Zone.{shape.Zones[index]} => global::FinDsl.Signal.{zone.Signal},\n");
        var hasCaps = shape.Plan.Cases.Any(@case => @case.Caps.Count > 0);
        code.Line($$"""
            /// <summary>The score, or null where there is none.</summary>
            public double? Score => Status is global::FinDsl.Status.Ok or global::FinDsl.Status.Estimated ? _score + 0.0 : null;

            /// <summary>The zone of the score{{(hasCaps ? ", or the worse one that a cap allows" : "")}}.</summary>
            public Zone Zone { get; }

            /// <summary>What the zone means on the scale that all models share.</summary>
            public global::FinDsl.Signal Signal => Zone switch
            {
            {{string.Concat(signals)}}    _ => global::FinDsl.Signal.None,
            };

            /// <summary>Whether there is a score, and how far to trust it.</summary>
            public global::FinDsl.Status Status { get; }

            """);
    }

    private void WriteConversion()
    {
        string[] parts =
        [
            "Score", "(int)Zone", "Status", shape.HasVariants ? "_variant" : "0", shape.Cautions.Count > 0 ? "(ulong)Cautions" : "0",
            .. shape.Outputs.Select(output => output.Field),
        ];
        code.Summary("This result in the form that all models share. Its only notes are the cautions; Model.Evaluate gives the rest.")
            .Line("public global::FinDsl.Verdict Verdict =>")
            .Line($"    {evaluator}.Model.VerdictOf({string.Join(", ", parts)});").Line();
    }

    /// <summary>The fields of a result that was never set are 0, so an output looks at the score first.</summary>
    private void WriteOutput(OutputShape output)
    {
        var (info, field) = (output.Info, output.Field);
        var (type, value) = info.Kind == FigureKind.YesNo ? ("bool?", $"{field} > 0.5") : ("double?", $"{field} + 0.0");
        var unit = info.Kind switch { FigureKind.Money => ", in złoty", FigureKind.Percent => ", as a fraction", _ => "" };
        code.Summary($"{info.Label} ({info.Name}){unit}. Null where it is unknown.")
            .Line($"public {type} {output.Property} =>")
            .Line($"    Score.HasValue && global::FinDsl.CodeGeneration.Scalar.IsKnown({field}) ? {value} : null;").Line();
    }
}

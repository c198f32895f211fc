using FinDsl.Compiler.Lowering;
using FinDsl.Plans;

namespace FinDsl.Compiler.CSharp;

/// <summary>Writes the methods that score one company: from an <c>Input</c>, and from a <c>Statement</c>.</summary>
internal sealed class ScalarEvaluators(ModelShape shape, CodeWriter code)
{
    public void Write()
    {
        if (ScalarFormulas.Lookups(shape.Plan).ToList() is [_, ..] lookups)
            code.Lines(lookups).Line();
        WriteMethods(shape.Typed, "in Input input", "in input", TypedInput, TypedCategory, []);
        if (shape.Untyped.SeesWholeHistory)
            WriteMethods(shape.Untyped, "Statement statement", "statement", StatementInput, StatementCategory, StrayChecks());
        else
            code.Block("public static Result Evaluate(Statement statement, bool strict)", WriteInterpreted).Line();
        WriteCategoryReaders();
        code.Block("public static Statement ToStatement(in Input input)", WriteToStatement).Line();
    }

    private static string Earlier(int yearsBack) =>
        "statement" + string.Concat(Enumerable.Range(0, yearsBack).Select(year => year == 0 ? ".Previous" : "?.Previous"));

    private string TypedInput(int input, int yearsBack)
    {
        if (input == SingleCompany.YearExists)
            return $"{HasYear(yearsBack)} ? 0.0 : double.NaN";
        var property = yearsBack == 0
            ? shape.Inputs[input]
            : shape.EarlierInputs.First(earlier => earlier.Input == input && earlier.YearsBack == yearsBack).Property;
        return Figure(input, property) + " ?? double.NaN";
    }

    /// <summary>A property of <c>Input</c> as a <c>double?</c>.</summary>
    private string Figure(int input, string property) => shape.Plan.Inputs[input].IsYesNo
        ? $"(input.{property} switch {{ true => 1.0, false => 0.0, null => (double?)null }})"
        : $"input.{property}";

    private string HasYear(int yearsBack)
    {
        var tests = shape.EarlierInputs.Where(earlier => earlier.YearsBack >= yearsBack)
            .Select(earlier => $"input.{earlier.Property}.HasValue");
        return $"({string.Join(" || ", tests.DefaultIfEmpty("false"))})";
    }

    private string TypedCategory(int category, int yearsBack) => $"(long)input.{shape.Categories[category].Property}";

    private string StatementInput(int input, int yearsBack) => input == SingleCompany.YearExists
        ? $"{Earlier(yearsBack)} is null ? double.NaN : 0.0"
        : PeriodYear.Is(shape.Plan.Inputs[input]) ? $"Scalar.YearOf({Earlier(yearsBack)})"
        : $"{Earlier(yearsBack)}{(yearsBack > 0 ? "?" : "")}[{Spell.String(shape.Plan.Inputs[input].Name)}] ?? double.NaN";

    /// <summary>A text that is none of its category's values is unknown, as <see cref="Interpretation.StrayValues"/> has it.</summary>
    private string StatementCategory(int category, int yearsBack) => $"Math.Max(0, {ReadCategory(category, yearsBack)})";

    private string ReadCategory(int category, int yearsBack) =>
        $"Read{shape.Categories[category].Alias}({Earlier(yearsBack)}{(yearsBack > 0 ? "?" : "")}"
        + $".GetCategory({Spell.String(shape.Plan.Categories[category].Name)}))";

    private IEnumerable<string> StrayChecks() => shape.Plan.DecidingCategories()
        .Select(category => $"if ({ReadCategory(category, 0)} < 0)\n    return default; // None of its values, so not computable.");

    private void WriteCategoryReaders()
    {
        for (var category = 0; category < shape.Categories.Count && shape.Untyped.SeesWholeHistory; category++)
        {
            var (position, values) = (category, shape.Plan.Categories[category].Values);
            var arms = values.Select((value, index) => $"{Spell.String(value.Name)} => {shape.CodeOf(position, index + 1)},")
                .Prepend($"null => {shape.CodeOf(category, 0)},")
                .Append($"_ => Model.CodeOf({Spell.Number(category)}, text),");
            var header = $"private static long Read{shape.Categories[category].Alias}(string? text) => text switch";
            code.Block(header, () => code.Lines(arms), ";").Line();
        }
    }

    /// <summary>Each variant is a method of its own, small enough for the JIT to inline all that it calls.</summary>
    private void WriteMethods(
        SingleCompany company, string parameter, string argument, Func<int, int, string> input, Func<int, int, string> category,
        IEnumerable<string> checks)
    {
        var plan = company.Plan;
        string NameOf(Case variant) => "EvaluateFor" + shape.NameOf(variant);
        string CodesOf(Case variant) => string.Join(" or ", variant.Codes.Select(value => shape.CodeOf(plan.VariantCategory, value)));
        code.Block($"public static Result Evaluate({parameter}, bool strict)", () =>
        {
            code.Lines(checks);
            if (plan.VariantCategory >= 0)
                code.Line($"var variant = {category(plan.VariantCategory, 0)};");
            code.Lines(plan.Cases.Skip(1).Select(variant =>
                $"if (variant is {CodesOf(variant)})\n    return {NameOf(variant)}({argument}, strict, variant);"));
            if (plan.BaseApplies)
                WriteCase(company, plan.Cases[0], input, category);
            else
                code.Line($"return {NoResult("variant == 0 ? Status.NotComputable : Status.NotApplicable", [])};");
        }).Line();
        foreach (var variant in plan.Cases.Skip(1))
        {
            var header = $"// {shape.ValuesOf(variant)}\nprivate static Result {NameOf(variant)}({parameter}, bool strict, long variant)";
            code.Block(header, () => WriteCase(company, variant, input, category)).Line();
        }
    }

    private void WriteCase(SingleCompany company, Case @case, Func<int, int, string> input, Func<int, int, string> category)
    {
        var (plan, years) = (company.Plan, company.YearsBack);
        string Wanted(string name, int yearsBack) => Spell.Camel(ModelShape.YearPrefix(yearsBack) + "_" + name);

        var reached = plan.Reach(@case.Roots);
        var names = new NameScope("input", "statement", "strict", "variant");
        var categories = Enumerable.Range(0, reached.Length).Where(node => reached[node] && plan.Nodes[node].Op == Op.Is)
            .Select(node => (Category: plan.Nodes[node].Ref, Year: years[node])).Distinct()
            .ToDictionary(read => read, read => names.Take(Wanted(plan.Categories[read.Category].Name, read.Year)));
        code.Lines(categories.Select(read => $"var {read.Value} = {category(read.Key.Category, read.Key.Year)};"));

        var formulas = new ScalarFormulas(shape, plan, code, names, new(
            node => new(input(plan.Nodes[node].Ref, years[node]), Precedence.Loose),
            node => categories[(plan.Nodes[node].Ref, years[node])],
            node => Wanted(plan.Names[plan.Nodes[node].Ref].Name, years[node])));
        int[] cappedZone = @case.Caps.Count > 0 ? [@case.FinalZone] : [];
        var tested = @case.Cautions.Select(caution => ThresholdOf(plan, caution)?.A ?? caution.Condition);
        formulas.Write([@case.FinalScore], [.. tested, .. cappedZone, .. @case.Outputs]);
        string[] cautions = @case.Cautions.Count == 0 ? [] : [WriteCautions(plan, @case, formulas)];
        var score = formulas.Variable(@case.FinalScore);
        code.Line($"if (!Scalar.IsKnown({score}))\n    return {NoResult("Status.NotComputable", cautions)};");

        var zone = @case.Zone < 0 ? "Zone.None"
            : @case.Caps.Count > 0 ? $"(Zone)(int){formulas.Variable(@case.FinalZone)}"
            : formulas.Declare("zone", ScalarFormulas.Zone(score, plan.Tables[plan.Nodes[@case.Zone].Ref], shape.ZoneOf));
        var marks = formulas[@case.FinalScore].Marks;
        var status = marks.Count == 0 ? "Status.Ok" : $"{formulas.Any(marks)} ? Status.Estimated : Status.Ok";
        code.Line($"return {Result(score, zone, status, cautions, @case.Outputs.Select(output => formulas[output].Value.Text))};");
    }

    /// <summary>A caution's condition, where it is that a value is above or below a number.</summary>
    private static Node? ThresholdOf(Plan plan, Caution caution) =>
        plan.Nodes[caution.Condition] is { Op: Op.Less or Op.Greater } test && plan.Nodes[test.B].Op == Op.Number ? test : null;

    /// <summary>A value is seldom past a caution's threshold, so a branch costs less there than a flag does.</summary>
    private string WriteCautions(Plan plan, Case @case, ScalarFormulas formulas)
    {
        var others = @case.Cautions.Where(caution => ThresholdOf(plan, caution) is null)
            .Select(caution => Raised(formulas[caution.Condition].Value.Text, plan.Notes[caution.Note].Name));
        var cautions = formulas.Declare("cautions", string.Join(" | ", others.DefaultIfEmpty("Caution.None")));
        foreach (var caution in @case.Cautions)
        {
            if (ThresholdOf(plan, caution) is not { } test)
                continue;
            var (value, isAbove) = (formulas.Variable(test.A), test.Op == Op.Greater);
            code.Line($"if ({value} {(isAbove ? ">" : "<")} {Spell.Edge(plan.Nodes[test.B].Number, isAbove)} && Scalar.IsKnown({value}))")
                .Line($"    {cautions} |= {Flag(plan.Notes[caution.Note].Name)};");
        }
        return cautions;
    }

    private string Flag(string caution) => "Caution." + shape.Cautions.First(known => known.Note.Name == caution).Member;

    private string Raised(string condition, string caution) => $"({condition} ? {Flag(caution)} : Caution.None)";

    private string Result(string score, string zone, string status, IEnumerable<string> cautions, IEnumerable<string> outputs)
    {
        string[] raised = shape.Cautions.Count == 0 ? [] : [string.Join(" | ", cautions.DefaultIfEmpty("Caution.None"))];
        string[] variant = shape.HasVariants ? ["(int)variant"] : [];
        return $"new({string.Join(", ", [score, zone, status, .. raised, .. variant, .. outputs])})";
    }

    private string NoResult(string status, IEnumerable<string> cautions) =>
        Result("double.NaN", "Zone.None", status, cautions, shape.Outputs.Select(_ => "double.NaN"));

    private void WriteInterpreted()
    {
        var zones = shape.Plan.Zones.Select((zone, index) => $"{Spell.String(zone.Name)} => Zone.{shape.Zones[index]}, ");
        var cautions = shape.Cautions.Select(caution =>
            Raised($"verdict.HasCaution({Spell.String(caution.Note.Name)})", caution.Note.Name));
        var outputs = shape.Outputs.Select(output => $"verdict.Outputs[{Spell.String(output.Info.Name)}] ?? double.NaN");
        code.Line("// A series has any number of years, so it is interpreted.")
            .Line("var verdict = ModelExtensions.Evaluate(Model, statement, strict);")
            .Lines(shape.HasVariants ? [$"var variant = Model.CodeOf({Spell.Number(shape.Plan.VariantCategory)}, verdict.Variant);"] : [])
            .Line($"var zone = verdict.Zone?.Name switch {{ {string.Concat(zones)}_ => Zone.None }};")
            .Line($"return {Result("verdict.Score ?? double.NaN", "zone", "verdict.Status", cautions, outputs)};");
    }

    private void WriteToStatement()
    {
        var years = shape.EarlierInputs.Select(earlier => earlier.YearsBack).DefaultIfEmpty(0).Max();
        code.Line("Statement? earlier = null;");
        for (var year = years; year > 0; year--)
        {
            var items = shape.EarlierInputs.Where(earlier => earlier.YearsBack == year);
            code.Block($"if {HasYear(year)}", () => WriteYear("earlier", items.Select(item => (item.Input, item.Property))));
        }
        code.Line("Statement statement;");
        WriteYear(
            "statement",
            shape.Inputs.Select((property, input) => (input, property))
                .Where(own => shape.Plan.Inputs[own.input].Role != InputRole.Fallback));
        code.Line("return statement;");
    }

    private void WriteYear(string variable, IEnumerable<(int Input, string Property)> items)
    {
        code.Line($"{variable} = new() {{ Previous = earlier }};");
        code.Lines(items.Select(item =>
            $"{variable}[{Spell.String(shape.Plan.Inputs[item.Input].Name)}] = {Figure(item.Input, item.Property)};"));
        foreach (var category in shape.Categories)
        {
            var arms = category.Info.Values.Zip(
                category.Members, (value, member) => $"\n    {category.Alias}.{member} => {Spell.String(value.Name)},");
            var unknown = $"\n    {category.Alias}.Unknown => null,";
            var name = $"input.{category.Property} switch\n{{{unknown}{string.Concat(arms)}\n    _ => \"?\",\n}}";
            code.Line($"{variable}.SetCategory({Spell.String(category.Info.Name)}, {name});");
        }
    }
}

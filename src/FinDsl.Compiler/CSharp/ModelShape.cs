using FinDsl.Compiler.Lowering;
using FinDsl.Plans;

namespace FinDsl.Compiler.CSharp;

/// <summary>The C# names of a model's types and members.</summary>
internal sealed class ModelShape
{
    private static readonly string[] ObjectMembers =
        ["Equals", "GetHashCode", "GetType", "ToString", "ReferenceEquals", "MemberwiseClone", "Finalize"];

    private static readonly string[] ClassMembers =
    [
        .. ObjectMembers,
        "Input", "Columns", "Result", "Zone", "Caution", "Model", "Evaluate", "EvaluateStatement", "EvaluateBatch", "Explain",
    ];

    public ModelShape(ModelInfo info, CSharpOptions options)
    {
        Info = info;
        Namespace = Spell.Namespace(options.Namespace);
        Name = ClassName(info.Id, options);
        Typed = new(Plan, input => input.Role != InputRole.Fallback);
        Untyped = new(Plan, _ => true);

        // Inputs come first, so that what the score needs keeps its plain name whatever else is added.
        var properties = new NameScope([.. ObjectMembers, "Input", "Columns", "Panel"]);
        var inputs = Plan.Inputs.OrderByDescending(input => input.Role)
            .ToDictionary(input => input, input => properties.Take(Spell.Pascal(input.Name)));
        Inputs = [.. Plan.Inputs.Select(input => inputs[input])];
        var types = new NameScope([.. ClassMembers, Name]);
        Categories = [.. Plan.Categories.Select(category => new CategoryShape(
            category,
            properties.Take(Spell.Pascal(category.Name)),
            types.Take(Spell.Pascal(category.Name)),
            Members("Unknown", category.Values.Select(value => value.Name))))];

        // It comes after all the names that released code may have, and a struct cannot share its name with a member.
        DecimalInput = types.Take(properties.Take(nameof(DecimalInput)));

        var reached = Typed.Plan.Reach(Typed.Plan.Cases.SelectMany(@case => @case.Roots));
        EarlierInputs = [.. Typed.Plan.Nodes.Select((node, index) => (node, index, Year: Typed.YearsBack[index]))
            .Where(at => reached[at.index] && at.node is { Op: Op.Input, Ref: >= 0 } && at.Year > 0)
            .Select(at => new EarlierInput(
                at.node.Ref, at.Year, properties.Take(YearPrefix(at.Year) + Spell.Pascal(Plan.Inputs[at.node.Ref].Name))))];

        Zones = Members("None", Plan.Zones.Select(zone => zone.Name));
        Cautions = [.. Plan.Cautions.Zip(Members("None", Plan.Cautions.Select(note => note.Name)), (note, member) => (note, member))];

        var results = new NameScope([.. ObjectMembers, "Result", "Score", "Zone", "Signal", "Status", "Cautions", "Verdict"]);
        var parameters =
            new NameScope("columns", "score", "scores", "zone", "zones", "status", "statuses", "cautions", "strict", "variant");
        Outputs = [.. Plan.Outputs.Select(output =>
            new OutputShape(output, results.Take(Spell.Pascal(output.Name)), parameters.Take(Spell.Camel(output.Name))))];
    }

    public ModelInfo Info { get; }

    public Plan Plan => Info.Plan;

    public string Namespace { get; }

    public string Name { get; }

    public string FullName => Qualified(Namespace, Name);

    public string DecimalInput { get; }

    /// <summary>The plan as <c>Input</c> feeds it.</summary>
    public SingleCompany Typed { get; }

    /// <summary>The plan as a <c>Statement</c> feeds it.</summary>
    public SingleCompany Untyped { get; }

    /// <summary>The property for each of the plan's inputs.</summary>
    public IReadOnlyList<string> Inputs { get; }

    public IReadOnlyList<EarlierInput> EarlierInputs { get; }

    public IReadOnlyList<CategoryShape> Categories { get; }

    public IReadOnlyList<string> Zones { get; }

    public IReadOnlyList<(Note Note, string Member)> Cautions { get; }

    public IReadOnlyList<OutputShape> Outputs { get; }

    public bool HasVariants => Plan.VariantCategory >= 0;

    public bool ReadsOtherRows => Info.UsesOtherPeriods || Info.UsesPeers;

    /// <summary>A category's code, 0 for unknown, as the member of its enum.</summary>
    public string CodeOf(int category, int code) =>
        $"(long){Categories[category].Alias}.{(code == 0 ? "Unknown" : Categories[category].Members[code - 1])}";

    public string ZoneOf(Band band) => "Zone." + Zones[(int)band.Value - 1];

    /// <summary>The member of the first category value that a variant is for.</summary>
    public string NameOf(Case variant) => Categories[Plan.VariantCategory].Members[variant.Codes[0] - 1];

    /// <summary>The category values that a variant is for, as a list in words.</summary>
    public string ValuesOf(Case variant) =>
        string.Join(", ", variant.Codes.Select(code => Plan.Categories[Plan.VariantCategory].Values[code - 1].Name));

    /// <summary>A class may not share its name with a member, nor hide the namespaces that other generated code needs.</summary>
    public static string ClassName(string id, CSharpOptions options)
    {
        var name = Spell.Pascal(id);
        var isTaken = ClassMembers.Contains(name) || name is "System" or "Microsoft" or "FinDsl" or "Program" || name == options.Registry;
        return isTaken ? name + "Model" : name;
    }

    public static string Qualified(string space, string name) => $"global::{space}{(space.Length == 0 ? "" : ".")}{name}";

    public static string YearPrefix(int yearsBack) => string.Concat(Enumerable.Repeat("Previous", yearsBack));

    private static List<string> Members(string zero, IEnumerable<string> names)
    {
        var scope = new NameScope(zero);
        return [.. names.Select(name => scope.Take(Spell.Pascal(name)))];
    }
}

internal sealed record EarlierInput(int Input, int YearsBack, string Property);

/// <param name="Info">The output.</param>
/// <param name="Property">Its name in <c>Result</c>.</param>
/// <param name="Parameter">The name of its span in the batch.</param>
internal sealed record OutputShape(OutputInfo Info, string Property, string Parameter)
{
    public string Field => $"_{Parameter.TrimStart('@')}";
}

internal sealed record CategoryShape(CategoryInfo Info, string Property, string Type, IReadOnlyList<string> Members)
{
    /// <summary>The enum's name in the evaluator, where its own could be that of a class that the code calls.</summary>
    public string Alias => Type + "Code";
}

/// <param name="Namespace">Where the generated types go.</param>
/// <param name="Registry">The name of the class that lists them.</param>
internal sealed record CSharpOptions(string Namespace, string Registry);

using FinDsl.Plans;

namespace FinDsl.Compiler.CSharp;

/// <summary>Writes the structs in which developers give a model its figures.</summary>
internal sealed class InputApi(ModelShape shape, CodeWriter code)
{
    private Plan Plan => shape.Plan;

    public void Write()
    {
        var onAnswers = Plan.Inputs.Any(input => input.IsYesNo) ? " Yes is 1, and no is 0." : "";
        code.Summary("One company's figures. Null is unknown, never zero.")
            .Block("public readonly struct Input", () => WriteAll(OfOneCompany("double?"))).Line();
        code.Summary("An Input whose figures are decimal. It converts to one, since models compute in double.")
            .Block($"public readonly struct {shape.DecimalInput}", WriteDecimalMembers).Line();
        code.Summary("Many companies' figures. NaN is unknown, and so is a column left out." + onAnswers)
            .Block("public readonly ref struct Columns", () => WriteAll(OfColumns())).Line();
    }

    private static string Describe(InputInfo input, string when = "") =>
        $"{input.Label}{when} ({input.Name}){(input.IsMoney ? ", in złoty" : "")}.";

    private void WriteDecimalMembers()
    {
        var properties = OfOneCompany("decimal?").ToList();
        WriteAll(properties);
        var copies = properties.Select(property =>
            $"{property.Name} = {(property.Type == "decimal?" ? "(double?)" : "")}input.{property.Name},");
        code.Summary("The same figures as double.")
            .Block($"public static implicit operator Input({shape.DecimalInput} input) => new()", () => code.Lines(copies), ";");
    }

    private IEnumerable<Property> OfOneCompany(string number)
    {
        string TypeOf(InputInfo input) => input.IsYesNo ? "bool?" : number;
        foreach (var property in OfInputs(TypeOf, input => input.Role != InputRole.Fallback))
            yield return property;
        foreach (var earlier in shape.EarlierInputs)
        {
            var when = earlier.YearsBack == 1 ? ", a year earlier" : $", {Spell.Number(earlier.YearsBack)} years earlier";
            yield return new(Describe(Plan.Inputs[earlier.Input], when), TypeOf(Plan.Inputs[earlier.Input]), earlier.Property);
        }
        foreach (var category in shape.Categories)
            yield return new($"The company's {category.Info.Name}.", category.Type, category.Property);
    }

    private IEnumerable<Property> OfColumns()
    {
        foreach (var property in OfInputs(_ => "global::System.ReadOnlySpan<double>", _ => true))
            yield return property;
        foreach (var category in shape.Categories)
            yield return new($"Each row's {category.Info.Name}.", $"global::System.ReadOnlySpan<{category.Type}>", category.Property);
        if (shape.ReadsOtherRows)
        {
            yield return new(
                "Which rows are earlier years and peers. Without it, each row is a company on its own.", "global::FinDsl.Panel?", "Panel");
        }
    }

    private IEnumerable<Property> OfInputs(Func<InputInfo, string> typeOf, Func<InputInfo, bool> isListed) =>
        from own in Plan.Inputs.Zip(shape.Inputs, (input, name) => (Input: input, Name: name))
        where isListed(own.Input)
        orderby own.Input.Role descending
        select new Property(Describe(own.Input), typeOf(own.Input), own.Name, own.Input.Role == InputRole.Required);

    private void WriteAll(IEnumerable<Property> properties)
    {
        foreach (var (summary, type, name, isRequired) in properties)
            code.Summary(summary).Line($"public {(isRequired ? "required " : "")}{type} {name} {{ get; init; }}").Line();
    }

    private sealed record Property(string Summary, string Type, string Name, bool IsRequired = false);
}

using FinDsl.Compiler;
using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Analysis.Sheets;

/// <summary>All that a reader needs to work a model out by hand, with inheritance and variants resolved.</summary>
internal sealed class ModelSheet
{
    private readonly IReadOnlyList<ModelSyntax> _line;
    private readonly List<Symbol> _outer = [];

    private ModelSheet(CompiledModel model)
    {
        var bound = model.Bound!;
        (_line, Info) = (model.Lineage.Models, model.Info!);
        FittedOn = Labels(bound.Sectors, Info.FittedOn);

        foreach (var member in bound.Cases.SelectMany(@case => @case.Members))
            FindOuter(member);

        var shared = bound.Cases[0].Members.Select(member => member.Syntax).ToList();
        bool IsOwn(Member member) => !shared.Exists(one => one.At == member.At);
        var variants = bound.Cases.Skip(1)
            .Select(variant => (variant.Values, Members: variant.Members.Select(member => member.Syntax).Where(IsOwn).ToList()))
            .ToList();
        var outer = _outer.ConvertAll(symbol => symbol.Syntax);
        var inputs = shared.Concat(variants.SelectMany(variant => variant.Members)).Concat(outer).OfType<InputSyntax>();

        Base = RulesOf(shared);
        Variants = variants.ConvertAll(variant =>
            new SheetVariant(Labels(bound.VariantCategory, variant.Values), RulesOf(variant.Members)));
        SharedFormulas = RulesOf(outer).Formulas;
        Inputs = [.. inputs.DistinctBy(input => input.At).Select(Describe)];
    }

    public ModelInfo Info { get; }

    public string? Parent => _line[^1].Parent?.Text;

    public IReadOnlyList<LocalText> FittedOn { get; }

    /// <summary>False for a model that applies only to the companies of its variants.</summary>
    public bool BaseApplies => Info.Plan.BaseApplies;

    public SheetRules Base { get; }

    public IReadOnlyList<SheetVariant> Variants { get; }

    /// <summary>The top-level values and functions that the formulas name. An input's own fallbacks are not followed.</summary>
    public IReadOnlyList<SheetFormula> SharedFormulas { get; }

    /// <summary>The model's own inputs, then the top-level ones that its formulas name.</summary>
    public IReadOnlyList<SheetInput> Inputs { get; }

    /// <summary>The sheet of a model in these files, or else in the library; null where neither has it.</summary>
    public static ModelSheet? Find(string id, Compilation? own = null)
    {
        var model = own?.Compiled.FirstOrDefault(compiled => compiled.Info?.Id == id)
            ?? (StandardLibrary.FindModel(id) is { } library ? FinCompiler.Compile(library.At.Source).Compiled[0] : null);
        return model is null ? null : new(model);
    }

    private static List<LocalText> Labels(CategorySyntax? category, IEnumerable<string> values) =>
        [.. values.Select(name => category?.Values.FirstOrDefault(value => value.Name.Text == name)?.Label ?? LocalText.Verbatim(name))];

    private static IEnumerable<Expression?> FormulasOf(Member member) => member switch
    {
        ValueSyntax value => [value.Formula],
        FunctionSyntax function => [function.Body],
        CautionSyntax caution => [caution.Condition],
        InputSyntax input => [input.Derive, input.Estimate],
        _ => [],
    };

    private static IEnumerable<(NameGroup Group, string Name)> NamesIn(Expression? formula) => formula switch
    {
        NameSyntax name => [(NameGroup.Value, name.Name.Text)],
        CallSyntax call => [(NameGroup.Function, call.Function.Text), .. call.Parts().SelectMany(NamesIn)],
        _ => formula?.Parts().SelectMany(NamesIn) ?? [],
    };

    private static SheetInput Describe(InputSyntax input) =>
        new(input.Name.Text, input.Label, input.Range?.At.OneLine(), input.Derive?.At.OneLine(), input.Estimate?.At.OneLine());

    private static SheetZone Describe(RangeSyntax range, ZoneSyntax zone) =>
        new(range.At.OneLine(), zone.Name.Text, zone.Signal, zone.Label);

    private SheetRules RulesOf(List<Member> members) => new(
        [.. members.OrderBy(member => member.Group == NameGroup.Outcome).Select(DescribeFormula).OfType<SheetFormula>()],
        members.OfType<ZonesSyntax>().Select(Describe).FirstOrDefault(),
        [.. members.OfType<CautionSyntax>().Select(caution => new SheetCaution(caution.Condition.At.OneLine(), caution.Text))]);

    private SheetFormula? DescribeFormula(Member member)
    {
        static string Head(FunctionSyntax function) =>
            $"{function.Name.Text}({string.Join(", ", function.Parameters.Select(name => name.Text))})";
        return member switch
        {
            ValueSyntax { Formula: { } formula } value => new(FormulaLines.Of(value.Name.Text, formula), value.Label, AncestorWith(member)),
            FunctionSyntax function => new(FormulaLines.Of(Head(function), function.Body), null, AncestorWith(member)),
            _ => null,
        };
    }

    private SheetZones Describe(ZonesSyntax zones) => new(
        [.. zones.Bands.Rows.Select(row => Describe(row.Range, row.Result))],
        zones.Bands.Step?.At.Text,
        AncestorWith(zones));

    private string? AncestorWith(Member member) => _line.SkipLast(1)
        .FirstOrDefault(model => model.At.Source == member.At.Source && model.At.Start <= member.At.Start && member.At.End <= model.At.End)
        ?.Name.Text;

    private void FindOuter(Symbol member)
    {
        var waiting = new Queue<Symbol>([member]);
        while (waiting.TryDequeue(out var symbol))
        {
            var parameters = (symbol.Syntax as FunctionSyntax)?.Parameters.Select(parameter => (NameGroup.Value, parameter.Text)) ?? [];
            foreach (var (group, name) in FormulasOf(symbol.Syntax).SelectMany(NamesIn).Except(parameters))
            {
                if (symbol.Surroundings.Find(group, name) is not { Surroundings.Model: null } outer || _outer.Contains(outer))
                    continue;
                _outer.Add(outer);
                if (outer.Syntax is not InputSyntax)
                    waiting.Enqueue(outer);
            }
        }
    }
}

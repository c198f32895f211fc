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
        foreach (var output in bound.Cases.SelectMany(@case => bound.Outputs.Select(@case.Find)).OfType<Symbol>().Where(AddOuter))
            FindOuter(output);

        var shared = bound.Cases[0].Members.Select(member => member.Syntax).ToList();
        bool IsOwn(Member member) => !shared.Exists(one => one.At == member.At);
        var variants = bound.Cases.Skip(1)
            .Select(variant => (variant.Values, Members: variant.Members.Select(member => member.Syntax).Where(IsOwn).ToList()))
            .ToList();
        var outer = _outer.ConvertAll(symbol => symbol.Syntax);
        var all = shared.Concat(variants.SelectMany(variant => variant.Members)).Concat(outer).DistinctBy(member => member.At).ToList();
        var categories = all.Append(bound.VariantCategory).OfType<CategorySyntax>().DistinctBy(category => category.Name.Text);

        Base = RulesOf(shared);
        Variants = variants.ConvertAll(variant =>
            new SheetVariant(Labels(bound.VariantCategory, variant.Values), RulesOf(variant.Members)));
        SharedFormulas = FormulasOf(outer);
        Inputs = [.. all.OfType<InputSyntax>().Select(Describe)];
        Categories = [.. categories.Where(category => category.Name.Text != CategoryInfo.Sector).Select(Describe)];
        References = ReferencesOf(all, bound.Cases[0].Context.Others);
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

    /// <summary>The categories that the model asks about, but for the sector.</summary>
    public IReadOnlyList<SheetCategory> Categories { get; }

    public IReadOnlyList<SheetReference> References { get; }

    /// <summary>The sheet of a model in these files, or else in the library; null where neither has it.</summary>
    public static ModelSheet? Find(string id, Compilation? own = null)
    {
        var model = own?.Compiled.FirstOrDefault(compiled => compiled.Info?.Id == id)
            ?? (StandardLibrary.FindModel(id) is { } library ? FinCompiler.Compile(library.At.Source).Compiled[0] : null);
        return model is null ? null : new(model);
    }

    private static List<LocalText> Labels(CategorySyntax? category, IEnumerable<string> values) =>
        [.. values.Select(name => category?.Values.FirstOrDefault(value => value.Name.Text == name)?.Label ?? LocalText.Verbatim(name))];

    private static List<SheetReference> ReferencesOf(List<Member> members, OtherModels others) =>
    [
        .. from name in members.SelectMany(member => member.Formulas).OfType<Expression>().SelectMany(formula => formula.Names())
           let other = name.IsQualified ? others.Find(name) : null
           where other is not null
           group name.Text by other into names
           select new SheetReference(names.Key.Bound.Header.Id, names.Key.Bound.Header.Title, [.. names.Distinct()]),
    ];

    private static IEnumerable<(NameGroup Group, string Name)> NamesIn(Expression? formula) => formula switch
    {
        NameSyntax name => [(NameGroup.Value, name.Name.Text)],
        IsSyntax test => [(NameGroup.Value, test.Category.Text)],
        AnswerTableSyntax table => [(NameGroup.Value, table.Category.Text), .. table.Parts().SelectMany(NamesIn)],
        CallSyntax call => [(NameGroup.Function, call.Function.Text), .. call.Parts().SelectMany(NamesIn)],
        _ => formula?.Parts().SelectMany(NamesIn) ?? [],
    };

    private static SheetInput Describe(InputSyntax input) =>
        new(input.Name.Text, input.Label, input.Range?.At.OneLine(), input.Derive?.At.OneLine(), input.Estimate?.At.OneLine())
        {
            IsYesNo = input.Unit == InputUnit.YesNo,
        };

    private static SheetCategory Describe(CategorySyntax category) =>
        new(category.Name.Text, [.. category.Values.Select(value => (value.Name.Text, value.Label))]);

    private static bool IsCondition(Member member) => member is ValueSyntax { Kind: StepKind.Condition };

    private static SheetZone Describe(RangeSyntax range, ZoneSyntax zone) =>
        new(range.At.OneLine(), zone.Name.Text, zone.Signal, zone.Label);

    private SheetRules RulesOf(List<Member> members) => new(
        FormulasOf(members.Where(member => !IsCondition(member)).OrderBy(StageOf)),
        FormulasOf(members.Where(IsCondition)),
        members.OfType<ZonesSyntax>().Select(Describe).FirstOrDefault(),
        [.. members.OfType<CapSyntax>().Select(Describe)],
        [.. members.OfType<CautionSyntax>().Select(caution => new SheetCaution(caution.Condition.At.OneLine(), caution.Text))]);

    /// <summary>The score comes after its parts, and before the outputs that follow from it or from the zone.</summary>
    private int StageOf(Member member)
    {
        var readsResult = member.Formulas.OfType<Expression>().SelectMany(formula => formula.Names())
            .Any(name => name.Text is "score" or "zone");
        return member.Group == NameGroup.Outcome ? 1 : readsResult && Info.Outputs.Count > 0 ? 2 : 0;
    }

    private List<SheetFormula> FormulasOf(IEnumerable<Member> members) => [.. members.Select(DescribeFormula).OfType<SheetFormula>()];

    private SheetCap Describe(CapSyntax cap) =>
        new(cap.Name.Text, cap.Zone.Text, cap.Condition.At.OneLine(), cap.Wording.Text, AncestorWith(cap));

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
            foreach (var (group, name) in symbol.Syntax.Formulas.SelectMany(NamesIn).Except(parameters))
            {
                if (symbol.Surroundings.Find(group, name) is { } outer && AddOuter(outer))
                    waiting.Enqueue(outer);
            }
        }
    }

    /// <summary>Keeps a top-level member, and says whether the names in its formula are yet to be followed.</summary>
    private bool AddOuter(Symbol symbol)
    {
        if (symbol.Surroundings.Model is not null || _outer.Contains(symbol))
            return false;
        _outer.Add(symbol);
        return symbol.Syntax is not InputSyntax;
    }
}

using FinDsl.Compiler;
using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Analysis.Sheets;

/// <summary>A member of a model, with the ancestor that it comes from, if any.</summary>
internal sealed record SheetMember(Member Syntax, string? InheritedFrom);

/// <summary>The members that the companies of a variant have in place of, or beside, the base ones.</summary>
internal sealed record SheetVariant(IReadOnlyList<LocalText> Values, IReadOnlyList<SheetMember> Members);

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

        var shared = bound.Cases[0].Members.Select(member => member.Syntax).ToList();
        Members = shared.ConvertAll(Trace);
        Variants =
        [
            .. bound.Cases.Skip(1).Select(variant => new SheetVariant(
                Labels(bound.VariantCategory, variant.Values),
                [.. variant.Members.Select(member => member.Syntax).Where(own => !shared.Exists(one => one.At == own.At)).Select(Trace)])),
        ];
        foreach (var member in bound.Cases.SelectMany(@case => @case.Members))
            FindOuter(member);
    }

    public ModelInfo Info { get; }

    public string? Parent => _line[^1].Parent?.Text;

    public IReadOnlyList<LocalText> FittedOn { get; }

    public IReadOnlyList<SheetMember> Members { get; }

    public IReadOnlyList<SheetVariant> Variants { get; }

    /// <summary>The top-level values, functions and inputs that the formulas name. An input's own fallbacks are not followed.</summary>
    public IEnumerable<Member> Outer => _outer.Select(symbol => symbol.Syntax);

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

    private SheetMember Trace(Member member) => new(
        member,
        _line.SkipLast(1).FirstOrDefault(model => model.At.Source == member.At.Source
            && model.At.Start <= member.At.Start && member.At.End <= model.At.End)?.Name.Text);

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

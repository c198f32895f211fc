using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.Compiler.Lowering;

/// <summary>Lowers the top level to the plan that <see cref="Vocabulary"/> reads.</summary>
internal static class VocabularyLowerer
{
    public static ModelInfo Lower(TopLevel topLevel)
    {
        var plan = new PlanBuilder { KeepsAliases = true };
        var lowerer = new Lowerer(plan, scalesSums: true);
        var symbols = topLevel.Scope.Visible.Where(symbol => !symbol.Facts.IsBroken).ToList();
        foreach (var symbol in symbols)
        {
            if (symbol.Syntax is InputSyntax input)
                plan.Input(Describe(symbol, input));
            else if (symbol.Syntax is CategorySyntax category)
                plan.Category(category);
        }

        var below = Zone(plan, "below", "poniżej normy");
        var within = Zone(plan, "within", "w normie");
        var above = Zone(plan, "above", "powyżej normy");
        var cautions = symbols.Where(symbol => symbol.Syntax is CautionSyntax)
            .Select(caution => CautionLowerer.Lower(caution, lowerer).In(plan));
        List<Case> cases = [new([], plan.Number(0), -1, [.. cautions])];
        foreach (var symbol in symbols)
        {
            if (symbol.Syntax is not ValueSyntax { Kind: StepKind.Ratio, Norm: var norm })
                continue;
            var value = lowerer.Lower(symbol);
            var zone = norm is null ? -1 : plan.Table(value, norm.At, [.. Bands(norm, below, within, above)]);
            cases.Add(new([], value, zone, [.. OverNegativeEquity(plan, value)]));
        }
        var header = ModelHeader.Bare("vocabulary", LocalText.Verbatim("vocabulary"));
        return new(header, plan.Build(cases, -1, true, [], _ => InputRole.Optional));
    }

    /// <summary>A loss over negative equity reads as a return, and debt over it as none, so such a ratio comes with a caution.</summary>
    private static IEnumerable<Caution> OverNegativeEquity(PlanBuilder plan, int ratio)
    {
        if (plan.Nodes[plan.Nodes[ratio].A] is { Op: Op.Divide, B: var divisor } && plan.NameOf(divisor) is "equity" or "avg(equity)")
            yield return new(plan.Note(Reasons.NegativeEquity), plan.Add(Op.Less, divisor, plan.Number(0)));
    }

    private static InputInfo Describe(Symbol symbol, InputSyntax input) =>
        new(symbol.Name, symbol.Label, input.IsMoney, input.Aliases, InputRole.Optional) { IsYesNo = input.Unit == InputUnit.YesNo };

    private static int Zone(PlanBuilder plan, string name, string polish) =>
        plan.Zone(new(name, Signal.None, new($"{name} the norm", polish)));

    /// <summary>The text of every band is the norm itself, which is what a reader wants to see beside the verdict.</summary>
    private static IEnumerable<Band> Bands(RangeSyntax norm, int below, int within, int above)
    {
        var text = norm.At.OneLine();
        if (norm.Low is { } low)
            yield return new(low.ToDouble(), !norm.IncludesLow, below, text);
        if (norm.High is { } high)
            yield return new(high.ToDouble(), norm.IncludesHigh, within, text);
        yield return new(double.MaxValue, true, norm.High is null ? within : above, text);
    }
}

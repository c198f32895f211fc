using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.Compiler.Lowering;

/// <summary>Lowers a whole model: its cases, each with its score, zones, caps, outputs and cautions.</summary>
internal sealed class ModelLowerer(BoundModel model, Lowerer lowerer)
{
    private readonly PlanBuilder _plan = lowerer.Plan;

    /// <param name="topLevel">The user's. A library model also knows the values of their category that shadows one which it reads.</param>
    public ModelInfo Lower(Scope? topLevel = null)
    {
        var cases = model.Cases.Select(LowerCase).ToList();
        var roles = FindRoles(cases);
        var category = model.VariantCategory is null ? -1 : _plan.Category(model.VariantCategory);
        foreach (var name in _plan.CategoryNames.ToList())
        {
            if (topLevel?.Find(NameGroup.Value, name)?.Syntax is CategorySyntax shadowing)
                _plan.Category(shadowing);
        }
        InputRole RoleOf(int input) => roles.TryGetValue(input, out var role) ? role : InputRole.Fallback;
        return new(model.Header, _plan.Build(cases, category, model.Cases[0].CanScore, model.Outputs, RoleOf));
    }

    private Case LowerCase(BoundCase @case)
    {
        if (!@case.CanScore)
        {
            var none = _plan.Unknown(Reasons.MissingCategory(model.VariantCategory!.Name.Text));
            return new([], none, -1, []) { Outputs = [.. model.Outputs.Select(_ => none)] };
        }

        var score = lowerer.Lower(@case.Score!);
        var capping = lowerer.Cap(@case);
        var decided = capping.Score;
        var values = model.Outputs.Select(output => LowerOutput(@case, output)).ToList();
        var finalScore = values.Aggregate(decided, capping.RestingOn);
        var cautions = CautionLowerer.Lower(model, @case, [decided, .. values], lowerer);
        var codes = @case.Values.Select(value => _plan.Code(model.VariantCategory!, value));
        return new([.. codes], score, capping.OwnZone, [.. cautions.Select(caution => caution.In(_plan))])
        {
            FinalScore = finalScore,
            FinalZone = capping.FinalZone,
            Caps = [.. capping.Caps()],
            Outputs = [.. values.Select(value => _plan.Add(Op.If, _plan.Add(Op.Known, decided), value, decided))],
        };
    }

    private int LowerOutput(BoundCase @case, OutputInfo output) =>
        @case.Find(output) is { } value ? lowerer.Lower(value) : _plan.Unknown(Reasons.NotForThisCompany(output.Name));

    /// <summary>The strongest reason for reading each input. A reason weakens on its way through an input's fallbacks.</summary>
    private Dictionary<int, InputRole> FindRoles(List<Case> cases)
    {
        static InputRole Stronger(InputRole a, InputRole b) => a > b ? a : b;
        var ofNode = new InputRole[_plan.Nodes.Count];
        foreach (var caution in cases.SelectMany(@case => @case.Cautions))
            ofNode[caution.Condition] = InputRole.Optional;
        foreach (var result in cases.SelectMany(@case => @case.Results))
            ofNode[result] = InputRole.Required;

        var ofInput = new Dictionary<int, InputRole>();
        for (var index = ofNode.Length - 1; index >= 0; index--)
        {
            var (node, role) = (_plan.Nodes[index], ofNode[index]);
            if (lowerer.Inputs.TryGetValue(index, out var input))
            {
                var isBenchmark = input.Symbol.SectorFigureOf is not null;
                ofInput[input.Input] = Stronger(
                    isBenchmark ? InputRole.Benchmark : role, ofInput.TryGetValue(input.Input, out var earlier) ? earlier : default);
                if (!isBenchmark && role != InputRole.Fallback)
                    role = input.Symbol.Surroundings.Model is null ? InputRole.Fallback : InputRole.Optional;
            }
            for (var position = 0; position < node.OperandCount; position++)
                ofNode[node.Operand(position)] = Stronger(ofNode[node.Operand(position)], role);
        }
        return ofInput;
    }
}

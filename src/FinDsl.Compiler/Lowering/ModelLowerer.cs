using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.Compiler.Lowering;

/// <summary>Lowers a whole model: its cases, zones and cautions.</summary>
internal sealed class ModelLowerer(BoundModel model, Lowerer lowerer)
{
    private readonly PlanBuilder _plan = lowerer.Plan;

    public static ModelInfo Lower(BoundModel model) => new ModelLowerer(model, new(new())).Lower();

    public static Caution LowerCaution(Symbol caution, Lowerer lowerer) => new(
        lowerer.Plan.Note(new(NoteKind.Caution, caution.Name, ((CautionSyntax)caution.Syntax).Text)),
        lowerer.Condition(caution.Formula!));

    public ModelInfo Lower()
    {
        var cases = model.Cases.Select(LowerCase).ToList();
        var roles = FindRoles(cases);
        var category = model.VariantCategory is null ? -1 : _plan.Category(model.VariantCategory);
        InputRole RoleOf(int input) => roles.TryGetValue(input, out var role) ? role : InputRole.Fallback;
        return new(model.Header, _plan.Build(cases, category, model.Cases[0].CanScore, RoleOf));
    }

    private Case LowerCase(BoundCase @case)
    {
        if (!@case.CanScore)
            return new([], _plan.Unknown(Reasons.MissingCategory(model.VariantCategory!.Name.Text)), -1, []);

        var score = lowerer.Lower(@case.Score!);
        var zone = @case.Zones is { Syntax: ZonesSyntax zones, Bands: { } bands }
            ? _plan.Table(
                score, zones.At, [.. bands.Select(band => band with { Value = ZoneCode(zones.Bands.Rows[(int)band.Value].Result) })])
            : -1;
        var cautions = @case.Cautions.Select(caution => LowerCaution(caution, lowerer));
        return new(
            [.. @case.Values.Select(value => _plan.Code(model.VariantCategory!, value))], score, zone, [.. OutOfSector(), .. cautions]);
    }

    private int ZoneCode(ZoneSyntax zone) => _plan.Zone(new(zone.Name.Text, zone.Signal, zone.Label ?? LocalText.Verbatim(zone.Name.Text)));

    private IEnumerable<Caution> OutOfSector()
    {
        if (model.Sectors is not { } sectors)
            yield break;
        var fitted = model.Header.FittedOn.Select(sector => lowerer.Is(sectors, sector)).Aggregate((a, b) => _plan.Add(Op.Or, a, b));
        yield return new(_plan.Note(Reasons.OutOfSector(sectors, model.Header.FittedOn)), _plan.Add(Op.Not, fitted));
    }

    /// <summary>The strongest reason for reading each input. A reason weakens on its way through an input's fallbacks.</summary>
    private Dictionary<int, InputRole> FindRoles(List<Case> cases)
    {
        static InputRole Stronger(InputRole a, InputRole b) => a > b ? a : b;
        var ofNode = new InputRole[_plan.Nodes.Count];
        foreach (var caution in cases.SelectMany(@case => @case.Cautions))
            ofNode[caution.Condition] = InputRole.Optional;
        foreach (var @case in cases)
            ofNode[@case.Score] = InputRole.Required;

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

using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;
using FinDsl.Plans;

namespace FinDsl.Compiler.Lowering;

/// <summary>Spells out what a model reads of others in its own plan, with their variants as choices. No back end knows of them.</summary>
internal sealed class OtherModelLowerer(Lowerer lowerer)
{
    private static readonly Signal[] Signals = [Signal.Distress, Signal.Grey, Signal.Safe];

    private readonly PlanBuilder _plan = lowerer.Plan;
    private readonly Dictionary<(OtherModel Model, string Name), int> _read = [];
    private readonly Dictionary<OtherModel, List<RaisedCaution>> _cautions = [];

    /// <summary>The nodes that are another model's result or value, each with its model.</summary>
    public Dictionary<int, OtherModel> Sources { get; } = [];

    public int Read(BoundOther other) => Read(other.Model, other.Name);

    public int Is(BoundOther other, string value) => _plan.Add(
        Op.Equal, Read(other), _plan.Number(other.Name == OtherModel.Zone ? CodeOf(other.Model, value) : (int)Keywords.SignalNamed(value)));

    /// <summary>The cautions of a model's result, under their qualified names.</summary>
    public List<RaisedCaution> CautionsOf(OtherModel other)
    {
        if (_cautions.TryGetValue(other, out var known))
            return known;

        var model = other.Bound;
        var cautions =
            from @case in model.Cases
            where @case.CanScore
            from caution in CautionLowerer.Lower(model, @case, [Cap(other, @case).Score], lowerer)
            select new RaisedCaution(Reasons.Carried(caution.Note, model.Header), Within(model, @case, caution.Condition));

        // Models that share others can multiply cautions without end. Past the limit the reader is refused anyway.
        var byName = cautions.GroupBy(caution => caution.Note.Name).Take(Limits.Cautions + 1);
        return _cautions[other] = [.. byName.SelectMany(same => same.GroupBy(caution => caution.Note.Text)).Select(AsOne)];
    }

    private static int CodeOf(OtherModel model, string zone) => model.Bound.Cases[0].Context.CodeOf(zone);

    private static string Qualified(OtherModel model, string name) => model.Bound.Cases[0].Context.Qualify(name);

    private RaisedCaution AsOne(IEnumerable<RaisedCaution> same) => new(same.First().Note, _plan.Any(same.Select(one => one.Condition)));

    private int Read(OtherModel model, string name)
    {
        if (_read.TryGetValue((model, name), out var node))
            return node;

        _read[(model, name)] = node = name switch
        {
            OtherModel.Score => Given(model, Choose(model, name, @case => @case.CanScore ? Cap(model, @case).Score : null)),
            OtherModel.Zone => ReadZone(model),
            OtherModel.Signal => ReadSignal(model),
            _ => Choose(model, name, @case => OtherModel.Find(@case, name) is { Facts.Absent: null } value ? lowerer.Lower(value) : null),
        };

        // An input is the same figure, and the same node, whichever model names it.
        if (!model.Named(name).Exists(value => value.Syntax is InputSyntax))
            Sources[node] = model;
        return node;
    }

    private int ReadZone(OtherModel model)
    {
        // An example can give the score to a base that has zones and no score of its own.
        var isGiven = lowerer.Overridable.Overlaps(model.Named(OtherModel.Score));
        bool HasZone(BoundCase @case) =>
            @case.Zones is not null && (@case.CanScore || (isGiven && @case.Caps.All(cap => cap.Facts.Absent is null)));

        return Choose(model, OtherModel.Zone, @case => HasZone(@case) ? Cap(model, @case).NamedZone : null);
    }

    private int ReadSignal(OtherModel model)
    {
        var (zone, name, title) = (Read(model, OtherModel.Zone), Qualified(model, OtherModel.Signal), model.Bound.Header.Title);
        var signal = _plan.Unknown(Reasons.NotForThisCompany(name));
        foreach (var same in model.Zones.Where(other => other.Signal != Signal.None).GroupBy(other => other.Signal))
        {
            var tests = same.Select(other => _plan.Add(Op.Equal, zone, _plan.Number(CodeOf(model, other.Name.Text))));
            signal = _plan.Add(Op.If, _plan.Any(tests), _plan.Number((int)same.Key), signal);
        }
        var answers = Signals.Select(answer => Words.Signal(answer)!).Prepend(LocalText.Verbatim(""));
        var value = new ValueName(name, StepKind.Zone, new($"{title}, signal", $"{title}, sygnał"), false, null, null);
        return _plan.Named(value with { Answers = [.. answers] }, signal);
    }

    private int Given(OtherModel model, int score) => lowerer.UnlessGiven(model.Named(OtherModel.Score)[0], score);

    private Capping Cap(OtherModel model, BoundCase @case) =>
        @case.CanScore ? lowerer.Cap(@case) : new(lowerer, @case, Read(model, OtherModel.Score));

    /// <summary>The value of whichever case a company is in. A base that lacks it cannot serve one whose category is unknown.</summary>
    private int Choose(OtherModel other, string name, Func<BoundCase, int?> valueOf)
    {
        int None() => _plan.Unknown(Reasons.NotForThisCompany(Qualified(other, name)));
        var model = other.Bound;
        var ofBase = valueOf(model.Cases[0]);
        var chosen = ofBase ?? None();
        foreach (var variant in model.Cases.Skip(1))
        {
            var value = valueOf(variant) ?? None();
            var applies = IsFor(model, variant.Values);
            if (value != ofBase)
                chosen = _plan.Add(Op.If, ofBase is null ? applies : _plan.Surely(applies), value, chosen);
        }
        return chosen;
    }

    private int IsFor(BoundModel model, IEnumerable<string> values) =>
        _plan.Any(values.Select(value => lowerer.Is(model.VariantCategory!, value)));

    private int Within(BoundModel model, BoundCase @case, int condition)
    {
        if (model.Cases.Count == 1)
            return condition;
        var applies = @case.Values.Count > 0
            ? IsFor(model, @case.Values)
            : _plan.Add(Op.Not, _plan.Surely(IsFor(model, model.Cases.SelectMany(variant => variant.Values))));
        return _plan.Add(Op.And, applies, condition);
    }
}

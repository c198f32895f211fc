using FinDsl.CodeGeneration;
using FinDsl.Plans;

namespace FinDsl.Interpretation;

/// <summary>Scores one statement with no table, and allocates only the verdict. It gives what a table of that statement would.</summary>
internal sealed class LoneEvaluation
{
    [ThreadStatic]
    private static LoneEvaluation? _ofThread;

    private readonly LoneValues _values = new();
    private readonly LoneTracer _tracer;

    private LoneEvaluation() => _tracer = new(_values);

    /// <summary>Null for the rare statement or model that needs a table.</summary>
    public static Verdict? Try(ModelInfo model, Statement statement, bool strict)
    {
        var evaluation = _ofThread ??= new();
        try
        {
            return evaluation._values.Begin(model.Lone, statement, strict) ? evaluation.Evaluate(model) : null;
        }
        finally
        {
            evaluation._values.End();
        }
    }

    private Verdict Evaluate(ModelInfo model)
    {
        var plan = model.Plan;
        var code = plan.VariantCategory < 0 ? 0 : _values.CodeOf(plan.VariantCategory, 0);
        var index = code == 0 ? 0 : plan.CaseOf(code);
        double?[] outputs = plan.Outputs.Count == 0 ? [] : new double?[plan.Outputs.Count];
        if (index == 0 && code != 0 && !plan.BaseApplies)
            return new(model.Header, plan.Outputs, null, null, Status.NotApplicable, null, [], outputs);

        var @case = plan.Cases[index];
        var score = Value(@case.FinalScore);
        _tracer.Begin(model.Lone);
        _tracer.Explain(@case.FinalScore, 0);
        var status = score is null ? Status.NotComputable : _tracer.MetEstimate ? Status.Estimated : Status.Ok;
        var zone = score is null || @case.FinalZone < 0 ? null : plan.ZoneOf(_values.Of(@case.FinalZone, 0));
        for (var output = 0; output < outputs.Length; output++)
        {
            outputs[output] = Value(@case.Outputs[output]);
            _tracer.Explain(@case.Outputs[output], 0);
        }
        RaiseCapsAndCautions(@case);
        if (_values.PassedOver)
            FindPassedOver(@case);
        return new(model.Header, plan.Outputs, score, zone, status, plan.VariantOf(code), _tracer.Notes(), outputs);
    }

    private double? Value(int node) => _values.Of(node, 0) is var value && Scalar.IsKnown(value) ? value + 0.0 : null;

    // By position, since an enumerator would be allocated.
    private void RaiseCapsAndCautions(Case @case)
    {
        for (var cap = 0; cap < @case.Caps.Count; cap++)
        {
            if (_values.Of(@case.Caps[cap].Lowers, 0) == 1)
                _tracer.Raise(@case.Caps[cap].Note);
        }
        for (var caution = 0; caution < @case.Cautions.Count; caution++)
        {
            if (_values.Of(@case.Cautions[caution].Condition, 0) == 1)
                _tracer.Raise(@case.Cautions[caution].Note);
        }
    }

    private void FindPassedOver(Case @case)
    {
        _tracer.FindPassedOver(@case.FinalScore, 0);
        foreach (var output in @case.Outputs)
            _tracer.FindPassedOver(output, 0);
        foreach (var caution in @case.Cautions)
            _tracer.FindPassedOver(caution.Condition, 0);
    }
}

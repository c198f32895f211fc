namespace FinDsl.Analysis.Scoring;

/// <summary>What a result's notes tell of its model's caps.</summary>
internal static class ModelCaps
{
    public static bool HasCaps(this ModelInfo model) => model.Plan.Cases.Any(@case => @case.Caps.Count > 0);

    /// <summary>Of the caps that hold, those at the final zone. A milder one made no difference.</summary>
    public static IEnumerable<Note> DecidingCaps(this ModelInfo model, ZoneInfo? zone, IEnumerable<Note> notes)
    {
        var plan = model.Plan;
        var atZone = plan.Cases.SelectMany(@case => @case.Caps).Where(cap => plan.Zones[cap.Zone - 1] == zone);
        return notes.Intersect(atZone.Select(cap => plan.Notes[cap.Note]));
    }

    public static LocalText LabelOfCap(this ModelInfo model, Note capped)
    {
        var plan = model.Plan;
        var cap = plan.Cases.SelectMany(@case => @case.Caps).First(cap => plan.Notes[cap.Note] == capped);
        return plan.Names[plan.Nodes[cap.Value].Ref].Label;
    }
}

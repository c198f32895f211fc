using FinDsl.Interpretation;
using FinDsl.Plans;

namespace FinDsl;

/// <summary>How far a model is the method as its author published it.</summary>
public enum Basis
{
    /// <summary>The whole method, as published.</summary>
    Published,

    /// <summary>Only this part of the method is public.</summary>
    Partial,

    /// <summary>A rule that is not public was filled in, as a note says.</summary>
    Adapted,

    /// <summary>It was estimated on data by <c>findsl fit</c>, and is no published method.</summary>
    Fitted,
}

/// <summary>What a model's verdict is about.</summary>
public enum Purpose
{
    /// <summary>It judges whether the company will fail.</summary>
    Prediction,

    /// <summary>It states a fact, or screens for something other than failure.</summary>
    Check,
}

/// <summary>What a model is, reads and answers.</summary>
public sealed class ModelInfo
{
    internal ModelInfo(ModelHeader header, Plan plan)
    {
        Header = header;
        Plan = plan;
    }

    /// <summary>The model's name in its <c>.fin</c> file.</summary>
    public string Id => Header.Id;

    /// <summary>
    /// Sixteen hexadecimal digits that stand for all that decides the model's results, and for nothing of how it is written. Empty for
    /// the ratios and checks of a <see cref="Vocabulary"/>, and for a model that FinDsl 1.0 generated.
    /// </summary>
    public string Fingerprint => Header.Fingerprint;

    /// <summary>The title; the id where the model has none.</summary>
    public LocalText Title => Header.Title;

    /// <summary>Where the model was taken from.</summary>
    public LocalText? Source => Header.Source;

    /// <summary>Misprints, readings and limits that a user should know of.</summary>
    public IReadOnlyList<LocalText> Notes => Header.Notes;

    /// <summary>How far this is the published method.</summary>
    public Basis Basis => Header.Basis;

    /// <summary>Whether the model predicts failure. A check has no part in the agreement between models.</summary>
    public Purpose Purpose => Header.Purpose;

    /// <summary>Whether a higher score means a sounder company.</summary>
    public bool HigherIsBetter => Header.HigherIsBetter;

    /// <summary>The sectors the model was fitted on; empty where it names none.</summary>
    public IReadOnlyList<string> FittedOn => Header.FittedOn;

    /// <summary>
    /// The id of the first model in this one's line of <c>extends</c>. Models of one family are not independent opinions.
    /// </summary>
    public string Family => Header.Family;

    /// <summary>The zones of the model and of all its variants.</summary>
    public IReadOnlyList<ZoneInfo> Zones => Plan.Zones;

    /// <summary>The values that the model reports beside its score, in the order declared.</summary>
    public IReadOnlyList<OutputInfo> Outputs => Plan.Outputs;

    /// <summary>Every input that can affect a result, also through a derivation or an estimate.</summary>
    public IReadOnlyList<InputInfo> Inputs => Plan.Inputs;

    /// <summary>Every category that can affect a result.</summary>
    public IReadOnlyList<CategoryInfo> Categories => Plan.Categories;

    /// <summary>Whether a row's result can depend on the company's other periods.</summary>
    public bool UsesOtherPeriods => Plan.Uses(OpKind.OtherPeriods);

    /// <summary>Whether a row's result can depend on other companies.</summary>
    public bool UsesPeers => Plan.Uses(OpKind.Peers);

    internal ModelHeader Header { get; }

    internal Plan Plan { get; }

    /// <summary>How pages and exports state the fingerprint.</summary>
    internal LocalText FingerprintLine => new($"Fingerprint: {Fingerprint}", $"Odcisk modelu: {Fingerprint}");

    internal LonePlan Lone => field ??= new(Plan);

    /// <summary>The id.</summary>
    public override string ToString() => Id;
}

/// <summary>What a model says about itself, none of which affects a score.</summary>
internal sealed record ModelHeader(
    string Id,
    LocalText Title,
    LocalText? Source,
    IReadOnlyList<LocalText> Notes,
    Basis Basis,
    bool HigherIsBetter,
    IReadOnlyList<string> FittedOn,
    string Family)
{
    public Purpose Purpose { get; init; }

    public string Fingerprint { get; init; } = "";

    public static ModelHeader Bare(string id, LocalText title) => new(id, title, null, [], Basis.Published, true, [], id);
}

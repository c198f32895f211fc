using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Binding;

/// <summary>A model that passed its checks, with inheritance and variants resolved.</summary>
/// <param name="Syntax">Its own declaration.</param>
/// <param name="Header">What it says about itself.</param>
/// <param name="Sectors">The category that <c>fitted on</c> refers to.</param>
/// <param name="VariantCategory">The category that chooses a variant.</param>
/// <param name="Cases">The base, then each group of category values that share their members.</param>
/// <param name="Outputs">Its parents' and then its own.</param>
internal sealed record BoundModel(
    ModelSyntax Syntax,
    ModelHeader Header,
    CategorySyntax? Sectors,
    CategorySyntax? VariantCategory,
    IReadOnlyList<BoundCase> Cases,
    IReadOnlyList<OutputInfo> Outputs);

/// <summary>The members that apply to some companies.</summary>
/// <param name="Values">The category values it is for; none for the base.</param>
/// <param name="Surroundings">Its members, and the top level as the model's own file sees it.</param>
internal sealed record BoundCase(IReadOnlyList<string> Values, Surroundings Surroundings)
{
    public IReadOnlyList<Symbol> Members => Surroundings.Model!.Symbols;

    public Symbol? Score => Surroundings.Model!.Find(NameGroup.Outcome, "score");

    public Symbol? Zones => Surroundings.Model!.Find(NameGroup.Outcome, "zones");

    public IEnumerable<Symbol> Caps => Members.Where(member => member.Syntax.Group == NameGroup.Cap);

    public ModelContext Context => Surroundings.Model!.Context!;

    /// <summary>A cap is never passed over, so a case that lacks what one needs cannot score.</summary>
    public bool CanScore => Score is { Facts.Absent: null } && Caps.All(cap => cap.Facts.Absent is null);

    /// <summary>The zone of each band, from the lowest scores up. None where the zones have a slip.</summary>
    public IReadOnlyList<ZoneSyntax> ZonesAscending => Zones is { Syntax: ZonesSyntax zones, Bands: { } bands }
        ? [.. bands.Select(band => zones.Bands.Rows[(int)band.Value].Result)]
        : [];

    /// <summary>The name of each band's zone, from the worst to the best.</summary>
    public List<string> WorstToBest =>
        [.. (Context.Header.HigherIsBetter ? ZonesAscending : ZonesAscending.Reverse()).Select(zone => zone.Name.Text)];

    /// <summary>A caution about a name that this case lacks does not apply to it.</summary>
    public IEnumerable<Symbol> Cautions => Members.Where(member => member is { Syntax: CautionSyntax, Facts.Absent: null });

    /// <summary>The value that an output reports; null where only other cases have it.</summary>
    public Symbol? Find(OutputInfo output) =>
        Surroundings.FindValue(output.Name, _ => { }) is { Facts.Absent: null } value ? value : null;
}

/// <summary>What the formulas of all a model's cases may know of it.</summary>
/// <param name="Header">What it says about itself.</param>
/// <param name="Zones">The names of its zones, in any case.</param>
/// <param name="Others">The models that it reads.</param>
/// <param name="IsOther">Whether it is bound to be read by another model, whose working and notes then qualify its names.</param>
internal sealed record ModelContext(ModelHeader Header, IReadOnlyList<string> Zones, OtherModels Others, bool IsOther)
{
    /// <inheritdoc cref="Lineage.NamedModels"/>
    public IReadOnlyList<string> NamedModels { get; init; } = [];

    public string Qualify(string name) => IsOther ? $"{Header.Id}.{name}" : name;

    /// <summary>The number that stands for a zone where another model reads it.</summary>
    public int CodeOf(string zone) => Zones.TakeWhile(name => name != zone).Count() + 1;
}

using FinDsl.Compiler;
using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;

namespace FinDsl.LanguageServer.Names;

/// <summary>Finds the binder's scopes for a place in the text.</summary>
internal static class Scopes
{
    public static Surroundings TopLevelAt(this Compilation compilation, Location at) =>
        new(StandardLibrary.Owns(at.Source) ? StandardLibrary.TopLevel.Scope : compilation.TopLevel.Scope);

    /// <summary>The cases in which a model's text counts, or a variant's. A variant with a slip in its first line sees the base.</summary>
    public static List<Surroundings> SurroundingsOf(this CompiledModel model, VariantSyntax? variant = null) =>
    [
        .. model.Cases.Where(@case => variant is null || variant.AppliesTo(@case)).DefaultIfEmpty(model.Cases[0])
            .Select(@case => @case.Surroundings),
    ];

    public static bool AppliesTo(this VariantSyntax variant, BoundCase @case) =>
        variant.Values.Any(value => @case.Values.Contains(value.Text));

    /// <summary>The group of the name that a kind of note has after its colon.</summary>
    public static NameGroup GroupOfNote(string kind) =>
        kind == NoteKind.Capped.Keyword() ? NameGroup.Cap : kind == NoteKind.Caution.Keyword() ? NameGroup.Caution : NameGroup.Value;

    public static Symbol? FindValue(this Surroundings surroundings, string name) => surroundings.FindValue(name, _ => { });

    public static CategorySyntax? FindCategory(this Surroundings surroundings, string name) =>
        surroundings.Find(NameGroup.Value, name)?.Syntax as CategorySyntax;

    /// <summary>The category that <c>fitted on</c> lists the values of.</summary>
    public static CategorySyntax Sectors(this Surroundings surroundings) => HeaderBinder.Sectors(surroundings.TopLevel);

    /// <summary>What follows the dot, in each case of the model. The zone and the signal are both from the zones.</summary>
    public static IEnumerable<Symbol> Members(this CompiledModel model, string name) => model.Cases
        .Select(@case => name is OtherModel.Zone or OtherModel.Signal ? @case.Zones : OtherModel.Find(@case, name)).OfType<Symbol>();

    public static IEnumerable<ZoneSyntax> Zones(this CompiledModel model) => model.Cases.SelectMany(@case => @case.Surroundings.Zones());

    public static IEnumerable<ZoneSyntax> Zones(this Surroundings surroundings) =>
        (surroundings.Find(NameGroup.Outcome, "zones")?.Syntax as ZonesSyntax)?.Bands.Rows.Select(row => row.Result) ?? [];
}

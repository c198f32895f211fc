using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Binding;

/// <summary>
/// A model with its ancestors, the oldest first, and the models that they read: with the top level, all that is needed to compile it.
/// Two are equal when they are made of the same parsed declarations, which lets the generator skip the models that an edit did not touch.
/// </summary>
/// <param name="Models">The line of <c>extends</c>.</param>
/// <param name="IsWhole">False where an ancestor could not be found.</param>
internal sealed record Lineage(IReadOnlyList<ModelSyntax> Models, bool IsWhole)
{
    public ModelSyntax Model => Models[Models.Count - 1];

    public ModelReferences References { get; init; } = ModelReferences.None;

    /// <summary>The names in its formulas that are also models' names. Where no value has one, the model was meant.</summary>
    public IReadOnlyList<string> NamedModels { get; init; } = [];

    /// <summary>The lineage of each model in the files, in order.</summary>
    public static List<Lineage> Of(IEnumerable<SyntaxTree> trees, Action<Diagnostic> report)
    {
        var members = Binder.DistinctMembers(
            trees.SelectMany(tree => tree.Declarations).Where(found => found is Member { Group: NameGroup.Model }), report);
        var directory = new ModelDirectory(members, report);
        var references = new ReferenceFinder(directory, report);
        Lineage Complete(Lineage own) => own with { References = references.Of(own), NamedModels = directory.NamedIn(own) };
        return [.. members.OfType<ModelSyntax>().Select(directory.LineageOf).Select(Complete)];
    }

    public bool Equals(Lineage? other) => other is not null && IsWhole == other.IsWhole
        && Models.SequenceEqual(other.Models, ByReference<ModelSyntax>.Instance) && References.Equals(other.References)
        && NamedModels.SequenceEqual(other.NamedModels);

    public override int GetHashCode() => Model.Name.Text.GetHashCode();
}

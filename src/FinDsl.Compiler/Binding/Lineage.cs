using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Binding;

/// <summary>
/// A model with its ancestors, the oldest first: with the top level, all that is needed to compile it. Two are equal when they
/// are made of the same parsed declarations, which is what lets the generator skip the models that an edit did not touch.
/// </summary>
/// <param name="Models">The line of <c>extends</c>.</param>
/// <param name="IsWhole">False where an ancestor could not be found.</param>
internal sealed record Lineage(IReadOnlyList<ModelSyntax> Models, bool IsWhole)
{
    /// <summary>Each of them may have an unknown parent, so the search for near names grows with their square.</summary>
    private const int MostModelsToSuggest = 500;

    public ModelSyntax Model => Models[Models.Count - 1];

    /// <summary>The lineage of each model in the files, in order.</summary>
    public static List<Lineage> Of(IEnumerable<SyntaxTree> trees, Action<Diagnostic> report)
    {
        var members = Binder.DistinctMembers(
            trees.SelectMany(tree => tree.Declarations).Where(found => found is Member { Group: NameGroup.Model }), report);
        var byName = members.ToDictionary(member => member.Name.Text);
        var inReportedCycle = new HashSet<string>();
        return [.. members.OfType<ModelSyntax>().Select(model => Trace(model, byName, inReportedCycle, report))];
    }

    public bool Equals(Lineage? other) =>
        other is not null && IsWhole == other.IsWhole && Models.SequenceEqual(other.Models, ByReference<ModelSyntax>.Instance);

    public override int GetHashCode() => Model.Name.Text.GetHashCode();

    private static Lineage Trace(
        ModelSyntax model, Dictionary<string, Member> byName, HashSet<string> inReportedCycle, Action<Diagnostic> report)
    {
        var line = new List<ModelSyntax> { model };
        while (line[0].Parent is { } name)
        {
            // A model that extends its own name means the library's, as does any library model.
            var library = name.Text == line[0].Name.Text || StandardLibrary.Owns(name.At.Source) || !byName.ContainsKey(name.Text)
                ? StandardLibrary.FindModel(name.Text)
                : null;
            var parent = library ?? (byName.TryGetValue(name.Text, out var own) ? own : null);
            if (parent is ModelSyntax next && line.Count <= Limits.Nesting && !line.Contains(next, ByReference<ModelSyntax>.Instance))
            {
                line.Insert(0, next);
                continue;
            }

            var names = line.Select(member => member.Name.Text).Reverse().ToList();
            if (parent is null && line.Count == 1)
            {
                var others = byName.Count <= MostModelsToSuggest ? byName.Keys.Where(id => id != names[0]) : [];
                report(NameErrors.UnknownModel(name, others.Concat(StandardLibrary.ModelIds)));
            }
            else if (ReferenceEquals(parent, model) && !inReportedCycle.Contains(names[0]))
            {
                inReportedCycle.UnionWith(names);
                report(NameErrors.Circular(model.Parent!.At, [.. names, names[0]]));
            }
            else if (line.Count > Limits.Nesting)
            {
                report(NameErrors.TooManyAncestors(model.Parent!.At));
            }
            return new([model], false);
        }
        return new(line, true);
    }
}

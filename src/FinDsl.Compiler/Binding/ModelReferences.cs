using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;
using FinDsl.Compiler.Text;

namespace FinDsl.Compiler.Binding;

/// <summary>The models that one model reads, directly or through others.</summary>
/// <param name="Models">Each after those that it reads.</param>
/// <param name="Targets">Which of them each qualified name means. One that was reported is not here.</param>
internal sealed record ModelReferences(IReadOnlyList<Lineage> Models, IReadOnlyDictionary<Location, Lineage> Targets)
{
    public static ModelReferences None { get; } = new([], new Dictionary<Location, Lineage>());

    public bool Equals(ModelReferences? other) => other is not null && Models.SequenceEqual(other.Models)
        && Targets.Count == other.Targets.Count
        && Targets.All(target => other.Targets.TryGetValue(target.Key, out var same) && same.Equals(target.Value));

    public override int GetHashCode() => Models.Count;
}

/// <summary>Follows qualified names from model to model, before any is bound, and reports those that lead nowhere or back.</summary>
internal sealed class ReferenceFinder(ModelDirectory directory, Action<Diagnostic> report)
{
    private readonly HashSet<string> _inReportedCycle = [];
    private readonly HashSet<(ModelSyntax Writer, string Name)> _reportedUnknown = [];

    public ModelReferences Of(Lineage root)
    {
        if (root.Models.All(model => model.QualifiedNames.Count == 0))
            return ModelReferences.None;

        List<Lineage> path = [], done = [];
        var targets = new Dictionary<Location, Lineage>();
        if (Visit(root))
            return new([.. done.Take(done.Count - 1)], targets);
        report(NameErrors.TooManyOtherModels(root.Model.Name.At));
        return ModelReferences.None;

        // False once there are too many.
        bool Visit(Lineage reader)
        {
            if (path.Count + done.Count > Limits.OtherModels)
                return false;
            path.Add(reader);
            foreach (var (name, target) in ReadBy(reader))
            {
                if (path.Contains(target))
                    ReportCycle(name, path.GetRange(path.IndexOf(target), path.Count - path.IndexOf(target)));
                else if (done.Contains(target) || Visit(target))
                    targets[name.At] = target;
                else
                    return false;
            }
            path.RemoveAt(path.Count - 1);
            done.Add(reader);
            return true;
        }
    }

    private IEnumerable<(Word Name, Lineage Target)> ReadBy(Lineage reader)
    {
        foreach (var writer in reader.Models)
        {
            foreach (var name in writer.QualifiedNames)
            {
                var found = directory.Find(name.Model, writer);
                if (found is ModelSyntax model)
                    yield return (name, directory.LineageOf(model));
                else if (found is null && _reportedUnknown.Add((writer, name.Model.Text)))
                    report(directory.Unknown(name.Model, writer));
            }
        }
    }

    private void ReportCycle(Word closing, List<Lineage> cycle)
    {
        var names = cycle.ConvertAll(lineage => lineage.Model.Name.Text);
        if (names.Exists(_inReportedCycle.Contains))
            return;
        _inReportedCycle.UnionWith(names);
        report(NameErrors.Circular(closing.At, [names[names.Count - 1], .. names]));
    }
}

using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Binding;

/// <summary>Finds models by name, among the user's and in the library, and traces their lines of <c>extends</c>.</summary>
internal sealed class ModelDirectory(IEnumerable<Member> models, Action<Diagnostic> report)
{
    /// <summary>Each of them may name an unknown model, so the search for near names grows with their square.</summary>
    private const int MostModelsToSuggest = 500;

    private readonly Dictionary<string, Member> _byName = models.ToDictionary(model => model.Name.Text);
    private readonly Dictionary<ModelSyntax, Lineage> _lineages = new(ByReference<ModelSyntax>.Instance);
    private readonly HashSet<string> _libraryIds = [.. StandardLibrary.ModelIds];
    private readonly HashSet<string> _inReportedCycle = [];

    /// <summary>What a name in a model's text means. The model's own name means the library's, as does any name in the library.</summary>
    public Member? Find(Word name, ModelSyntax writer)
    {
        var meansLibrary = name.Text == writer.Name.Text || StandardLibrary.Owns(name.At.Source) || !_byName.ContainsKey(name.Text);
        var library = meansLibrary ? StandardLibrary.FindModel(name.Text) : null;
        return library ?? (_byName.TryGetValue(name.Text, out var own) ? own : null);
    }

    public Diagnostic Unknown(Word name, ModelSyntax writer)
    {
        var others = _byName.Count <= MostModelsToSuggest ? _byName.Keys.Where(id => id != writer.Name.Text) : [];
        return NameErrors.UnknownModel(name, others.Concat(StandardLibrary.ModelIds));
    }

    /// <summary>The other models whose names stand alone in a model's formulas.</summary>
    public List<string> NamedIn(Lineage lineage) =>
    [
        .. lineage.Models.SelectMany(model => model.PlainNames)
            .Where(name => _libraryIds.Contains(name) || (name != lineage.Model.Name.Text && _byName.ContainsKey(name))),
    ];

    public Lineage LineageOf(ModelSyntax model) => _lineages.TryGetValue(model, out var known) ? known : _lineages[model] = Trace(model);

    private Lineage Trace(ModelSyntax model)
    {
        var line = new List<ModelSyntax> { model };
        while (line[0].Parent is { } name)
        {
            var parent = Find(name, line[0]);
            if (parent is ModelSyntax next && line.Count <= Limits.Nesting && !line.Contains(next, ByReference<ModelSyntax>.Instance))
            {
                line.Insert(0, next);
                continue;
            }

            var names = line.Select(member => member.Name.Text).Reverse().ToList();
            if (parent is null && line.Count == 1)
            {
                report(Unknown(name, model));
            }
            else if (ReferenceEquals(parent, model) && !_inReportedCycle.Contains(names[0]))
            {
                _inReportedCycle.UnionWith(names);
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

using System.Collections;
using FinDsl.Compiler;
using FinDsl.Compiler.Binding;
using FinDsl.Compiler.CSharp;
using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Generator;

/// <summary>All the parsed files, sorted into the parts that can be cached one by one.</summary>
internal sealed class Project
{
    private readonly List<Diagnostic> _diagnostics;

    public Project(IEnumerable<SyntaxTree> files, CSharpOptions options)
    {
        var trees = files.OrderBy(tree => tree.Source.Path, StringComparer.Ordinal).ToList();
        _diagnostics = [.. trees.SelectMany(tree => tree.Findings)];
        TopLevelMembers = new([.. trees.SelectMany(TopLevel.MembersOf)]);

        // Generated files are told apart without regard to case, and one repeated name would drop them all.
        var taken = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var lineage in Lineage.Of(trees, _diagnostics.Add))
        {
            var name = ModelShape.ClassName(lineage.Model.Name.Text, options);
            if (taken.TryGetValue(name, out var other))
            {
                _diagnostics.Add(NameErrors.SameCSharpName(lineage.Model.Name, other, name));
                continue;
            }
            taken[name] = lineage.Model.Name.Text;
            Lineages.Add(lineage);
        }
    }

    public IReadOnlyList<Diagnostic> Diagnostics => _diagnostics;

    public Members TopLevelMembers { get; }

    public List<Lineage> Lineages { get; } = [];

    /// <summary>Equal to the list of an earlier run when no file that holds one of them was parsed again.</summary>
    internal sealed record Members(List<Member> Items) : IEnumerable<Member>
    {
        public bool Equals(Members? other) => other is not null && Items.SequenceEqual(other.Items, ByReference<Member>.Instance);

        public override int GetHashCode() => Items.Count;

        public IEnumerator<Member> GetEnumerator() => Items.GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}

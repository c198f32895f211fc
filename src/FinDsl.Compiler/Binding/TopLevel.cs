using FinDsl.Compiler.Syntax;

namespace FinDsl.Compiler.Binding;

/// <summary>The bound top-level declarations of files compiled together. It does not change afterwards, so models can share it.</summary>
internal sealed record TopLevel(Scope Scope, IReadOnlyList<Diagnostic> Diagnostics)
{
    private const int MostSteps = 20 * Limits.Operations;

    /// <summary>What a file adds to the top level: everything but its models.</summary>
    public static IEnumerable<Member> MembersOf(SyntaxTree tree) =>
        tree.Declarations.OfType<Member>().Where(member => member.Group != NameGroup.Model);

    /// <summary>Binds a user's declarations, which see the standard ones and may shadow them.</summary>
    public static TopLevel Bind(IEnumerable<Member> members) => Bind(members, StandardLibrary.TopLevel.Scope);

    public static TopLevel Bind(IEnumerable<Member> members, Scope? outer)
    {
        var diagnostics = new List<Diagnostic>();
        var scope = new Scope(outer);
        foreach (var member in Binder.DistinctMembers(members, diagnostics.Add))
            scope.Declare(new(member, new(scope)));

        var binder = new Binder((slip, _) => diagnostics.Add(slip), MostSteps);
        foreach (var symbol in scope.Symbols)
            binder.Bind(symbol, symbol.Syntax.Name.At);
        return new(scope, [.. diagnostics, .. binder.Warnings]);
    }

    public bool Equals(TopLevel? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Scope.GetHashCode();
}

using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Text;
using FinDsl.LanguageServer.Protocol;
using FinDsl.LanguageServer.Workspaces;

namespace FinDsl.LanguageServer.Features;

internal static class Navigation
{
    /// <summary>More than one where variants replace it.</summary>
    public static FileRange[] Definitions(Cursor cursor, Workspace workspace) =>
        [.. (cursor.Name?.Referents ?? []).Select(referent => referent.At).OfType<Location>().Select(at => RangeOf(at, workspace))];

    /// <summary>The library's own uses of a name are left out.</summary>
    public static FileRange[] References(Cursor cursor, ReferenceContext context, Workspace workspace) =>
    [
        .. from name in cursor.Name is { } found ? cursor.Names.Family(found) : []
           where name.IsDeclaration
               ? context.IncludeDeclaration
               : name.At.Source == cursor.File.Tree.Source || !StandardLibrary.Owns(name.At.Source)
           select RangeOf(name.At, workspace),
    ];

    public static Highlight[] Highlights(Cursor cursor) =>
    [
        .. from name in cursor.Name is { } found ? cursor.Names.Family(found) : []
           where name.At.Source == cursor.File.Tree.Source
           select new Highlight(TextRange.Of(name.At)),
    ];

    private static FileRange RangeOf(Location at, Workspace workspace) => new(workspace.UriOf(at.Source), TextRange.Of(at));
}

using FinDsl.Compiler;
using FinDsl.Compiler.Syntax;
using FinDsl.LanguageServer.Names;

namespace FinDsl.LanguageServer.Workspaces;

/// <summary>Files that are compiled together, as they stood at one moment.</summary>
internal sealed class CompiledGroup(IReadOnlyList<Document> documents, Compilation compilation)
{
    public IReadOnlyList<Document> Documents => documents;

    public Compilation Compilation => compilation;

    /// <summary>Made when first asked for, so that diagnostics never wait for it.</summary>
    public NameIndex Names => field ??= new(compilation);

    public static CompiledGroup Compile(IEnumerable<Document> files, CompiledGroup? earlier)
    {
        var documents = files.OrderBy(file => file.Name, StringComparer.Ordinal).ToList();
        var trees = documents.ConvertAll(document => document.Tree);
        return earlier is not null && earlier.Compilation.Trees.SequenceEqual(trees, ByReference<SyntaxTree>.Instance)
            ? earlier
            : new(documents, new(trees, earlier?.Compilation));
    }
}

/// <summary>A document with the group that it is compiled in.</summary>
internal sealed record CompiledFile(string Uri, SyntaxTree Tree, CompiledGroup Group)
{
    public string Text => Tree.Source.Text;
}

internal sealed record Cursor(CompiledFile File, int Offset)
{
    public NameIndex Names => File.Group.Names;

    public Occurrence? Name => Names.At(File.Tree.Source, Offset);
}

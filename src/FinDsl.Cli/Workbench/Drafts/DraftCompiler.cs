using FinDsl.Analysis.Scoring;
using FinDsl.Cli.Serving;
using FinDsl.Compiler;
using FinDsl.Compiler.Syntax;
using FinDsl.LanguageServer.Workspaces;

namespace FinDsl.Cli.Workbench.Drafts;

/// <summary>Compiles a text in the place of its file, beside the folder's others. A sample or a library model stands alone.</summary>
internal sealed class DraftCompiler(ModelFolder folder)
{
    /// <summary>The baseline, the latest text, and those that calls still on their way may name.</summary>
    private const int MostKept = 6;

    /// <summary>The one that was used last is last.</summary>
    private readonly List<CompiledFile> _kept = [];

    /// <summary>
    /// To be held while a compilation is made or looked into. They share their bound parts, which are filled in on demand.
    /// </summary>
    public Lock Gate { get; } = new();

    public CompiledFile Compile(EditedFile draft, string text)
    {
        var source = new FinSource(draft.File, text);
        var saved = draft.Shelf == EditedFile.Folder ? folder.Compilation().Trees : [];
        var sameText = _kept.Find(file => file.Uri == draft.File && file.Text == source.Text);
        var tree = sameText?.Tree ?? SyntaxTree.Parse(source);
        List<SyntaxTree> trees =
            [.. saved.Where(other => other.Source.Path != draft.File).Append(tree).OrderBy(one => one.Source.Path, StringComparer.Ordinal)];

        bool HasSameTrees(CompiledFile file) => file.Group.Compilation.Trees.SequenceEqual(trees, ByReference<SyntaxTree>.Instance);
        var compiled = _kept.Find(file => ReferenceEquals(file.Tree, tree) && HasSameTrees(file))
            ?? new(draft.File, tree, new([], new(trees, _kept.LastOrDefault()?.Group.Compilation)));
        _kept.Remove(compiled);
        _kept.Add(compiled);
        if (_kept.Count > MostKept)
            _kept.RemoveAt(0);
        return compiled;
    }

    /// <summary>The models that the draft itself declares.</summary>
    public ChosenModels ModelsOf(EditedFile draft)
    {
        lock (Gate)
        {
            var file = Compile(draft, draft.Text);
            var compilation = file.Group.Compilation;
            if (compilation.HasErrors)
                throw ModelFolder.DoNotCompile(compilation);
            return new([.. IdsIn(file.Tree).Select(id => compilation.Models[id])], compilation.Models.Vocabulary);
        }
    }

    public static List<string> IdsIn(SyntaxTree file) => [.. file.Declarations.OfType<ModelSyntax>().Select(model => model.Name.Text)];
}

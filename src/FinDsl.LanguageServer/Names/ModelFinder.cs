using System.Collections.Concurrent;
using FinDsl.Compiler;
using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using FinDsl.LanguageServer.Protocol;

namespace FinDsl.LanguageServer.Names;

/// <summary>
/// Finds the model before the dot of a qualified name. The binder keeps only those that are read and have no errors, and an editor
/// needs the names of all.
/// </summary>
internal sealed class ModelFinder(Compilation compilation)
{
    private static readonly ConcurrentDictionary<string, CompiledModel> Library = new();

    private readonly ModelDirectory _directory = new(compilation.Compiled.Select(model => model.Lineage.Model), _ => { });

    /// <summary>Null where there is none, or where the name is not written in a model of these files.</summary>
    public CompiledModel? Find(Word name) =>
        compilation.Compiled.FirstOrDefault(model => model.Lineage.Model.At.Contains(name.At)) is { } writer ? Find(name, writer) : null;

    public CompiledModel? Find(Word name, CompiledModel writer) => _directory.Find(name, writer.Lineage.Model) is ModelSyntax found
        ? compilation.Compiled.FirstOrDefault(model => model.Lineage.Model.At == found.At) ?? Library.GetOrAdd(name.Text, FromLibrary)
        : null;

    private static CompiledModel FromLibrary(string id) =>
        CompiledModel.Compile(Lineage.Of([StandardLibrary.FindFile(id + ".fin")!], _ => { })[0], StandardLibrary.TopLevel);
}

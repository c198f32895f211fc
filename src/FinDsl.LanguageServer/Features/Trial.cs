using FinDsl.Compiler;
using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Text;
using FinDsl.LanguageServer.Names;
using FinDsl.LanguageServer.Workspaces;

namespace FinDsl.LanguageServer.Features;

/// <summary>Compiles a group with a rename applied, to see whether anything but the spelling has changed.</summary>
internal sealed class Trial
{
    private readonly CompiledGroup _before;
    private readonly Dictionary<FinSource, EditedText> _edited;
    private readonly Compilation _after;

    /// <param name="before">The files as they are.</param>
    /// <param name="edits">For each file, in the order of its text.</param>
    public Trial(CompiledGroup before, ILookup<FinSource, Replacement> edits)
    {
        _before = before;
        _edited = edits.ToDictionary(file => file.Key, file => new EditedText(file.Key, file));
        var trees = before.Compilation.Trees.Select(tree => _edited.GetValueOrDefault(tree.Source)?.Tree ?? tree);
        _after = new([.. trees], before.Compilation);
    }

    /// <summary>The first thing that would differ, as the end of a sentence; null where nothing would.</summary>
    public LocalText? FindChange() => NewError() ?? OtherMeaning() ?? OtherModel();

    private static IEnumerable<object> Workings(CompiledModel model) =>
    [
        .. model.Info?.Plan.Nodes.Select(node => (object)node.Op) ?? [],
        .. model.Zones().Select(zone => zone.Signal),
    ];

    private (string Path, int Start) Moved(Location at) =>
        (at.Source.Path, _edited.GetValueOrDefault(at.Source)?.Moved(at.Start) ?? at.Start);

    private LocalText? NewError()
    {
        var known = _before.Compilation.Diagnostics.Select(slip => (slip.Id, Moved(slip.At))).ToHashSet();
        var error = _after.Diagnostics.FirstOrDefault(slip =>
            slip.Severity == Severity.Error && !known.Contains((slip.Id, (slip.Path, slip.At.Start))));
        return error is null ? null
            : error.Kind == DiagnosticKind.Duplicate ? RenameRefusals.Taken
            : RenameRefusals.CausesError(error);
    }

    private LocalText? OtherMeaning()
    {
        var before = _before.Names.Ties.ToLookup(tie => (Moved(tie.From), Moved(tie.To)), tie => tie.From);
        var after = new NameIndex(_after).Ties
            .ToLookup(tie => ((tie.From.Source.Path, tie.From.Start), (tie.To.Source.Path, tie.To.Start)), tie => tie.From);
        return before.Where(tie => !after.Contains(tie.Key)).Concat(after.Where(tie => !before.Contains(tie.Key)))
            .Select(tie => RenameRefusals.ChangesMeaning(tie.First()))
            .FirstOrDefault();
    }

    /// <summary>What names alone do not show: a zone's signal, or a <c>benchmark</c> inside a function that finds another input.</summary>
    private LocalText? OtherModel() => _before.Compilation.Compiled.Zip(_after.Compiled)
        .Where(pair => !Workings(pair.First).SequenceEqual(Workings(pair.Second)))
        .Select(pair => RenameRefusals.ChangesResults(pair.First.Lineage.Model.Name.Text))
        .FirstOrDefault();
}

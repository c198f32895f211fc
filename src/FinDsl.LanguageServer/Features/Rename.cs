using FinDsl.Compiler;
using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Parsing;
using FinDsl.Compiler.Syntax;
using FinDsl.LanguageServer.Names;
using FinDsl.LanguageServer.Protocol;
using FinDsl.LanguageServer.Workspaces;
using FinDsl.Plans;

namespace FinDsl.LanguageServer.Features;

/// <summary>Renames a name and all that are tied to it, or says why not.</summary>
internal sealed class Rename(Cursor cursor, Occurrence name, List<Occurrence> family, Workspace workspace)
{
    /// <summary>The name itself. The others that are longer are its sector's figure, <c>sector_NAME</c>.</summary>
    private readonly string _old = family.Select(member => member.At.Text).MinBy(text => text.Length)!;

    public RenameTarget Target => new(TextRange.Of(name.At), name.At.Text);

    /// <summary>Null where the cursor is not on a name.</summary>
    /// <exception cref="RequestException">The name cannot be changed.</exception>
    public static Rename? At(Cursor cursor, Workspace workspace)
    {
        if (cursor.Name is not { } name)
            return null;

        var (text, family) = (name.At.Text, cursor.Names.Family(name));
        if (name.Referents.Exists(referent => referent.Syntax is Builtin or Member { Group: NameGroup.Outcome }) || IsSector(name, text))
            throw RenameRefusals.PartOfLanguage(text);
        if (family.Find(member => StandardLibrary.Owns(member.At.Source)) is { } owned)
            throw RenameRefusals.PartOfLibrary(text, owned.At.Source.Path[StandardLibrary.PathPrefix.Length..]);

        // A use inside a damaged declaration would be missed, or taken for another.
        var damaged = cursor.File.Group.Compilation.Trees.SelectMany(SkippedWords.Of)
            .FirstOrDefault(word => word.Text == text || word.Text == Symbol.SectorPrefix + text);
        return damaged is null
            ? new(cursor, name, family, workspace)
            : throw RenameRefusals.InDamagedText(name.At, damaged.At);
    }

    public WorkspaceEdit To(string written)
    {
        var prefix = name.At.Text[..^_old.Length];
        var newName = written.StartsWith(prefix, StringComparison.Ordinal) ? written[prefix.Length..] : written;
        if (!FinTokenizer.IsName(newName))
            throw RenameRefusals.NotAName(written);
        if (newName == _old)
            return new([]);

        var edits = family.Select(member => new Replacement(member.At, member.At.Text[..^_old.Length] + newName + ImpliedSignal(member)))
            .ToLookup(edit => edit.At.Source);
        var obstacle = IsSector(name, newName) ? RenameRefusals.ChoosesPeers : new Trial(cursor.File.Group, edits).FindChange();
        if (obstacle is not null)
            throw RenameRefusals.Because(_old, newName, obstacle);
        if (edits.FirstOrDefault(file => WouldBeMisread(file.Key)) is { } misread)
            throw RenameRefusals.NotUtf8(misread.Key.Path);
        return new(edits.ToDictionary(
            file => workspace.UriOf(file.Key), file => file.Select(edit => TextEdit.Of(edit.At, edit.Text)).ToArray()));
    }

    private static bool IsSector(Occurrence name, string text) =>
        text == CategoryInfo.Sector && name.Referents.Exists(referent => referent.Syntax is CategorySyntax);

    /// <summary>A zone named <c>safe</c> has its signal from that name, so under another it must state it.</summary>
    private string ImpliedSignal(Occurrence member)
    {
        if (!member.IsDeclaration || member.Referents[0].Syntax is not ZoneSyntax || Keywords.SignalNamed(_old) == Signal.None)
            return "";
        var next = cursor.File.Group.Compilation.Trees.First(tree => tree.Source == member.At.Source).Tokens
            .First(token => token.At.Start >= member.At.End && token.Kind != TokenKind.Comment);
        return next.Kind == TokenKind.Colon ? "" : ": " + _old;
    }

    /// <summary>An editor takes a closed file with no byte-order mark for UTF-8, and would save it so.</summary>
    private bool WouldBeMisread(FinSource source) =>
        workspace.DocumentOf(source)!.Draft is null && File.ReadAllText(source.Path) != source.Text;
}

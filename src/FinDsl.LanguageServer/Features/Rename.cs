using FinDsl.Compiler;
using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Diagnostics;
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

    public RenameTarget Target => new(Extent.Of(name.At), name.At.Text);

    /// <summary>Null where the cursor is not on a name.</summary>
    /// <exception cref="RequestException">The name cannot be changed.</exception>
    public static Rename? At(Cursor cursor, Workspace workspace)
    {
        if (cursor.Name is not { } name)
            return null;

        var (text, family) = (name.At.Text, cursor.Names.Family(name));
        if (name.Meanings.Exists(meaning => meaning.Syntax is Builtin or Member { Group: NameGroup.Outcome }) || IsSector(name, text))
            throw new RequestException($"'{text}' is part of the language, so it cannot be renamed.");
        if (family.Find(member => StandardLibrary.Owns(member.At.Source)) is { } owned)
        {
            var file = owned.At.Source.Path[StandardLibrary.PathPrefix.Length..];
            throw new RequestException($"'{text}' is a name of the library ({file}), so it cannot be renamed.");
        }

        // A use inside a damaged declaration would be missed, or taken for another.
        var damaged = cursor.File.Group.Compilation.Trees.SelectMany(Damage.WordsOf)
            .FirstOrDefault(word => word.Text == text || word.Text == Symbol.SectorPrefix + text);
        return damaged is null
            ? new(cursor, name, family, workspace)
            : throw new RequestException($"Mend the error {Words.Place(damaged.At, name.At)} first: '{text}' is written there too.");
    }

    public WorkspaceEdit To(string written)
    {
        var prefix = name.At.Text[..^_old.Length];
        var newName = written.StartsWith(prefix, StringComparison.Ordinal) ? written[prefix.Length..] : written;
        if (SyntaxTree.Parse(new("", newName)).Tokens is not [{ Kind: TokenKind.Name } only] || only.At.Text != newName)
            throw new RequestException($"'{written}' is not a name: use letters, digits and _, and no digit first.");
        if (newName == _old)
            return new([]);

        var edits = family.Select(member => new Fix("", member.At, member.At.Text[..^_old.Length] + newName + ImpliedSignal(member)))
            .ToLookup(edit => edit.At.Source);
        var obstacle = IsSector(name, newName)
            ? "that category chooses a company's peers"
            : new Trial(cursor.File.Group, edits).FindChange();
        if (obstacle is not null)
            throw new RequestException($"'{_old}' cannot be renamed to '{newName}': {obstacle}.");
        if (edits.FirstOrDefault(file => WouldBeMisread(file.Key)) is { } misread)
            throw new RequestException($"{misread.Key.Path} is not in UTF-8, so the editor could damage it. Open it first.");
        return new(edits.ToDictionary(
            file => workspace.UriOf(file.Key), file => file.Select(edit => TextEdit.Of(edit.At, edit.Replacement)).ToArray()));
    }

    private static bool IsSector(Occurrence name, string text) =>
        text == CategoryInfo.Sector && name.Meanings.Exists(meaning => meaning.Syntax is CategorySyntax);

    /// <summary>A zone named <c>safe</c> has its signal from that name, so under another it must state it.</summary>
    private string ImpliedSignal(Occurrence member)
    {
        if (!member.IsDeclaration || member.Meanings[0].Syntax is not ZoneSyntax || Keywords.SignalNamed(_old) == Signal.None)
            return "";
        var next = cursor.File.Group.Compilation.Trees.First(tree => tree.Source == member.At.Source).Tokens
            .First(token => token.At.Start >= member.At.End && token.Kind != TokenKind.Comment);
        return next.Kind == TokenKind.Colon ? "" : ": " + _old;
    }

    /// <summary>An editor takes a closed file with no byte-order mark for UTF-8, and would save it so.</summary>
    private bool WouldBeMisread(FinSource source) =>
        workspace.DocumentOf(source)!.Draft is null && File.ReadAllText(source.Path) != source.Text;
}

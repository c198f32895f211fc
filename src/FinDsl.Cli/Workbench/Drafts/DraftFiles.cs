using System.Text;
using FinDsl.Cli.Commands;
using FinDsl.Cli.Serving;
using FinDsl.Cli.Sources;
using FinDsl.Cli.Terminals;
using FinDsl.Compiler;
using FinDsl.Compiler.Binding;
using FinDsl.Compiler.Syntax;
using FinDsl.Models;
using Microsoft.AspNetCore.Http;

namespace FinDsl.Cli.Workbench.Drafts;

/// <summary>Lists, opens, starts and saves the files of the page's editor.</summary>
internal sealed class DraftFiles(ModelFolder folder, Terminal terminal)
{
    private static readonly string[] Samples = ["trade_credit.fin", "credit_policy.fin"];

    private readonly Lock _saving = new();

    public object List(Language language)
    {
        var trees = folder.Compilation().Trees;
        return new
        {
            folder.Root,
            Folder = trees.Select(tree => tree.Source.Path),
            OwnModels = trees.SelectMany(DraftCompiler.IdsIn).Distinct(),
            Samples,
            Library = Library.Models.Select(model => new { model.Info.Id, Title = model.Info.Title.In(language) }),
        };
    }

    public EditedFile Open(FileRequest asked)
    {
        var stored = asked.Shelf == EditedFile.Folder && SavedPath.Of(folder, asked.File) is var path && File.Exists(path)
            ? new StoredFile(path)
            : null;
        if (stored is { Source.IsTooLarge: true })
            throw TooLarge(asked.File);
        var text = stored?.Source.Text ?? asked.Shelf switch
        {
            EditedFile.Samples when Samples.Contains(asked.File) => Resources.Text(Uploads.SamplePrefix + asked.File),
            EditedFile.Library when StandardLibrary.FindFile(asked.File) is { } tree => tree.Source.Text,
            _ => throw new CallException(
                StatusCodes.Status404NotFound, new($"There is no file {asked.File}.", $"Nie ma pliku {asked.File}.")),
        };
        return new(asked.Shelf, asked.File, text, text, stored?.Version);
    }

    /// <summary>A copy keeps the edits made so far, and is measured against the original.</summary>
    public EditedFile Start(NewFileRequest asked)
    {
        var (name, file) = (asked.Name, asked.Name + ".fin");
        NewCommand.CheckName(name);
        if (Library.Models.Find(name) is not null || (folder.Root is not null && Path.Exists(SavedPath.Of(folder, file))))
            throw new RefusalException($"The name {name} is taken. Choose another.", $"Nazwa {name} jest zajęta. Wybierz inną.");

        return asked.Original is { } original
            ? new(EditedFile.Folder, file, Copy(original, original.Text, name), Copy(original, original.Baseline, name))
            : new(EditedFile.Folder, file, NewCommand.Starter(name), NewCommand.Starter(name));
    }

    /// <summary>Replaces the file only if it is still the version that was opened.</summary>
    public EditedFile Save(EditedFile draft)
    {
        var path = SavedPath.Of(folder, draft.File);
        lock (_saving)
        {
            var stored = Unchanged(path, draft);
            var bytes = stored?.Encode(draft.Text) ?? Encoding.UTF8.GetBytes(draft.Text);
            if (bytes.Length > Limits.FileBytes)
                throw TooLarge(draft.File);
            if (ReadOnlyFile.IsAt(path))
                throw new RefusalException($"{draft.File} is read-only.", $"Plik {draft.File} jest tylko do odczytu.");

            using var destination = new Destination(path, terminal);
            destination.Stream.Write(bytes);
            destination.Commit(lastCheck: () => Unchanged(path, draft));
            return draft with { Baseline = draft.Text, Version = StoredFile.VersionOf(bytes) };
        }
    }

    private static StoredFile? Unchanged(string path, EditedFile draft)
    {
        var stored = File.Exists(path) ? new StoredFile(path) : null;
        return stored?.Version == draft.Version ? stored : throw new CallException(StatusCodes.Status409Conflict, new(
            $"{draft.File} has changed on disk since it was opened. Nothing was saved.",
            $"Plik {draft.File} zmienił się na dysku od chwili otwarcia. Niczego nie zapisano."));
    }

    private static RefusalException TooLarge(string file) =>
        new($"{file} is over 1 MB, the most that a .fin file may have.", $"Plik {file} ma ponad 1 MB, a plik .fin nie może być większy.");

    /// <summary>
    /// The text with its first model renamed. The rest of a file of the folder is there already, and would be there twice.
    /// </summary>
    private static string Copy(EditedFile original, string text, string name)
    {
        var models = SyntaxTree.Parse(new(original.File, text)).Declarations.OfType<ModelSyntax>().ToList();
        if (models is not [var first, ..])
            throw new RefusalException("There is no model in this text to copy.", "W tym tekście nie ma modelu do skopiowania.");
        if (original is { Shelf: EditedFile.Folder, Version: not null })
            return $"{text[first.At.Start..first.Name.At.Start]}{name}{text[first.Name.At.End..first.At.End]}\n";

        var mentions = models.Select(model => model.Parent).OfType<Word>()
            .Concat(models.SelectMany(model => model.QualifiedNames).Select(word => word.Model))
            .Append(first.Name).Where(word => word.Text == first.Name.Text).Select(word => word.At).Distinct();
        return mentions.OrderByDescending(at => at.Start).Aggregate(text, (done, at) => done[..at.Start] + name + done[at.End..]);
    }
}

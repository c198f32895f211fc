using System.Text.RegularExpressions;
using FinDsl.Cli.Serving;
using FinDsl.Cli.Sources;

namespace FinDsl.Cli.Workbench.Drafts;

/// <summary>The one place where a name from the page becomes a path: that of a <c>.fin</c> file inside <c>--models</c>.</summary>
internal static partial class SavedPath
{
    private const int LongestName = 200;

    public static string Of(ModelFolder folder, string file)
    {
        var root = folder.Root ?? throw new RefusalException(
            "There is no folder to save in. Download the file, or start findsl serve with --models FOLDER.",
            "Nie ma folderu do zapisu. Pobierz plik albo uruchom findsl serve z opcją --models FOLDER.");
        var names = file.Split('/');
        if (!FinFiles.IsFound(names) || names.Any(name => name.Length is 0 or > LongestName || Unfit().IsMatch(name)))
        {
            throw new RefusalException(
                $"'{file}' is not the name of a .fin file inside the folder of models.",
                $"„{file}” nie jest nazwą pliku .fin w folderze modeli.");
        }

        var path = root;
        foreach (var name in names)
        {
            if (!Directory.Exists(path))
                throw new RefusalException($"The folder of {file} is not there.", $"Nie ma folderu, w którym miałby być plik {file}.");
            path = Path.Join(path, name);
            if (new FileInfo(path).LinkTarget is not null)
            {
                throw new RefusalException(
                    $"{file} is reached by a link, which may lead out of the folder of models. Edit it where it is.",
                    $"Do pliku {file} prowadzi dowiązanie, które może wychodzić poza folder modeli. Zmień go tam, gdzie jest.");
            }
        }
        return Directory.Exists(path) ? throw new RefusalException($"{file} is a folder.", $"{file} jest folderem.") : path;
    }

    /// <summary>What Windows would take for a drive, a stream, a folder or a device, or would trim into another name.</summary>
    [GeneratedRegex(@"[\\:*?""<>|\p{Cc}]|[. ]$|^(CON|PRN|AUX|NUL|COM\d|LPT\d) *(\.|$)", RegexOptions.IgnoreCase)]
    private static partial Regex Unfit();
}

using System.CommandLine;
using FinDsl.Cli.Terminals;

namespace FinDsl.Cli.Options;

/// <summary><c>-o</c>, for results that go to standard output without it.</summary>
internal sealed class FileOption(Command command, string description)
{
    private readonly Option<string> _option = command.Option<string>("--output", "FILE", description, "-o");

    public bool IsGiven(ParseResult arguments) => arguments.GetValue(_option) is not null;

    /// <summary>The file, or null for standard output. One that cannot be written, or is among the inputs, is refused.</summary>
    public string? Read(ParseResult arguments, params IEnumerable<string> inputs)
    {
        if (arguments.GetValue(_option) is not { } file || file == "-")
            return null;
        CheckWritable(file, inputs);
        return file;
    }

    public static void CheckWritable(string file, IEnumerable<string> inputs, bool isModel = false)
    {
        if (WindowsPaths.IsDevice(file))
            return;
        WindowsPaths.CheckName(file);
        if (file.Length == 0 || Directory.Exists(file))
        {
            throw new RefusalException(
                $"-o needs the name of a file, and '{file}' is not one.", $"Opcja -o wymaga nazwy pliku, a „{file}” nią nie jest.");
        }
        if (!isModel && file.EndsWith(".fin", StringComparison.OrdinalIgnoreCase))
        {
            throw new RefusalException(
                $"{file} is the name of a model file, and -o is for results. Did you mean --models {file}?",
                $"{file} to nazwa pliku modelu, a opcja -o służy do zapisu wyników. Czy chodzi o --models {file}?");
        }
        if (Path.GetDirectoryName(Path.GetFullPath(file)) is { } folder && !Directory.Exists(folder))
        {
            throw new RefusalException(
                $"{file} cannot be written: there is no folder {folder}.", $"Nie można zapisać {file}: nie ma folderu {folder}.");
        }

        var comparer = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        if (File.Exists(file) && inputs.Where(File.Exists).Select(RealPath).Contains(RealPath(file), comparer))
        {
            throw new RefusalException(
                $"{file} is an input, and writing to it would destroy it. Give -o another name.",
                $"Plik {file} zawiera dane wejściowe, a zapis by go zniszczył. Podaj po -o inną nazwę.");
        }
        if (ReadOnlyFile.IsAt(file))
        {
            throw new RefusalException(
                $"{file} is read-only, and is left as it is. Give -o another name, or make the file writable.",
                $"Plik {file} jest tylko do odczytu i pozostaje bez zmian. Podaj po -o inną nazwę albo zezwól na zapis.");
        }
    }

    private static string RealPath(string file) =>
        File.ResolveLinkTarget(Path.GetFullPath(file), returnFinalTarget: true)?.FullName ?? Path.GetFullPath(file);
}

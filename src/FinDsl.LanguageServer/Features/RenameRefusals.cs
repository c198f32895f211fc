using FinDsl.Compiler;
using FinDsl.Compiler.Diagnostics;
using FinDsl.Compiler.Text;
using FinDsl.LanguageServer.Protocol;

namespace FinDsl.LanguageServer.Features;

/// <summary>The wording of why a name is not changed.</summary>
internal static class RenameRefusals
{
    public static LocalText ChoosesPeers { get; } =
        new("that category chooses a company's peers", "kategoria o tej nazwie wyznacza firmy do porównań");

    public static LocalText Taken { get; } = new("that name is taken", "ta nazwa jest już zajęta");

    public static RequestException PartOfLanguage(string name) => new(new(
        $"'{name}' is part of the language, so it cannot be renamed.", $"Nazwa '{name}' należy do języka, więc nie można jej zmienić."));

    public static RequestException PartOfLibrary(string name, string file) => new(new(
        $"'{name}' is a name of the library ({file}), so it cannot be renamed.",
        $"Nazwa '{name}' pochodzi z biblioteki ({file}), więc nie można jej zmienić."));

    public static RequestException InDamagedText(Location name, Location damaged) => new(new(
        $"Mend the error {Words.Place(damaged, name)} first: '{name.Text}' is written there too.",
        $"Najpierw popraw błąd {Words.Place(damaged, name)}: tam też występuje '{name.Text}'."));

    public static RequestException NotAName(string written) => new(new(
        $"'{written}' is not a name: use letters, digits and _, and no digit first.",
        $"'{written}' nie jest nazwą: użyj liter, cyfr i znaku _, ale nie zaczynaj od cyfry."));

    public static RequestException NotUtf8(string path) => new(new(
        $"{path} is not in UTF-8, so the editor could damage it. Open it first.",
        $"Plik {path} nie jest zapisany w UTF-8, więc edytor mógłby go uszkodzić. Najpierw go otwórz."));

    /// <summary>The obstacle is the end of the sentence.</summary>
    public static RequestException Because(string old, string @new, LocalText obstacle) => new(new(
        $"'{old}' cannot be renamed to '{@new}': {obstacle}.", $"Nie można zmienić nazwy '{old}' na '{@new}': {obstacle}."));

    public static LocalText CausesError(Diagnostic error)
    {
        var message = LocalText.Of(language => error.Text.In(language).TrimEnd('.'));
        return new($"it would cause an error {Where(error.At)}. {message}", $"powstałby błąd {Where(error.At)}. {message}");
    }

    public static LocalText ChangesMeaning(Location name) =>
        new($"'{name.Text}' {Where(name)} would mean something else", $"nazwa '{name.Text}' {Where(name)} znaczyłaby co innego");

    public static LocalText ChangesResults(string model) =>
        new($"the model '{model}' would give other results", $"model '{model}' dawałby inne wyniki");

    private static LocalText Where(Location at)
    {
        var file = Path.GetFileName(at.Source.Path);
        return new($"on line {at.Line} of {file}", $"w wierszu {at.Line} pliku {file}");
    }
}

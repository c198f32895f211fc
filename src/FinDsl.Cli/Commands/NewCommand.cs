using System.CommandLine;
using System.Text;
using FinDsl.Cli.Options;
using FinDsl.Cli.Terminals;

namespace FinDsl.Cli.Commands;

internal sealed class NewCommand : Subcommand
{
    private const string Extension = ".fin";

    private readonly Argument<string> _name = new("NAME") { Description = "The model's name, after a folder if you like." };
    private readonly LanguageOption _language;

    public NewCommand()
        : base("new", "Write NAME.fin, a commented model to start from.", "findsl new supplier_risk")
    {
        Add(_name);
        _language = new(this, "The language of messages. The file's comments are in English.");
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var language = _language.Read(arguments);
        var given = arguments.GetRequiredValue(_name);
        var path = given.EndsWith(Extension, StringComparison.OrdinalIgnoreCase) ? given : given + Extension;
        var name = Path.GetFileNameWithoutExtension(path);
        CheckName(name);
        if (Path.Exists(path))
        {
            throw new RefusalException(
                $"{path} already exists, and is left as it is. Choose another name.",
                $"{path} już istnieje i pozostaje bez zmian. Wybierz inną nazwę.");
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        using (var file = new FileStream(path, FileMode.CreateNew))
            file.Write(Encoding.UTF8.GetBytes(Starter(name)));

        new Output(terminal, Language: language).WritePage(page =>
        {
            page.Line(page.Say($"Wrote {path}. Edit it, then:", $"Zapisano {path}. Dostosuj go, a potem uruchom:"));
            page.Line($"  findsl check {path}");
            page.Line($"  findsl test {path}");
            page.Line($"  findsl score {page.Say("companies", "firmy")}.csv --models {path}");
        });
        return ExitCode.Done;
    }

    public static string Starter(string name) => Resources.Text("Starter.fin").Replace("$name", name);

    public static void CheckName(string name)
    {
        var valid = ValidName(name);
        if (valid != name)
        {
            throw new RefusalException(
                $"'{name}' cannot name a model: use letters, digits and _, and no digit first. Try '{valid}'.",
                $"„{name}” nie może być nazwą modelu: użyj liter, cyfr i znaku _, bez cyfry na początku. Spróbuj „{valid}”.");
        }
    }

    private static string ValidName(string name)
    {
        var letters = string.Concat(name.Select(character => char.IsLetter(character) || char.IsAsciiDigit(character) ? character : '_'));
        return letters.Length == 0 ? "my_model" : char.IsAsciiDigit(letters[0]) ? "model_" + letters : letters;
    }
}

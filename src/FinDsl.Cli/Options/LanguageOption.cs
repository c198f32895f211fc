using System.CommandLine;

namespace FinDsl.Cli.Options;

/// <summary><c>--lang</c>, with a sentence on what it does for this command.</summary>
internal sealed class LanguageOption(Command command, string effect = "The language of labels and sentences.")
{
    private readonly Choice _choice = new(command, "--lang", ["en", "pl"], effect + " Default: en.");

    /// <summary>For a message that is given outside any command.</summary>
    public static Language AskedIn(IReadOnlyList<string> arguments)
    {
        var words = arguments.SelectMany(argument => argument.Split('=', ':')).ToList();
        var value = words.SkipWhile(word => word != "--lang").ElementAtOrDefault(1);
        return "pl".Equals(value, StringComparison.OrdinalIgnoreCase) ? Language.Polish : Language.English;
    }

    public Language Read(ParseResult arguments) => _choice.Read(arguments) == "pl" ? Language.Polish : Language.English;
}

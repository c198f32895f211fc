using System.CommandLine;

namespace FinDsl.Cli.Options;

/// <summary><c>--lang</c>, with a sentence on what it does for this command.</summary>
internal sealed class LanguageOption(Command command, string effect = "The language of labels and sentences.")
{
    private readonly Choice _choice = new(command, "--lang", ["en", "pl"], effect + " Default: en.");

    /// <summary>Read without the parser, so that a command line which it refuses is refused in that language.</summary>
    public static Language AskedIn(IReadOnlyList<string> arguments)
    {
        var words = arguments.TakeWhile(argument => argument != "--").SelectMany(argument => argument.Split('=', ':')).ToList();
        var value = words.SkipWhile(word => word != "--lang").ElementAtOrDefault(1);
        return "pl".Equals(value, StringComparison.OrdinalIgnoreCase) ? Language.Polish : Language.English;
    }

    /// <summary>For a command whose only words are messages: refuses a language that there is not.</summary>
    public void Check(ParseResult arguments) => _choice.Read(arguments);

    public Language Read(ParseResult arguments) => _choice.Read(arguments) == "pl" ? Language.Polish : Language.English;
}

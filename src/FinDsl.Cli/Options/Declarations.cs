using System.CommandLine;

namespace FinDsl.Cli.Options;

/// <summary>Declares a command's arguments and options, one in a line.</summary>
internal static class Declarations
{
    public static Argument<string[]> Paths(this Command command, string name, string description)
    {
        var argument = new Argument<string[]>(name) { Description = description, Arity = ArgumentArity.OneOrMore };
        command.Add(argument);
        return argument;
    }

    /// <summary>Paths that follow an option, or that are the command's argument where there is none. It gives their reader.</summary>
    public static Func<ParseResult, string[]?> Paths(this Command command, string? option, string name, string description)
    {
        if (option is null)
        {
            var argument = command.Paths(name, description);
            return arguments => arguments.GetValue(argument);
        }

        var named = command.Option<string[]>(option, name + "…", description);
        named.AllowMultipleArgumentsPerToken = true;
        return arguments => arguments.GetValue(named);
    }

    /// <summary>An option; an array makes it repeatable.</summary>
    public static Option<T> Option<T>(this Command command, string name, string? value, string description, params string[] aliases)
    {
        var option = new Option<T>(name, aliases) { HelpName = value, Description = description };
        command.Add(option);
        return option;
    }

    public static Option<bool> Flag(this Command command, string name, string description)
    {
        var flag = command.Option<bool>(name, null, description);
        flag.Arity = ArgumentArity.Zero;
        return flag;
    }

    /// <summary><c>--strict</c>, for a command that works out this kind of figure.</summary>
    public static Option<bool> Strict(this Command command, string figure = "score") =>
        command.Flag("--strict", $"Use no estimates: a {figure} that needs one is not computed.");

    public static Option<string[]> ModelFiles(this Command command, string description = "A .fin file or a folder of them.") =>
        command.Option<string[]>("--models", "PATH", description + " Repeatable.");
}

/// <summary>An option that takes one of a few words.</summary>
internal sealed class Choice
{
    private readonly Option<string> _option;
    private readonly IReadOnlyList<string> _words;

    public Choice(Command command, string name, IReadOnlyList<string> words, string description)
    {
        _words = words;
        _option = command.Option<string>(name, string.Join("|", words), description);
        _option.CompletionSources.Add([.. words]);
    }

    /// <summary>A word in any case of letters, as the list spells it; null where none is given.</summary>
    public static string? Among(IReadOnlyList<string> words, string? given, string option) => given is null
        ? null
        : words.FirstOrDefault(word => word.Equals(given, StringComparison.OrdinalIgnoreCase))
            ?? throw RefusalException.UnknownValue(option, given, words);

    /// <summary>The word given, or null.</summary>
    public string? Read(ParseResult arguments) => Among(_words, arguments.GetValue(_option), _option.Name);
}

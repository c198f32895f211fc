using System.CommandLine;
using System.CommandLine.Completions;
using FinDsl.Models;

namespace FinDsl.Cli.Completion;

/// <summary>The words that may stand at the cursor.</summary>
/// <remarks>The parser's own <c>[suggest]</c> cannot say where a path belongs, and throws on <c>--format=j</c>.</remarks>
internal static class TabWords
{
    /// <summary>Asks the shell to complete a path, since it knows its own quoting.</summary>
    private const string Files = ":files";

    public static IEnumerable<string> For(Command root, string[] before, string typed)
    {
        var command = before is [var name, ..] ? root.Subcommands.FirstOrDefault(known => known.Name == name) : root;
        var words = command is null ? [] : Within(command, before, typed);
        return words.Where(word => word == Files || word.StartsWith(typed, StringComparison.Ordinal));
    }

    private static IEnumerable<string> Within(Command command, string[] before, string typed)
    {
        if (before is [.., var last] && TakingValue(command, last) is { } option)
            return Values(option, option.HelpName);
        if (typed.Split('=', 2) is [var name, _] && TakingValue(command, name) is { } joined)
            return Values(joined, joined.HelpName).Select(word => word == Files ? word : $"{name}={word}");

        var options = command.Options.Where(known => !known.Hidden).Select(known => known.Name).Union(["--help"]);
        return typed.StartsWith('-') ? options
            : command.Arguments is [var argument, ..] ? Values(argument, argument.Name)
            : command is RootCommand ? command.Subcommands.Select(known => known.Name)
            : options;
    }

    private static Option? TakingValue(Command command, string word) => command.Options.FirstOrDefault(option =>
        option.Arity.MaximumNumberOfValues > 0 && (option.Name == word || option.Aliases.Contains(word)));

    private static IEnumerable<string> Values(Symbol symbol, string? placeholder) => (symbol.Name, placeholder?.TrimEnd('…')) switch
    {
        ("--model" or "ID", _) => Library.Models.Select(model => model.Info.Id),
        ("--sector", _) => Library.Models.Vocabulary.Categories
            .Single(category => category.Name == CategoryInfo.Sector).Values.Select(sector => sector.Name),
        ("--output", _) or (_, "FILE" or "PATH" or "INPUT" or "OLD" or "NEW") => [Files],
        _ => symbol.GetCompletions(CompletionContext.Empty).Select(item => item.Label),
    };
}

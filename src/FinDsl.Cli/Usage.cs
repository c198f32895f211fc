using System.CommandLine;
using System.CommandLine.Parsing;
using FinDsl.Cli.Commands;

namespace FinDsl.Cli;

/// <summary>Refuses a command line that is wrong, with one message.</summary>
internal static class Usage
{
    public static void Check(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var help = command is Subcommand ? $"findsl {command.Name} --help" : "findsl --help";
        var advice = new LocalText($"See '{help}'.", $"Zobacz „{help}”.");

        // The parser takes an option it does not know for one more file.
        var words = parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash).ToList();
        var values = parsed.CommandResult.Children.OfType<OptionResult>()
            .SelectMany(option => option.Tokens)
            .ToHashSet(ReferenceEqualityComparer.Instance);
        var unknown = words.Where(token => token is { Type: TokenType.Argument, Value: ['-', _, ..] } && !values.Contains(token))
            .Select(token => token.Value.Split('=')[0]);

        // After a misspelt command --lang is unknown too, but it is not the mistake.
        var hasMisspeltCommand = command is not Subcommand && parsed.UnmatchedTokens is [not ['-', ..], ..];
        if (unknown.FirstOrDefault(name => !hasMisspeltCommand || name != "--lang") is { } option)
        {
            string[] options = [.. command.Options.Select(known => known.Name), "--help"];
            throw RefusalException.Unknown(new("option", "opcji"), option, options, advice);
        }

        if (command is not Subcommand)
        {
            throw parsed.UnmatchedTokens is [var word, ..]
                ? RefusalException.Unknown(new("command", "polecenia"), word, [.. command.Subcommands.Select(known => known.Name)])
                : new($"Name a command. {advice}", $"Podaj polecenie. {advice}");
        }

        if (parsed.Errors is [var error, ..])
        {
            throw error.SymbolResult is ArgumentResult { Tokens: [], Parent: CommandResult } missing
                ? RefusalException.Missing(missing.Argument.Name, ((Subcommand)command).Examples[0])
                : new($"{error.Message} {advice}", $"{PolishFor(error, parsed)} {advice}");
        }
    }

    /// <summary>The parser words its errors in the machine's language, so the Polish is made from what they are about.</summary>
    private static string PolishFor(ParseError error, ParseResult parsed)
    {
        var option = error.SymbolResult as OptionResult ?? error.SymbolResult?.Parent as OptionResult;
        return option switch
        {
            { Option.Arity.MaximumNumberOfValues: 0 } => $"Opcja {option.Option.Name} nie przyjmuje wartości.",
            { Option.Arity.MaximumNumberOfValues: 1, Tokens.Count: > 1 } =>
                $"Opcja {option.Option.Name} przyjmuje jedną wartość, a podano ich {option.Tokens.Count}.",
            not null => $"Opcja {option.Option.Name} wymaga wartości.",
            null when parsed.UnmatchedTokens is [var word, ..] => $"Nierozpoznane polecenie lub argument „{word}”.",
            null => "Argumenty polecenia są niepoprawne.",
        };
    }
}

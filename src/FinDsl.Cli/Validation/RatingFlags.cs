using System.CommandLine;
using System.Globalization;
using FinDsl.Analysis.Fitting;
using FinDsl.Analysis.Ratings;
using FinDsl.Cli.Options;

namespace FinDsl.Cli.Validation;

/// <summary>The options of <c>fit</c> that only a scorecard and curves take.</summary>
internal sealed class RatingFlags(Command command)
{
    private readonly Option<string> _grades =
        command.Option<string>("--grades", "N", $"The number of grades. Default: {Grading.Usual}, or fewer for a small sample.");
    private readonly Option<string> _rate =
        command.Option<string>("--rate", "RATE", "The long-run failure rate that pd is calibrated to, such as 1.5%.");
    private readonly Option<string> _select = command.Option<string>("--select", "N", "Pick at most N of the factors.");
    private readonly Option<string> _known =
        command.Option<string>("--known", "N", "Score a company only where at least N of the model's factors are known.");
    private readonly Option<string> _require =
        command.Option<string>("--require", "NAMES", "Factors, with commas between them, without which a company gets no score.");

    /// <summary>Null for a logit or a discriminant.</summary>
    public RatingOptions? Read(ParseResult arguments, Method method, IReadOnlyList<string> factors)
    {
        if (method is Method.Scorecard or Method.Curves)
        {
            var grades = Whole(arguments, _grades, 2, Grading.Most);
            return new(method, grades, Rate(arguments), Whole(arguments, _select, 1, 1000), Whole(arguments, _known, 0, 1000))
            {
                Required = Required(arguments, factors),
            };
        }
        return Array.Find([_grades, _rate, _select, _known, _require], option => arguments.GetValue(option) is not null) is { } given
            ? throw new RefusalException(
                $"{given.Name} needs --method scorecard or --method curves.",
                $"Opcja {given.Name} wymaga --method scorecard albo --method curves.")
            : null;
    }

    private static int? Whole(ParseResult arguments, Option<string> option, int least, int most)
    {
        if (arguments.GetValue(option) is not { } text)
            return null;
        return int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
            ? number
            : throw new RefusalException(
                $"{option.Name} takes a whole number from {least} to {most}, and '{text}' is not one.",
                $"Opcja {option.Name} przyjmuje liczbę całkowitą od {least} do {most}, a podano „{text}”.");
    }

    private string[] Required(ParseResult arguments, IReadOnlyList<string> factors)
    {
        var names = arguments.GetValue(_require)?.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries) ?? [];
        if (names.Except(factors).FirstOrDefault() is { } other)
            throw RefusalException.UnknownValue(_require.Name, other, factors);
        return names;
    }

    private double? Rate(ParseResult arguments)
    {
        if (arguments.GetValue(_rate) is not { } text)
            return null;
        var digits = text.Trim().TrimEnd('%').Replace(',', '.');
        var isNumber = double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        var rate = text.Trim().EndsWith('%') ? number / 100 : number;
        return isNumber && rate is >= 1e-6 and <= 0.99
            ? rate
            : throw new RefusalException(
                $"--rate takes a share from 0.0001% to 99%, as in --rate 1.5% or --rate 0.015, and '{text}' is not one.",
                $"Opcja --rate przyjmuje odsetek od 0,0001% do 99%, np. --rate 1,5% albo --rate 0,015, a podano „{text}”.");
    }
}

using System.Xml.Linq;

namespace FinDsl.Analysis.Importing;

/// <summary>The functions of text, worked out at import for each value that a field lists.</summary>
internal static class PmmlTexts
{
    public static bool Has(string function) => function is "uppercase" or "lowercase" or "trimBlanks" or "substring";

    public static PmmlValue Apply(Forks forks, XElement apply, IReadOnlyList<PmmlValue> arguments)
    {
        var function = apply.Required("function");
        Func<string, string> change = (function, arguments) switch
        {
            ("uppercase", [_]) => text => text.ToUpperInvariant(),
            ("lowercase", [_]) => text => text.ToLowerInvariant(),
            ("trimBlanks", [_]) => text => text.Trim(),
            ("substring", [_, FixedValue start, FixedValue length]) =>
                text => string.Concat(text.Skip((int)apply.NumberIn(start.Text) - 1).Take((int)apply.NumberIn(length.Text))),
            _ => throw ImportWording.WrongArguments(apply),
        };
        return forks.Map(arguments[0], end => end switch
        {
            FixedValue { IsMissing: true } => end,
            FixedValue { Kind: not FixedKind.Unlisted } known => new FixedValue(FixedKind.Text, change(known.Text)),
            _ => throw new PmmlException(
                apply,
                $"The function {function} is supported only on a field of text whose DataField lists every valid Value.",
                $"Funkcja {function} jest obsługiwana tylko dla pola tekstowego, którego DataField wymienia każdą poprawną wartość."),
        });
    }
}

using FinDsl.Analysis.Impact;
using FinDsl.Cli.Documents;
using FinDsl.Cli.Pages;

namespace FinDsl.Cli.Reviews;

/// <summary>Whose output changes, and by how much in total, for people. Only amounts are added up.</summary>
internal sealed class OutputDocument(Language language, OutputImpact output)
{
    /// <param name="periods">How many periods the statements are of.</param>
    public IEnumerable<DocumentBlock> Describe(int periods)
    {
        var (name, label) = (output.Either.Name, output.Either.Label.In(language));
        var sentences = (output.IsComparable ? Changes() : Sides()).OfType<string>().ToList();
        if (periods > 1 && output.Either.Kind == FigureKind.Money)
            sentences.Add(language.SumsOver(periods));

        var title = label == name ? name : $"{label} ({name})";
        var list = new ShiftTable(language).Describe(
            language.Say($"Whose {name} changes", $"Komu zmienia się {name}"),
            output.Changed,
            (language.Say("Old value", "Stara wartość"), shift => Value(output.Old!, output.OldOf(shift))),
            (language.Say("New value", "Nowa wartość"), shift => Value(output.New!, output.NewOf(shift))),
            (language.Say("Change", "Zmiana"), shift => output.NewOf(shift) - output.OldOf(shift) is { } by ? Signed(by) : ""));
        return [new ParagraphBlock($"{title}:"), new ListBlock([.. sentences.Select(sentence => new Run[] { sentence })]), .. list];
    }

    private Run Value(OutputInfo version, double? value) => new(language.Output(version, value), value is null ? Tone.Faint : Tone.Plain);

    /// <summary>The difference of two percentages is in points.</summary>
    private string Signed(double change)
    {
        var text = (change > 0 ? "+" : "") + language.Output(output.Either, change);
        return output.IsCondition ? "" : text.Replace("%", language.Say(" pp", " p.p."));
    }

    private IEnumerable<string?> Changes()
    {
        if (output.IsCondition)
        {
            yield return Count(language.Say("From no to yes", "Z „nie” na „tak”"), output.Rises);
            yield return Count(language.Say("From yes to no", "Z „tak” na „nie”"), output.Falls);
        }
        else
        {
            yield return Count(language.Say("Rises", "Wzrosty"), output.Rises, By(output.Rises));
            yield return Count(language.Say("Falls", "Spadki"), output.Falls, By(output.Falls));
        }

        var isMoney = output.Either.Kind == FigureKind.Money;
        if (isMoney && output.Rises.Count + output.Falls.Count > 0)
            yield return $"{language.Say("Net, where both values are known", "Saldo, gdy znane są obie wartości")}: {Signed(output.Net)}.";
        yield return Count(language.Say("Becomes known", "Staje się znane"), output.BecameKnown, Sum(output.Either, output.BecameKnown));
        yield return Count(
            language.Say("Stops being known", "Przestaje być znane"), output.BecameUnknown, Sum(output.Either, output.BecameUnknown));
        var sums = $"{Known(output.Before)} → {Known(output.After)}";
        if (isMoney)
            yield return language.Say($"Sum of the known values: {sums}.", $"Suma znanych wartości: {sums}.");
    }

    /// <summary>For an output that one version lacks, or has in another unit.</summary>
    private IEnumerable<string?> Sides()
    {
        string Side(string lead, OutputInfo version, CountedSum known) => $"{lead}: {language.Number(known.Count)}{Sum(version, known)}.";
        yield return output.Old is null
            ? language.Say("It is a new output.", "To nowa wielkość wynikowa.")
            : Side(language.Say("Known in the old version", "Znane w starej wersji"), output.Old, output.Before);
        yield return output.New is null
            ? language.Say("It is no longer an output.", "Nie jest już wielkością wynikową.")
            : Side(language.Say("Known in the new version", "Znane w nowej wersji"), output.New, output.After);
    }

    private string? Count(string lead, CountedSum part, string figure = "") =>
        part.Count == 0 ? null : $"{lead}: {language.Number(part.Count)}{figure}.";

    private string By(CountedSum part) => part.Count == 0 ? ""
        : output.Either.Kind == FigureKind.Money ? language.Say($" ({Signed(part.Total)} in total)", $" (łącznie {Signed(part.Total)})")
        : language.Say($" ({Signed(part.Total / part.Count)} on average)", $" (średnio {Signed(part.Total / part.Count)})");

    private string Sum(OutputInfo version, CountedSum part) => version.Kind != FigureKind.Money || part.Count == 0
        ? ""
        : language.Say($" ({language.Output(version, part.Total)} in total)", $" (łącznie {language.Output(version, part.Total)})");

    private string Known(CountedSum part) => part.Count == 0
        ? language.Output(output.Either, null)
        : $"{language.Output(output.Either, part.Total)} ({language.Count(part.Count, Noun.Statement)})";
}

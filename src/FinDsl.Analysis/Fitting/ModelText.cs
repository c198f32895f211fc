using static FinDsl.Analysis.Fitting.FinText;

namespace FinDsl.Analysis.Fitting;

/// <summary>Writes a logit or a discriminant as a <c>.fin</c> file.</summary>
internal sealed class ModelText(Study study, Provenance provenance)
{
    private const int ExpectedDecimals = 6;

    private readonly IReadOnlyList<ModelInfo> _ratios = study.Sample.Ratios;

    public string Write() => Model(study, provenance, study.Sample.Rows.Select(row => row.Sector), Notes, $"""
        {Members(study.Model.Base.Formula)}

        {Lines(study.Model.Variants.Select(Variant))}

        {Lines(study.Model.Segments.SelectMany(Examples))}
        """);

    private IEnumerable<string> Notes(Language language) =>
    [
        .. study.Account(language),
        study.Method == Method.Logit
            ? language.Say(
                "The score is the probability of survival where companies fail as often as in the sample.",
                "Wynik to prawdopodobieństwo przetrwania, jeśli firmy upadają tak często jak w próbie.")
            : language.Say(
                "The score is the discriminant function; a higher one means a sounder company.",
                "Wynik to wartość funkcji dyskryminacyjnej; im wyższy, tym lepsza kondycja."),
        language.Say(
            $"The caps hold back {language.Number(RatioCap.TailPercent, "0.#")}% of the sample at each end. "
                + "The cut-off gives the best balanced accuracy.",
            $"Ograniczenia obejmują po {language.Number(RatioCap.TailPercent, "0.#")}% próby z każdej strony. "
                + $"Próg daje najwyższą średnią trafność w obu grupach."),
        .. provenance.CompanionNotes(language),
        .. study.Doubts().Select(doubt => doubt.In(language)),
    ];

    /// <summary>The name of a capped ratio, which must not hide another ratio of the model.</summary>
    private string Capped(ModelInfo ratio)
    {
        var suffix = "_capped";
        while (_ratios.Any(one => _ratios.Any(other => other.Id == one.Id + suffix)))
            suffix += "_";
        return ratio.Id + suffix;
    }

    private string Variant(Segment variant) => $$"""
        # Rows: {{variant.Rows.Count}}, of which {{variant.Failed}} failed.
        variant sector is {{variant.Sector}} {
        {{Members(variant.Formula)}}
        }

        """;

    private string Members(FittedFormula formula)
    {
        var caps = _ratios.Zip(formula.Caps, (ratio, cap) =>
            $"ratio {Capped(ratio)} {Text(ratio.Title.English + ", capped", ratio.Title.Polish + ", po ograniczeniu")} =\n"
            + $"min(max({ratio.Id}, {Digits.Written(cap.Low)}), {Digits.Written(cap.High)})");
        var terms = _ratios.Zip(formula.Line.Weights, (ratio, weight) =>
            $"{(weight < 0 ? '-' : '+')} {Digits.Written(Math.Abs(weight))} * {Capped(ratio)}");
        var sum = Lines(terms.Prepend(Digits.Written(formula.Line.Intercept)));
        return $$"""
            {{Lines(caps)}}

            score = {{(formula.Method == Method.Logit ? $"logistic(\n{sum}\n)" : sum)}}

            zones {
            < {{Digits.Written(formula.Cutoff)}} -> distress "At risk of failure" pl "Zagrożenie upadłością"
            >= {{Digits.Written(formula.Cutoff)}} -> safe "Not at risk of failure" pl "Brak zagrożenia upadłością"
            }
            """;
    }

    /// <summary>The middle company of each zone, and one beyond every cap.</summary>
    private IEnumerable<string> Examples(Segment segment)
    {
        var formula = segment.Formula;
        var ranked = segment.Rows.OrderBy(row => formula.Score(row.Ratios));
        foreach (var zone in ranked.GroupBy(row => formula.Flags(formula.Score(row.Ratios))))
        {
            var values = zone.ElementAt(zone.Count() / 2).Ratios
                .Zip(formula.Caps, (value, cap) => Digits.Round(cap.Apply(value), cap.Decimals));
            yield return Example(segment, zone.Key ? "A typical company at risk" : "A typical sound company", [.. values]);
        }

        var worst = formula.Caps
            .Zip(formula.Line.Weights, (cap, weight) => weight < 0 ? Math.Ceiling(cap.High) + 1 : Math.Floor(cap.Low) - 1);
        yield return Example(segment, "Every ratio beyond its worse cap", [.. worst]);
    }

    private string Example(Segment segment, string title, double[] values)
    {
        var score = segment.Formula.Score(values);
        var given = _ratios.Zip(values, (ratio, value) => $"given {ratio.Id} = {Digits.Written(value)}");
        return $$"""
            example "{{title}}{{(segment.Sector is null ? "" : ": " + segment.Sector)}}" {
            {{Lines(segment.Sector is null ? given : given.Prepend($"given sector = {segment.Sector}"))}}
            expect score = {{Digits.Fixed(score, ExpectedDecimals)}}
            expect zone = {{(segment.Formula.Flags(score) ? "distress" : "safe")}}
            }

            """;
    }
}

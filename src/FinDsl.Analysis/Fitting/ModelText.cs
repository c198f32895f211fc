using FinDsl.Compiler;
using FinDsl.Compiler.Formatting;
using FinDsl.Compiler.Syntax;

namespace FinDsl.Analysis.Fitting;

/// <summary>Writes a study as a <c>.fin</c> file. It holds no date and no folder, so the same input gives the same bytes.</summary>
/// <param name="study">What to write.</param>
/// <param name="name">The model's name.</param>
/// <param name="inputs">The names of the files that the sample came from.</param>
/// <param name="companions">The names of the user's files that the ratios were compiled with.</param>
internal sealed class ModelText(Study study, string name, string inputs, IReadOnlyList<string> companions)
{
    public const string FirstLine = "# Written by findsl fit. Fitting again replaces this file.";

    private const int ExpectedDecimals = 6;

    private readonly IReadOnlyList<ModelInfo> _ratios = study.Sample.Ratios;

    public string Write()
    {
        var (model, label) = (study.Model, study.Sample.Labels.Column);
        var (english, polish) = study.Method == Method.Logit
            ? ("Logistic regression", "Regresja logistyczna")
            : ("Linear discriminant analysis", "Liniowa analiza dyskryminacyjna");
        string?[] sectors = [.. study.Sample.Rows.Select(row => row.Sector).Distinct().Order(StringComparer.Ordinal)];
        var notes = Notes(Language.English).Zip(Notes(Language.Polish), (en, pl) => "note " + Text(en, pl));
        var text = $$"""
            {{FirstLine}}

            model {{name}} {
            title {{Text($"{english}: {name}", $"{polish}: {name}")}}
            source {{Text($"Fitted on {inputs}, with the label '{label}'", $"Oszacowano na danych {inputs}, z etykietą '{label}'")}}
            basis adapted
            {{Lines(sectors.Contains(null) ? notes : notes.Prepend("fitted on " + string.Join(", ", sectors)))}}

            {{Members(model.Base.Formula)}}

            {{Lines(model.Variants.Select(Variant))}}

            {{Lines(model.Segments.SelectMany(Examples))}}
            }

            """;
        return Formatter.Format(SyntaxTree.Parse(new FinSource(name, text))) ?? text;
    }

    private static string Lines(IEnumerable<string> lines) => string.Join('\n', lines);

    private static string Text(string english, string polish) => $"{Quoted(english)} pl {Quoted(polish)}";

    private static string Quoted(string text)
    {
        static bool IsUnseen(char one) => char.IsControl(one) || one is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
        return $"\"{string.Concat(text.Select(one => IsUnseen(one) ? ' ' : one)).Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";
    }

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
                + "Próg daje najwyższą średnią trafność w obu grupach."),
        .. companions.Count == 0 ? Array.Empty<string>() :
        [
            language.Say("Use it with the files that declare its ratios: ", "Używaj go z plikami, które deklarują jego wskaźniki: ")
                + $"{string.Join(", ", companions)}.",
        ],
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

using FinDsl.Analysis.Fitting;
using FinDsl.Analysis.Validation;
using static FinDsl.Analysis.Fitting.Digits;
using static FinDsl.Analysis.Fitting.FinText;

namespace FinDsl.Analysis.Ratings;

/// <summary>Writes a scorecard or curves as a <c>.fin</c> file.</summary>
internal sealed class RatingText(RatingStudy study, Provenance provenance)
{
    /// <summary>The caution of a result that took the points of a blank.</summary>
    public const string BlankFactors = "blank_factors";

    private readonly Rating _rating = study.Rating;
    private readonly FactorText[] _factors =
        [.. study.Rating.Factors.Select(factor => new FactorText(factor, study.Rating.Binnings[factor.Place], study.Factors))];

    private string Known => Free("known_factors");

    private string Base => Free("base");

    public string Write() => Model(study, provenance, study.Rows.Select(row => study.Factors.Population.Sectors[row]), Notes, $$"""
        {{Lines(_factors.Select(factor => factor.Declaration(PointsOf(factor))))}}
        ratio {{Known}} "Known factors" pl "Liczba znanych czynników" =
        count_known({{string.Join(", ", _factors.Select(factor => factor.AsValue))}})
        points {{Base}} "Base points" pl "Punkty bazowe" = {{BaseFormula()}}

        score = {{Lines(_factors.Select(factor => "+ " + PointsOf(factor)).Prepend(Base))}}

        zones {
        {{Lines(study.Grades.Select(Zone).Reverse())}}
        }

        ratio {{Predictions.Pd}} "Probability of failure" pl "Prawdopodobieństwo upadłości" = {{PointScale.PdFormula}}
        output {{Predictions.Pd}} as percent

        caution {{BlankFactors}} when {{Known}} < {{_factors.Length}}
        "Some factors are unknown, and take the points of a blank" pl "Część czynników jest nieznana i dostaje punkty za brak wartości"

        {{Example("The middle company of each grade", [.. study.Grades.Select(MiddleOf)])}}

        {{Example("Every row of the points", [.. Probes()])}}
        """);

    private IEnumerable<string> Notes(Language language) =>
    [
        .. study.Account(language),
        language.Scale(),
        .. language.Omissions(study),
        .. provenance.CompanionNotes(language),
        .. study.Warnings().Select(doubt => doubt.In(language)),
    ];

    /// <summary>A name of the model's own, which must not hide a factor.</summary>
    private string Free(string name) => _factors.Any(factor => factor.Name == name) ? Free("own_" + name) : name;

    private string PointsOf(FactorText factor) => Free(factor.Name + "_points");

    private string BaseFormula()
    {
        var reason = Text("Too few of the rating's factors are known", "Znanych jest za mało czynników ratingu");
        return _rating.LeastKnown == 0
            ? Written(_rating.Base)
            : $"\nif {Known} >= {_rating.LeastKnown} then {Written(_rating.Base)}\nelse undefined {reason}";
    }

    private string Zone(Grade grade, int place)
    {
        var until = place == 0 ? null : study.Grades[place - 1].From;
        var range = (grade.From, until) switch
        {
            ({ } from, { } to) => $"{Written(from)} .. < {Written(to)}",
            ({ } from, null) => $">= {Written(from)}",
            _ => $"< {Written(until!.Value)}",
        };
        var evidence = $"{Language.English.Count(grade.Count.Rows, Noun.Row)}, {Language.English.Rate(grade.Count.Rate)} failed";
        return $"{range} -> {grade.Name}: {grade.Signal.Keyword()} {Text($"Grade {grade.Name}", $"Klasa {grade.Name}")} # {evidence}";
    }

    /// <summary>The factors of a company in the sample, rounded, and without its name.</summary>
    private double[] MiddleOf(Grade grade)
    {
        bool IsInGrade(int place) => !double.IsNaN(study.Scores[place]) && Grading.GradeOf(study.Grades, study.Scores[place]) == grade;
        var places = Enumerable.Range(0, study.Rows.Length).Where(IsInGrade).OrderBy(place => study.Scores[place]);
        var row = study.Rows[places.ElementAt((int)grade.Count.Rows / 2)];
        return [.. _factors.Select(factor => Significant(study.Factors.ValueAt(factor.Place, row), digits: 3))];
    }

    /// <summary>Invented companies that between them take every row. In the last few, each factor is blank once.</summary>
    private IEnumerable<double[]> Probes()
    {
        for (var row = 0; row < _factors.Max(factor => factor.Probes.Count); row++)
            yield return [.. _factors.Select(factor => factor.Probes[Math.Min(row, factor.Probes.Count - 1)])];
        var mostBlank = _factors.Length - _rating.LeastKnown;
        foreach (var blanks in mostBlank == 0 ? [] : _factors.Where(factor => !factor.IsRequired).Chunk(mostBlank))
            yield return [.. _factors.Select(factor => blanks.Contains(factor) ? double.NaN : factor.Probes[0])];
    }

    /// <summary>The companies stand side by side, as the years of one would.</summary>
    private string Example(string title, double[][] companies)
    {
        static string Each<T>(IEnumerable<T> all, Func<T, string> written) => $"[{string.Join(", ", all.Select(written))}]";
        var given = _factors.Select((factor, place) => $"given {factor.Name} = {Each(companies, values => factor.Given(values[place]))}");
        double ScoreOf(double[] values) => _rating.Score(place => values[Array.FindIndex(_factors, factor => factor.Place == place)]);
        double[] scores = [.. companies.Select(ScoreOf)];
        var expected = study.Method == Method.Scorecard ? Each(scores, Written) : Each(scores, score => Fixed(score, 2)) + " within 0.01";
        return $$"""
            example "{{title}}" {
            {{Lines(given)}}
            expect score = {{expected}}
            expect zone = {{Each(scores, score => Grading.GradeOf(study.Grades, score).Name)}}
            }
            """;
    }
}

using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Headlines;
using FinDsl.Analysis.Html;
using FinDsl.Interpretation;
using static FinDsl.Analysis.Reports.ReportParts;

namespace FinDsl.Analysis.Reports;

/// <summary>What each model with caps or outputs decided for one company, year by year.</summary>
internal sealed class Decisions(Years years, Language language)
{
    public Markup Section()
    {
        var policies = years.Dossier.Results.Where(results => results.Model.Outputs.Count > 0 || years.Dossier.Rulings[results].Any);
        var tables = Markup.Each(policies.Where(results => !results.Model.IsLibraryRating() && years.Worked(results).Any()), Table);
        return ReportParts.Section("decisions", language.Say("Caps and outputs", "Ograniczenia oceny i wielkości wynikowe"), null, tables);
    }

    private Markup Table(ScoreTable results)
    {
        var rulings = years.Dossier.Rulings[results];
        List<DecisionLine> lines = [];
        if (rulings.Any)
        {
            lines.Add(new(language.Say("Zone of the score", "Strefa wyniku"), row => Zone(rulings.At(row).OwnZone, "")));
            lines.Add(new(language.Say("Cap that decided", "Rozstrzygające ograniczenie"), row => Deciding(results, row)));
        }
        if (results.Model.Zones.Count > 0)
            lines.Add(new(language.Say("Final zone", "Strefa końcowa"), row => Zone(results.ZoneAt(row), results.StatusAt(row).Mark())));
        lines.AddRange(results.Model.Outputs.Select((output, index) =>
            new DecisionLine(output.Label.In(language), row => Output(results, row, index))));

        var tables = years.Tables(lines, [new("", line => $"{line.Heading}")], (line, row) => line.Cell(row), "");
        return $"<h3><a href=\"#working-{results.Model.Id}\">{results.Model.Title.In(language)}</a></h3>{tables}";
    }

    private Markup Zone(ZoneInfo? zone, string mark)
    {
        if (zone is null)
            return $"–";
        return $"<span class=\"mark {zone.Signal.Style()}\">{zone.Signal.Shape()} {zone.Label.In(language)}{mark}</span>";
    }

    private Markup Deciding(ScoreTable results, int row)
    {
        var ruling = years.Dossier.Rulings[results].At(row);
        if (ruling.With(CapEffect.Decides) is [_, ..] deciding)
            return Markup.Each(deciding, cap => $"<div><b>{cap.Name.Label.In(language)}</b></div>");
        if (results.ScoreAt(row) is not null)
            return $"{language.Say("none", "żadne")}";
        return $"–<small>{language.Hindrance(results[row], ruling)}</small>";
    }

    private Markup Output(ScoreTable results, int row, int output)
    {
        if (results.ScoreAt(row) is null)
            return $"–";
        if (results.OutputAt(row, output) is { } value)
            return $"<b>{language.Output(results.Model.Outputs[output], value)}{results.StatusAt(row).Mark()}</b>";
        var reasons = new Working(results.Evaluation, row).WhyUnknown(results.Evaluation.CaseAt(row).Outputs[output]);
        return $"–<small>{string.Join("; ", reasons.Select(note => language.Reason(note)))}</small>";
    }

    private sealed record DecisionLine(string Heading, Func<int, Markup> Cell);
}

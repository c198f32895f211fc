using FinDsl.Analysis.Explaining;
using FinDsl.Analysis.Html;
using static FinDsl.Analysis.Reports.ReportParts;

namespace FinDsl.Analysis.Reports;

/// <summary>What the models' caps did to a portfolio, and what their amounts add up to.</summary>
internal sealed class PolicyTables(Dossier dossier, int[] rows, Language language)
{
    public Markup Caps()
    {
        var introduction = language.Say(
            "Numbers of companies. A cap decides where it lowers the zone to the final one; where two do, both are counted.",
            "Liczby firm. Ograniczenie rozstrzyga, gdy obniża strefę do końcowej; jeśli robią to dwa, liczy się oba.");
        return Section("caps", language.CapsHeading(), introduction, ForEachModel(results => dossier.Rulings[results].Any, Caps));
    }

    public Markup Totals()
    {
        var introduction = language.Say(
            "A total leaves out the companies whose amount is blank, those with no score among them. * Some results rest on an estimate.",
            "Suma pomija firmy, dla których brak kwoty, w tym firmy bez wyniku. * Część wyników jest szacunkowa.");
        var tables = ForEachModel(results => results.Model.Outputs.Any(output => output.Kind == FigureKind.Money), Totals);
        return Section("totals", language.Say("Totals of amounts", "Sumy kwot"), introduction, tables);
    }

    private Markup ForEachModel(Func<ScoreTable, bool> isWanted, Func<ScoreTable, Markup> tableOf) =>
        Markup.Each(dossier.Results.Where(isWanted), results =>
        {
            var table = tableOf(results);
            return Markup.When(!table.IsEmpty, $"<h3>{results.Model.Title.In(language)}</h3>{table}");
        });

    private Markup Caps(ScoreTable results)
    {
        HtmlColumn<List<CapRuling>> Count(string heading, Func<CapRuling, bool> counts) =>
            new(heading, same => $"{language.Number(same.Count(counts))}", "number");

        // A variant may have a cap of the same name at another zone.
        var rulings = rows.Select(dossier.Rulings[results].At).Where(ruling => ruling.Score is not null).SelectMany(ruling => ruling.Caps);
        return HtmlTable.Of(
            rulings.GroupBy(cap => (cap.Name.Name, cap.Name.Label, cap.Limit), (_, same) => same.ToList()),
            new(language.Say("Cap", "Ograniczenie"), same => $"{same[0].Name.Label.In(language)}<small>{same[0].Name.Name}</small>"),
            new(language.Say("No better than", "Najwyżej"), same => $"{same[0].Limit.Label.In(language)}"),
            Count(language.Say("Holds", "Zachodzi"), cap => cap.Holds == true),
            Count(language.Say("Decided", "Rozstrzyga"), cap => cap.Effect == CapEffect.Decides),
            Count(language.Say("Unknown, so no result", "Nie wiadomo, więc brak wyniku"), cap => cap.Effect == CapEffect.Blocks));
    }

    private Markup Totals(ScoreTable results)
    {
        Markup Total(int output, int[] some)
        {
            var known = Array.FindAll(some, row => results.OutputAt(row, output) is not null);
            var total = known.Length == 0
                ? "–"
                : language.Output(results.Model.Outputs[output], known.Sum(row => results.OutputAt(row, output)));
            var mark = Array.Exists(known, row => results.StatusAt(row) == Status.Estimated) ? Status.Estimated.Mark() : "";
            var blank = language.Say("blank: ", "bez kwoty: ") + language.Number(some.Length - known.Length);
            return $"{total}{mark}{Markup.When(known.Length < some.Length, $"<small>{blank}</small>")}";
        }

        if (!Array.Exists(rows, row => results.ScoreAt(row) is not null))
            return Markup.None;
        var zones = results.Model.Zones.Select(zone => (Name: zone.Label.In(language), Rows: Array.FindAll(rows, IsIn(results, zone))));
        var amounts = results.Model.Outputs.Index().Where(output => output.Item.Kind == FigureKind.Money);
        return HtmlTable.Of(
            zones.Where(zone => zone.Rows.Length > 0).Prepend((Name: language.Say("All", "Razem"), Rows: rows)),
            [
                new(language.Say("Zone", "Strefa"), group => $"{group.Name}"),
                new(language.Say("Companies", "Firmy"), group => $"{language.Number(group.Rows.Length)}", "number"),
                .. amounts.Select(output => new HtmlColumn<(string Name, int[] Rows)>(
                    output.Item.Label.In(language), group => Total(output.Index, group.Rows), "number")),
            ]);
    }

    private static Predicate<int> IsIn(ScoreTable results, ZoneInfo zone) => row => results.ZoneAt(row) == zone;
}

using FinDsl.Plans;

namespace FinDsl.Export.Pmml;

/// <summary>What PMML cannot carry: refused where it would change a score, and said where it would not.</summary>
internal static class PmmlLosses
{
    public static void RequireOneRow(ExportPlan export)
    {
        var reading = export.Needed.Where(node => export.Plan.Nodes[node].Op.ReadsOtherRows()).Select(export.Stem).Distinct().ToList();
        if (reading.Count == 0)
            return;
        var names = string.Join(", ", reading.Take(5)) + (reading.Count > 5 ? ", …" : "");
        throw new ExportException(
            $"PMML scores one row at a time, and {export.Model.Id} reads other periods or companies: {names}. "
                + $"Make those figures inputs, or export to SQL.",
            $"PMML ocenia każdy wiersz osobno, a {export.Model.Id} czyta inne okresy lub firmy: {names}. "
                + $"Zamień te wartości na dane wejściowe albo wyeksportuj model do SQL.");
    }

    public static IEnumerable<LocalText> Of(ExportPlan export, bool isScorecard)
    {
        var (plan, inputs) = (export.Model.Plan, export.Inputs.Select(input => export.Plan.Inputs[input]).ToList());
        yield return new(
            "PMML cannot carry the notes that say why a score is missing, estimated or capped, nor examples, aliases and Polish labels.",
            "PMML nie przenosi uwag o tym, czemu wyniku brak, jest szacowany lub ograniczony, ani przykładów, aliasów i polskich etykiet.");
        if (plan.Cautions.Select(note => note.Name).ToList() is [_, ..] cautions)
        {
            var names = string.Join(", ", cautions);
            yield return new($"These cautions are left out: {names}.", $"Pominięto te ostrzeżenia: {names}.");
        }
        if (export.Uses(OpKind.Comparison) || export.Needed.Any(node => export.Plan.Nodes[node].Op == Op.Table))
        {
            yield return new(
                "Bounds for computed values are moved by the tolerance of 1e-12. An input is compared with its bounds exactly.",
                "Granice dla wartości obliczanych przesunięto o tolerancję 1e-12. Dane wejściowe są porównywane z granicami dokładnie.");
        }
        if (export.Needed.Any(node => export.Plan.Nodes[node].Op is Op.Exp or Op.Pow))
        {
            yield return new(
                "Where exp or pow overflows, FinDsl gives no result, and an engine may give infinity.",
                "Gdy exp lub pow przekracza zakres liczb, FinDsl nie daje wyniku, a silnik może podać nieskończoność.");
        }
        if (isScorecard)
        {
            yield return new(
                "Where a table has no row for a missing value, an engine calls the result invalid, and gives no status.",
                "Gdy tabela nie ma wiersza dla brakującej wartości, silnik uznaje wynik za niepoprawny i nie podaje statusu.");
        }
        if (export.Categories.Any())
        {
            yield return new(
                "A category takes only the names of its values, not their labels.",
                "Kategoria przyjmuje tylko nazwy swoich wartości, nie ich etykiety.");
        }
        if (inputs.Exists(PeriodYear.Is))
        {
            yield return new(
                "PMML has no periods, so period_year must be given as a field.",
                "PMML nie zna okresów, więc period_year trzeba podać jako pole.");
        }
    }
}

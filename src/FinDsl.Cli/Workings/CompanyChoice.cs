using FinDsl.Analysis.Explaining;

namespace FinDsl.Cli.Workings;

/// <summary>Narrows a dossier to the companies and the period that were asked for, and refuses those that it lacks.</summary>
internal static class CompanyChoice
{
    /// <summary>Tells the rows of the first few companies that it is asked about.</summary>
    public static Func<string?, bool> TheFirst(int count)
    {
        var first = new HashSet<string?>();
        return company => first.Contains(company) || (first.Count < count && first.Add(company));
    }

    /// <summary>Null where there are no names.</summary>
    public static IReadOnlyList<Company>? Named(IReadOnlyList<string> names, Dossier dossier) =>
        names.Count > 0 ? [.. names.SelectMany(name => Find(name, dossier)).Distinct()] : null;

    public static IReadOnlyList<Company> InPeriod(IReadOnlyList<Company> companies, string? wanted, Dossier dossier)
    {
        if (wanted is null)
            return companies;
        if (dossier.InPeriod(companies, wanted) is [_, ..] found)
            return found;

        var periods = companies.SelectMany(company => company.Rows).Select(dossier.PeriodAt).Where(period => period.IsKnown).Distinct();
        var latest = string.Join(", ", periods.Order().TakeLast(20));
        LocalText advice = latest.Length > 0
            ? new($"The periods are: {latest}.", $"Okresy w danych: {latest}.")
            : new("The input gives no periods.", "Dane nie podają okresów.");
        throw new RefusalException(
            $"There is no statement for the period '{wanted}'. {advice}", $"Nie ma sprawozdania za okres „{wanted}”. {advice}");
    }

    private static IReadOnlyList<Company> Find(string name, Dossier dossier)
    {
        if (dossier.Named(name) is [_, ..] found)
            return found;

        var companies = dossier.Companies;
        var some = string.Join(", ", companies.Take(5).Select(company => company.Title)) + (companies.Count > 5 ? ", …" : ".");
        throw RefusalException.Unknown(
            new("company", "firmy"),
            name,
            [.. companies.SelectMany(company => new[] { company.Id, company.Name }).OfType<string>()],
            new($"The input has {some}", $"W danych są: {some}"));
    }
}

namespace FinDsl.Analysis.Fitting;

/// <summary>Scores each company with a model whose caps, weights and cut-off were all chosen without it.</summary>
internal static class CrossValidation
{
    public const int Folds = 5;

    /// <summary>Each fold's model, and its verdicts on the rows that it was fitted without.</summary>
    /// <exception cref="FitException">Some fold gives no model.</exception>
    public static (FittedModel Model, Verdicts Verdicts)[] Run(
        Method method, IReadOnlyList<Observation> rows, IReadOnlyList<string> ratios, IReadOnlyList<string> sectors, Action beforeFold)
    {
        var folds = Deal(rows);
        (FittedModel, Verdicts) Hold(int fold)
        {
            beforeFold();
            var model = FittedModel.Fit(method, [.. rows.Where((_, row) => folds[row] != fold)], ratios, sectors, needed: 0);
            return (model, model.Judge(rows.Where((_, row) => folds[row] == fold)));
        }

        try
        {
            return [.. Enumerable.Range(0, Folds).Select(Hold)];
        }
        catch (FitException obstacle)
        {
            throw Obstacles.InFold(obstacle);
        }
    }

    public static int[] Deal(IReadOnlyList<Observation> rows) =>
        Deal([.. rows.Select(row => row.Company)], row => rows[row].Failed, row => rows[row].Sector);

    /// <summary>
    /// Each row's fold. Companies are dealt out like cards, by outcome and sector, so every fold has its share of each. A company's years
    /// stay together: they are so alike that one would give another away.
    /// </summary>
    public static int[] Deal(string?[] companies, Func<int, bool> failed, Func<int, string?> sector)
    {
        var firstRows = FirstRows(companies);
        var everFailed = new bool[companies.Length];
        foreach (var (row, first) in firstRows.Index())
            everFailed[first] |= failed(row);

        var hands =
            firstRows.Where((first, row) => first == row).OrderBy(first => everFailed[first]).ThenBy(sector, StringComparer.Ordinal);
        var folds = new int[companies.Length];
        foreach (var (dealt, first) in hands.Index())
            folds[first] = dealt % Folds;
        return [.. firstRows.Select(first => folds[first])];
    }

    /// <summary>For each row, the first one of its company.</summary>
    private static int[] FirstRows(string?[] companies)
    {
        var firstOf = new Dictionary<string, int>();
        int[] firstRows = [.. companies.Select((company, row) => company is null || firstOf.TryAdd(company, row) ? row : firstOf[company])];

        // --company, or a file's name, can give all rows one name, and then it tells nothing.
        return firstRows.Where((first, row) => first == row).Count() >= Folds ? firstRows : [.. Enumerable.Range(0, companies.Length)];
    }
}

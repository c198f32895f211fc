namespace FinDsl.Statements.Filings;

/// <summary>Says whose each filing is. Two are one company's when their NIP, KRS number or LEI matches, also by way of a third.</summary>
internal static class Companies
{
    /// <summary>For each filing its company's latest NIP, else its KRS number or LEI, else the file's name.</summary>
    public static string[] Of(IReadOnlyList<Filing> filings)
    {
        var groups = Group(filings);
        var naming = new Filing?[filings.Count];
        var filesByName = new Dictionary<string, int>();
        for (var index = 0; index < filings.Count; index++)
        {
            var (filing, best) = (filings[index], naming[groups[index]]);
            if (best is null || (filing.Filer.Nip is not null && (best.Filer.Nip is null || filing.End > best.End)))
                naming[groups[index]] = filing;
            if (filing.Filer is { Nip: null, Krs: null, Lei: null })
                filesByName[NameOf(filing)] = filesByName.GetValueOrDefault(NameOf(filing)) + 1;
        }

        return Array.ConvertAll(groups, group => CompanyOf(naming[group]!));

        // Files of one name in different folders are not thereby one company's.
        string CompanyOf(Filing filing) =>
            filing.Filer.Nip ?? filing.Filer.Krs ?? filing.Filer.Lei
            ?? (filesByName[NameOf(filing)] == 1 ? NameOf(filing) : filing.File);
    }

    private static string NameOf(Filing filing) => Path.GetFileNameWithoutExtension(filing.File);

    /// <summary>For each filing, the index of one that stands for its company.</summary>
    private static int[] Group(IReadOnlyList<Filing> filings)
    {
        var parents = new int[filings.Count];
        Dictionary<string, int> byNip = [], byKrs = [], byLei = [];
        for (var index = 0; index < filings.Count; index++)
        {
            parents[index] = index;
            Join(byNip, filings[index].Filer.Nip, index);
            Join(byKrs, filings[index].Filer.Krs, index);
            Join(byLei, filings[index].Filer.Lei, index);
        }
        for (var index = 0; index < filings.Count; index++)
            parents[index] = Root(index);
        return parents;

        void Join(Dictionary<string, int> firsts, string? number, int index)
        {
            if (number is not null && !firsts.TryAdd(number, index))
                parents[Root(index)] = Root(firsts[number]);
        }

        int Root(int index)
        {
            while (parents[index] != index)
                index = parents[index] = parents[parents[index]];
            return index;
        }
    }
}

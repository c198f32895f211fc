namespace FinDsl.Testing;

/// <summary>Writes small filings.</summary>
internal static class FilingXml
{
    public static string SampleFiling => Repository.PathOf("samples/filing.xml");

    public static string SampleText { get; } = File.ReadAllText(SampleFiling);

    /// <summary>Elements from <c>Aktywa=100/80 Pasywa=100</c>: the year's amount, and the year before's or zero.</summary>
    public static string Lines(string lines) => string.Concat(
        lines.Split(' ').Select(line => line.Split('=', '/')).Select(line =>
            $"<{line[0]}><KwotaA>{line[1]}</KwotaA><KwotaB>{line.ElementAtOrDefault(2) ?? "0"}</KwotaB></{line[0]}>\n"));

    public static string Balance(string lines = "Aktywa=100 Pasywa=100", string name = "Bilans") => $"<{name}>{Lines(lines)}</{name}>";

    public static string Income(string lines, string variant = "Por", string name = "RZiS") =>
        $"<{name}><RZiS{variant}>{Lines(lines)}</RZiS{variant}></{name}>";

    public static string Introduction(string nip, string krs = "", string more = "") =>
        $"<WprowadzenieDoSprawozdaniaFinansowego><P_1><P_1D>{nip}</P_1D><P_1E>{krs}</P_1E></P_1>{more}"
        + "</WprowadzenieDoSprawozdaniaFinansowego>";

    public static string Filing(string body, int year = 2024, string root = "JednostkaInna") =>
        $"<{root}><Naglowek><OkresOd>{year}-01-01</OkresOd><OkresDo>{year}-12-31</OkresDo></Naglowek>\n{body}</{root}>";

    /// <summary>A company with only sales, all of which are profit.</summary>
    public static string Selling(string sales, int year, string nip, string krs = "") => Filing(
        Introduction(nip, krs) + Balance($"Aktywa=100/100 Pasywa=100/100 Pasywa_A=100/100 Pasywa_A_VI={sales}")
            + Income(string.Join(' ', "A A_I C F I L".Split(' ').Select(line => $"{line}={sales}"))),
        year);
}

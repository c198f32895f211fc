namespace FinDsl.Statements.Tests.Filings.Esef;

/// <summary>Writes small reports. A context is named by its period: <c>2024-12-31</c>, or <c>2024-01-01_2024-12-31</c>.</summary>
public abstract class EsefTest : FilingTest
{
    protected const string Lei = "259400PRZYKLAD000000";
    protected const string End = "2024-12-31";
    protected const string Year = "2024-01-01_2024-12-31";

    protected const string Prefixes = "xmlns:ix='http://www.xbrl.org/2013/inlineXBRL' xmlns:x='http://www.xbrl.org/2003/instance' "
        + "xmlns:ifrs='http://xbrl.ifrs.org/taxonomy/2021-03-24/ifrs-full' xmlns:own='http://example.com/ifrs-full'";

    protected const string Units = "<x:unit id='PLN'><x:measure>iso4217:PLN</x:measure></x:unit>"
        + "<x:unit id='EUR'><x:measure>iso4217:EUR</x:measure></x:unit>";

    protected static string SampleReport => Repository.PathOf("samples/esef.xhtml");

    protected static string Fact(string concept, string text, string context = End, string more = "", string unit = "PLN") =>
        $"<ix:nonFraction name='{(concept.Contains(':') ? "" : "ifrs:")}{concept}' contextRef='{context}' unitRef='{unit}' {more}>{text}"
            + "</ix:nonFraction>\n";

    /// <summary>Facts from <c>Assets=100 Equity=-5</c>.</summary>
    protected static string Facts(string amounts, string context = End, string unit = "PLN") => string.Concat(
        from pair in amounts.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        let sides = pair.Split('=')
        select Fact(sides[0], sides[1].TrimStart('-'), context, sides[1][0] == '-' ? "sign='-'" : "", unit));

    /// <summary>One whose name ends in + has a dimension.</summary>
    protected static string Context(string id)
    {
        var days = id.TrimEnd('+').Split('_');
        var period =
            days is [var day]
            ? $"<x:instant>{day}</x:instant>"
            : $"<x:startDate>{days[0]}</x:startDate><x:endDate>{days[1]}</x:endDate>";
        var scenario =
            id.EndsWith('+') ? "<x:scenario><d:explicitMember>ifrs:SeparateMember</d:explicitMember></x:scenario>" : "";
        return $"<x:context id='{id}'><x:entity><x:identifier>{Lei}</x:identifier></x:entity>"
            + $"<x:period>{period}</x:period>{scenario}</x:context>";
    }

    protected static string Header(string body)
    {
        var ids = body.Split("contextRef='").Skip(1).Select(rest => rest[..rest.IndexOf('\'')]).Distinct();
        return $"<ix:header><ix:resources>{string.Concat(ids.Select(Context))}{Units}</ix:resources></ix:header>";
    }

    protected static string Page(string body) => $"<html {Prefixes}><body>{body}</body></html>";

    protected static string Report(string body) => Page(body + Header(body));

    protected static byte[] Package(params (string Name, string Text)[] reports) => Zip(
    [
        ("p/META-INF/taxonomyPackage.xml", Bytes("<taxonomyPackage/>")), ("p/META-INF/reportPackage.json", Bytes("{}")),
        ("p/example.com/own.xsd", Bytes("<schema/>")), ("p/example.com/own-lab.xml", Bytes("<linkbase/>")),
        .. reports.Select(report => ($"p/reports/{report.Name}", Bytes(report.Text))),
    ]);

    protected ReadOutcome ReadReport(string body) => ReadFile(Write("r.xhtml", Report(body)));
}

using FinDsl.Analysis.Explaining;

namespace FinDsl.Analysis.Tests.Explaining;

/// <summary>A small credit policy, whose results are easy to work out by hand.</summary>
public abstract class PolicyTest : WorkpaperTest
{
    internal const string Header = "x,management,size,tax_arrears,days_past_due,equity,pledge";

    internal const string Policy = """
        category management { good "Good" pl "Dobra"  average "Average" pl "Przeciętna"  poor "Poor" pl "Słaba" }
        category size { small  large }
        input x: number
        input tax_arrears "Tax arrears": yes_no
        input days_past_due: number in >= 0
        input pledge "Pledge": money
        model policy {
          source "Invented"
          ratio a = x
          points profit = curve a { 0 -> 0  1 -> 40  2 -> 50 }
          points people = table management { good -> 50  average -> 25  poor -> 0 }
          condition in_default = days_past_due > 90 or tax_arrears
          score = profit + people
          zones { < 30 -> D: distress "Bad"  30 .. < 55 -> C: grey "Fair"  55 .. < 80 -> B: safe "Sound"  >= 80 -> A: safe "Strong" }
          cap late at C when days_past_due > 30 "Paying late"
          cap defaulted at D when in_default "In default"
          variant size is large { cap thin at B when equity < 5_000_000 PLN "Thin capital" }
          ratio pd = table zone { A -> 0.03%  B -> 0.6%  C -> 3%  D -> 20% }
          amount limit "Limit" = table zone { A, B -> 10% * equity + pledge  C -> 3% * equity  D -> 0 }
          output pd as percent, limit, in_default
        }
        """;

    private protected Dossier Applicants(params IEnumerable<string> rows) => DossierOfTable($"{Header}\n{string.Join('\n', rows)}", Policy);

    private protected Workpaper Applicant(string row) => Applicants(row).Explain(0).Single();
}

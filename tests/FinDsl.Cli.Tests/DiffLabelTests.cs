namespace FinDsl.Cli.Tests;

public class DiffLabelTests : CommandTest
{
    private const string Policy = """
        category size { small "Small" pl "Mała" large "Large" pl "Duża" }
        input fleet "Fleet" pl "Flota": number
        input depots "Depots" pl "Bazy": number
        model policy {
          title "Policy"
          ratio spread "Spread" = fleet - depots
          score = if size is large then spread else 0
          zones { < 1 -> distress >= 1 -> safe }
        }
        """;

    private const string Firms = "company,size,Flota,Bazy\nA,Duża,5,2\nB,small,5,2\n";

    [Theory]
    [InlineData("\"Mała\"", "\"Niewielka\"", 1)]
    [InlineData("\"Mała\"", "\"Mała\" alias \"Drobna\"", 1)]
    [InlineData("\"Flota\"", "\"Tabor\"", 1)]
    [InlineData("input fleet", "input cars \"Flota\": number input fleet", 1)]
    [InlineData("input fleet", "input stock \"Zapasy razem\": money input fleet", 1)]
    [InlineData("\"Mała\"", "\"MALA\"", 0)]
    [InlineData("\"Flota\": number", "\"FLOTA\": number alias \"flota\"", 0)]
    [InlineData("input fleet", "input cars \"Auta\": number input fleet", 0)]
    [InlineData("\"Spread\"", "\"Flota\"", 0)]
    [InlineData("\"Policy\"", "\"Rules\"", 0)]
    public void An_edit_changes_results_only_where_a_text_is_read_differently(string was, string now, int code)
    {
        var outcome = Diff(Policy.Replace(was, now), "--exit-code");

        Assert.Equal((code, ""), (outcome.Code, outcome.Error));
        Assert.StartsWith(code == 0 ? "No result can differ." : "Results can differ", outcome.Output);
    }

    [Theory]
    [InlineData("en", "size: \"Mała\" in a table is now read as large, was small")]
    [InlineData("pl", "size: tekst „Mała” w tabeli jest teraz czytany jako large, a był jako small")]
    public void Swapped_labels_are_put_in_words(string language, string sentence) =>
        Assert.Contains(sentence, Diff(Swap("Mała", "Duża"), "--lang", language).Output);

    [Theory]
    [InlineData("Mała", "Duża", "A,,policy,3,0,safe,distress")]
    [InlineData("Flota", "Bazy", "A,,policy,3,-3,safe,distress")]
    public void Each_version_reads_the_data_by_its_own_labels(string one, string other, string move)
    {
        var outcome = Diff(Swap(one, other), "--data", Write("firms.csv", Firms), "--format", "csv");

        Assert.Equal([move], outcome.Lines.Skip(1).Select(line => line.TrimEnd()));
        Assert.Equal((0, ""), (outcome.Code, outcome.Error));
    }

    [Fact]
    public void A_value_that_only_one_version_has_can_be_set()
    {
        var wider = Policy.Replace("small \"Small\"", "tiny small \"Small\"");

        var outcome = Diff(wider, "--data", Write("firms.csv", Firms), "--set", "size=tiny", "--format", "csv");

        Assert.Equal(0, outcome.Code);
        Assert.Contains("It is read once", outcome.Error);
    }

    [Fact]
    public void Standard_input_is_read_by_both_versions()
    {
        StandardInput = "size,Flota,Bazy\nsmall,5,2\nDuża,5,2\n";

        var outcome = Diff(Swap("Mała", "Duża"), "--data", "-", "--format", "csv");

        Assert.EndsWith(",policy,3,0,safe,distress", Assert.Single(outcome.Lines.Skip(1)).TrimEnd());
    }

    [Fact]
    public void A_row_that_only_the_old_version_reads_loses_its_score()
    {
        var outcome = Diff(Policy.Replace("Duża", "Wielka"), "--data", Write("firms.csv", Firms), "--format", "csv");

        Assert.Equal(["A,,policy,3,,safe,"], outcome.Lines.Skip(1).Select(line => line.TrimEnd()));
    }

    [Fact]
    public void A_row_that_only_the_new_version_reads_gains_a_score()
    {
        var data = Write("firms.csv", "company,size,Flota,Bazy\nA,Wielka,5,2\n");

        var outcome = Diff(Policy.Replace("Duża", "Wielka"), "--data", data, "--format", "csv");

        Assert.Equal(["A,,policy,,3,,safe"], outcome.Lines.Skip(1).Select(line => line.TrimEnd()));
        Assert.StartsWith("warning: In the old version, ", outcome.Error);
    }

    [Fact]
    public void An_input_that_only_one_version_has_can_be_set()
    {
        var changed = "input fines: number " + Policy.Replace("\"Fleet\"", "\"Cars\"").Replace("- depots", "- depots - fines");

        var outcome = Diff(changed, "--data", Write("firms.csv", Firms), "--set", "fines=3", "--format", "csv");

        Assert.Equal(["A,,policy,3,0,safe,distress"], outcome.Lines.Skip(1).Select(line => line.TrimEnd()));
    }

    private static string Swap(string one, string other) => Policy.Replace(one, "§").Replace(other, one).Replace("§", other);

    private Outcome Diff(string changed, params string[] more) =>
        Run(["diff", Write("old.fin", Policy), Write("new.fin", changed), .. more]);
}

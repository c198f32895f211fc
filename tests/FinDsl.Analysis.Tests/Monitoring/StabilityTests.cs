using FinDsl.Analysis.Monitoring;

namespace FinDsl.Analysis.Tests.Monitoring;

public class StabilityTests : LabelledTest
{
    private const string Graded = """
        input x: number
        model graded { source "Invented" score = x zones { < 1 -> C: distress  1 .. 2 -> B: grey  > 2 -> A: safe } }
        """;

    [Fact]
    public void A_ratio_s_index_is_that_of_SciPy_on_the_reference_s_tenths()
    {
        var lines = File.ReadAllLines(Labelled);

        var drift = Compare("""model m { source "x" score = roa }""", lines[..201], [lines[0], .. lines[201..]]);

        Assert.Equal(0.09893343225517517, drift.Subjects.Single(one => one.Subject == "roa").Psi.Value, 1e-12);
    }

    [Fact]
    public void Zones_are_of_the_scored_rows_and_a_value_s_blanks_are_a_group()
    {
        var drift = Compare(Graded, Rows((3, 500), (2, 300), (0, 200)), Rows((3, 200), (2, 300), (0, 500), (null, 1000)));
        var (zone, x) = (drift.Subjects[0], drift.Subjects.Single(one => one.Subject == "x"));

        Assert.Equal(("zone", Drift.Large), (zone.Subject, zone.Drift));
        Assert.Equal(2 * 0.3 * Math.Log(2.5), zone.Psi.Value, 1e-12);
        Assert.Equal((0.5 - 0.0005) * Math.Log(1000), x.PartOf(x.Groups.Count - 1), 1e-12);
    }

    [Fact]
    public void A_value_that_the_reference_never_had_is_a_shift() =>
        Assert.Equal(Drift.Large, Compare(Graded, Rows((3, 100)), Rows((2.5, 100))).Subjects.Single(one => one.Subject == "x").Drift);

    [Fact]
    public void A_move_from_a_common_value_to_below_it_is_a_shift()
    {
        (double?, int)[] tail = [.. Enumerable.Range(1, 80).Select(x => ((double?)x, 1))];

        var x = Compare(Graded, Rows([(0, 920), .. tail]), Rows([(-1, 600), (0, 320), .. tail])).Subjects.Single(one => one.Subject == "x");

        Assert.Equal(["< 0", "0", "> 0", "unknown"], x.Groups.Select(group => group.English));
        Assert.Equal(Drift.Large, x.Drift);
    }

    [Theory]
    [InlineData(1, nameof(Drift.Unclear))]
    [InlineData(100, nameof(Drift.Moderate))]
    public void Few_rows_raise_no_alarm(int times, string drift) => Assert.Equal(
        drift, Compare(Graded, Rows((3, 5 * times), (0, 5 * times)), Rows((3, 7 * times), (0, 3 * times))).Subjects[0].Drift.ToString());

    [Fact]
    public void A_company_moves_from_its_year_before_in_the_input_or_else_in_the_reference()
    {
        string[] reference = ["company,period,x", "a,2022,3", "b,2022,3", "c,2021,0", "d,2023,0"];
        string[] input = ["company,period,x", "a,2023,2", "a,2024,0", "b,2023,", "c,2023,3", "d,2023,3", "d,2024,3"];

        var moves = Compare(Graded, reference, input).Moves;

        Assert.Equal([[1, 1, 0, 1], [0, 0, 1, 0], [0, 0, 0, 0], [0, 0, 0, 0]], moves.Counts);
        Assert.Equal((1, 0, 2), (moves.Stayed, moves.Rose, moves.Fell));
    }

    [Fact]
    public void With_no_periods_the_reference_is_the_year_before() =>
        Assert.Equal(1, Compare(Graded, ["company,x", "a,0", "b,0"], ["company,x", "a,3", "c,3"]).Moves.Leapt);

    [Fact]
    public void A_variant_s_value_is_read_in_its_own_rows()
    {
        const string Varied =
            """input x: number  model m { source "x" ratio r = x  variant sector is trade { ratio r = -x }  score = r }""";

        var drift = Compare(Varied, ["sector,x", "trade,1", "trade,1"], ["sector,x", "services,-1", "trade,1"]);

        Assert.Equal(0, drift.Subjects.Single(one => one.Subject == "r").Psi);
    }

    private static string[] Rows(params (double? X, int Count)[] groups) =>
        ["sales,x", .. groups.SelectMany(group => Enumerable.Repeat(FormattableString.Invariant($"1,{group.X}"), group.Count))];

    private ModelDrift Compare(string fin, string[] reference, string[] input)
    {
        var models = Compile(fin);
        Statements.StatementBatch Batch(string name, string[] lines) =>
            Read(Write(name, string.Join('\n', lines)), models, models.Vocabulary, reading => reading).Single();
        var watch = new PortfolioWatch(models, [Batch("reference.csv", reference)], strict: false);
        watch.Add(Batch("input.csv", input));
        return watch.Measure().Models.Single();
    }
}

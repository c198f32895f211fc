namespace FinDsl.Export.Tests;

public class DuckDbTests
{
    private readonly DuckDbEngine _engine = new();

    [SharedDataFact]
    public void The_library_agrees_on_the_panel() => _engine.AssertAgrees(Scenarios.Library());

    [Fact]
    public void Semantic_cases_give_the_stated_results() => _engine.AssertAgrees(Scenarios.Semantic());

    [Fact]
    public void Scaled_amounts_keep_their_ties() => _engine.AssertAgrees(Scenarios.Ties(rows: 300));

    [Fact]
    public void Random_models_agree() => _engine.AssertAgrees(Scenarios.Random(100, rows: 60));

    [Fact]
    public void Policies_agree() => _engine.AssertAgrees(Policies.All());

    [Fact]
    public void An_answer_is_a_boolean_a_number_or_a_text()
    {
        _engine.AssertReadsAnswersFromBooleans("boolean");
        _engine.AssertReadsAnswersFromNumbers("integer", "double", "numeric(4, 2)");
        _engine.AssertReadsAnswersFromText();
    }

    [Fact]
    public void Series_and_peers_agree_for_every_kind_of_period() => _engine.AssertAgrees(Scenarios.OtherRows());

    [Fact]
    public void Integers_and_texts_are_read_as_numbers() => _engine.AssertReadsAnyColumnType();

    [Fact]
    public void No_row_raises_an_error() => _engine.AssertNoRowRaises();

    [Fact]
    public void Infinity_in_the_table_is_unknown() => _engine.AssertInfinityIsUnknown("'Infinity'", "'NaN'");

    [Fact]
    public void Names_and_texts_cannot_break_the_query() => _engine.AssertTextStaysText();

    [Fact]
    public void The_planner_does_not_copy_definitions() => _engine.AssertNothingIsCopied();

    [Fact]
    public void A_period_in_text_is_read_and_never_guessed() => _engine.AssertReadsPeriodsFromText();

    [Fact]
    public void Text_that_is_a_plain_number_gives_it() => _engine.AssertReadsNumbersFromText(tiny: 0);

    [Fact]
    public void Long_names_stay_distinct() => _engine.AssertLongNamesStayDistinct();

    [Fact]
    public void A_period_may_be_of_any_type() => _engine.AssertReadsPeriods(
        [],
        ("smallint", "2022", "2023"),
        ("bigint", "2022", "2023"),
        ("real", "2022", "2023"),
        ("double precision", "2022", "2023"),
        ("numeric(6, 2)", "2022", "2023"),
        ("numeric(9, 5)", "2022", "2023"),
        ("char(12)", "'2022'", "'2023'"),
        ("date", "'2022-03-04'", "'2023-03-04'"),
        ("timestamp", "'2022-12-31'", "'2023-12-31 23:59:59.999'"),
        ("timestamptz", "'2022-12-31 00:00:00+01'", "'2023-12-31 12:30:00.5+00'"),
        ("timestamp_s", "'2022-12-31'", "'2023-12-31 10:00:00'"),
        ("timestamp_ns", "'2022-12-31'", "'2023-12-31 23:59:59.999999999'"));

    [Theory]
    [InlineData("UTC")]
    [InlineData("Europe/Warsaw")]
    [InlineData("America/New_York")]
    public void An_instant_has_one_year_in_every_session(string zone) =>
        _engine.AssertInstantsKeepTheirYear("timestamptz", $"SET TimeZone = '{zone}'");

    [Fact]
    public void Inputs_alike_in_63_bytes_are_told_apart()
    {
        var (first, second) = (ColumnChecks.LongStem + "a_1", ColumnChecks.LongStem + "a_2");
        var model = Scenarios.Model($"input {first}: number  input {second}: number  score = {first} - {second}");
        var table = Scenarios.Table($"company,period,sector,{first},{second}", "x,2024,,5,3");

        _engine.AssertAgrees([new("alike", model, table) { Stated = (2, null, "ok") }]);
    }
}

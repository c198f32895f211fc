namespace FinDsl.Export.Tests;

public class ClickHouseTests
{
    private readonly ChdbEngine _engine = new();

    [FactWith(Needs.Chdb | Needs.Data)]
    public void The_library_agrees_on_the_panel() => _engine.AssertAgrees(Scenarios.Library());

    [FactWith(Needs.Chdb)]
    public void Semantic_cases_give_the_stated_results() => _engine.AssertAgrees(Scenarios.Semantic());

    [FactWith(Needs.Chdb)]
    public void Scaled_amounts_keep_their_ties() => _engine.AssertAgrees(Scenarios.Ties(rows: 300));

    [FactWith(Needs.Chdb)]
    public void Random_models_agree() => _engine.AssertAgrees(Scenarios.Random(40, rows: 60));

    [FactWith(Needs.Chdb)]
    public void Policies_agree() => _engine.AssertAgrees(Policies.All());

    [FactWith(Needs.Chdb)]
    public void An_answer_is_a_boolean_a_number_or_a_text()
    {
        _engine.AssertReadsAnswersFromBooleans("Nullable(Bool)");
        _engine.AssertReadsAnswersFromNumbers("Int8", "Float64", "Decimal(4, 2)");
        _engine.AssertReadsAnswersFromText();
    }

    [FactWith(Needs.Chdb)]
    public void Series_and_peers_agree_for_every_kind_of_period() => _engine.AssertAgrees(Scenarios.OtherRows());

    [FactWith(Needs.Chdb)]
    public void Integers_and_texts_are_read_as_numbers() => _engine.AssertReadsAnyColumnType();

    [FactWith(Needs.Chdb)]
    public void No_row_raises_an_error() => _engine.AssertNoRowRaises();

    [FactWith(Needs.Chdb)]
    public void Infinity_in_the_table_is_unknown() => _engine.AssertInfinityIsUnknown("inf", "nan");

    [FactWith(Needs.Chdb)]
    public void Names_and_texts_cannot_break_the_query() => _engine.AssertTextStaysText();

    [FactWith(Needs.Chdb)]
    public void The_planner_does_not_copy_definitions() => _engine.AssertNothingIsCopied();

    [FactWith(Needs.Chdb)]
    public void A_period_in_text_is_read_and_never_guessed() => _engine.AssertReadsPeriodsFromText();

    [FactWith(Needs.Chdb)]
    public void Text_that_is_a_plain_number_gives_it() => _engine.AssertReadsNumbersFromText(tiny: 0);

    [FactWith(Needs.Chdb)]
    public void Long_names_stay_distinct() => _engine.AssertLongNamesStayDistinct();

    [FactWith(Needs.Chdb)]
    public void A_period_may_be_of_any_type() => _engine.AssertReadsPeriods(
        [],
        ("UInt16", "2022", "2023"),
        ("Nullable(Int64)", "2022", "2023"),
        ("Float32", "2022", "2023"),
        ("Float64", "2022", "2023"),
        ("Decimal(6, 2)", "2022", "2023"),
        ("FixedString(12)", "'2022'", "'2023'"),
        ("LowCardinality(String)", "'2022'", "'2023'"),
        ("Date", "'2022-03-04'", "'2023-03-04'"),
        ("Date32", "'2022-03-04'", "'2023-03-04'"),
        ("DateTime", "'2022-12-31 00:00:00'", "'2023-12-31 23:59:59'"),
        ("DateTime64(3, 'Europe/Warsaw')", "'2022-12-31 00:00:00'", "'2023-12-31 23:59:59.999'"));
}

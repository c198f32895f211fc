using FinDsl.Export.Sql;

namespace FinDsl.Export.Tests;

public class PostgresTests
{
    private readonly PostgresEngine _engine = new();

    [FactWith(Needs.Postgres | Needs.Data)]
    public void The_library_agrees_on_the_panel() => _engine.AssertAgrees(Scenarios.Library());

    [FactWith(Needs.Postgres)]
    public void Semantic_cases_give_the_stated_results() => _engine.AssertAgrees(Scenarios.Semantic());

    [FactWith(Needs.Postgres)]
    public void Scaled_amounts_keep_their_ties() => _engine.AssertAgrees(Scenarios.Ties(rows: 300));

    [FactWith(Needs.Postgres)]
    public void Random_models_agree() => _engine.AssertAgrees(Scenarios.Random(100, rows: 60, largest: 1e12));

    [FactWith(Needs.Postgres)]
    public void Policies_agree() => _engine.AssertAgrees(Policies.All());

    [FactWith(Needs.Postgres)]
    public void An_answer_is_a_boolean_a_number_or_a_text()
    {
        _engine.AssertReadsAnswersFromBooleans("boolean");
        _engine.AssertReadsAnswersFromNumbers("smallint", "double precision", "numeric(4, 2)");
        _engine.AssertReadsAnswersFromText();
    }

    [FactWith(Needs.Postgres)]
    public void Series_and_peers_agree_for_every_kind_of_period() => _engine.AssertAgrees(Scenarios.OtherRows());

    [FactWith(Needs.Postgres)]
    public void Integers_and_texts_are_read_as_numbers() => _engine.AssertReadsAnyColumnType();

    [FactWith(Needs.Postgres)]
    public void No_row_raises_an_error() => _engine.AssertNoRowRaises();

    [FactWith(Needs.Postgres)]
    public void Infinity_in_the_table_is_unknown() => _engine.AssertInfinityIsUnknown("'Infinity'", "'NaN'");

    [FactWith(Needs.Postgres)]
    public void Names_and_texts_cannot_break_the_query() => _engine.AssertTextStaysText();

    [FactWith(Needs.Postgres)]
    public void The_planner_does_not_copy_definitions() => _engine.AssertNothingIsCopied();

    [FactWith(Needs.Postgres)]
    public void A_period_in_text_is_read_and_never_guessed() => _engine.AssertReadsPeriodsFromText();

    [FactWith(Needs.Postgres)]
    public void Text_that_is_a_plain_number_gives_it() => _engine.AssertReadsNumbersFromText(tiny: null);

    [FactWith(Needs.Postgres)]
    public void Long_names_stay_distinct() => _engine.AssertLongNamesStayDistinct();

    [FactWith(Needs.Postgres)]
    public void A_period_may_be_of_any_type_in_any_date_style()
    {
        string[] styles = ["ISO, MDY", "German", "SQL, DMY", "SQL, MDY", "Postgres, DMY", "Postgres, MDY"];

        Assert.All(styles, style => _engine.AssertReadsPeriods(
            [$"SET DateStyle = '{style}'", "SET TimeZone = 'Asia/Kolkata'"],
            ("smallint", "2022", "2023"),
            ("bigint", "2022", "2023"),
            ("real", "2022", "2023"),
            ("double precision", "2022", "2023"),
            ("numeric(6, 2)", "2022", "2023"),
            ("numeric(9, 5)", "2022", "2023"),
            ("char(12)", "'2022'", "'2023'"),
            ("date", "'2022-03-04'", "'2023-03-04'"),
            ("timestamp", "'2022-12-31'", "'2023-12-31 23:59:59.999'"),
            ("timestamptz", "'2022-12-31 00:00:00+01'", "'2023-12-31 12:30:00.5+00'")));
    }

    [FactWith(Needs.Postgres)]
    public void An_instant_has_one_year_in_every_session()
    {
        _engine.AssertInstantsKeepTheirYear("timestamptz", "SET TimeZone = 'UTC'");
        _engine.AssertInstantsKeepTheirYear("timestamptz", "SET TimeZone = 'America/New_York'", "SET DateStyle = German");
        _engine.AssertInstantsKeepTheirYear("moment", "SET TimeZone = 'Europe/Warsaw'", "CREATE DOMAIN moment AS timestamptz");
    }

    [FactWith(Needs.Postgres)]
    public void Constants_in_a_view_raise_no_error()
    {
        var rows = _engine.Query(
            "CREATE VIEW statements AS SELECT 'x' AS company, 'Q3' AS period, 'n/a' AS a, '1e-999' AS b, '.5' AS c",
            SqlExport.Write(Scenarios.Model("prev(a) otherwise b otherwise c").Info, _engine.Dialect));

        Assert.Equal(0.5, Result.Of(Assert.Single(rows)).Score);
    }

    [FactWith(Needs.Postgres)]
    public void Inputs_are_refused_where_the_server_takes_them_for_one()
    {
        (string, string)[] endings = [("a_1", "a_2"), ("a", "ab"), ("ą", "ż"), ("", "ż")];

        Assert.All(endings, ending =>
        {
            var (first, second) = (ColumnChecks.LongStem + ending.Item1, ColumnChecks.LongStem + ending.Item2);
            var model = Scenarios.Model($"input {first}: number  input {second}: number  score = {first} - {second}");

            Assert.Contains("more than once", _engine.Run([$"CREATE TABLE t ({first} real, {second} real)"])[0].Error);
            var refusal = Assert.Throws<ExportException>(() => SqlExport.Write(model.Info, _engine.Dialect));
            Assert.Contains($"63 bytes of a name (a Polish letter takes two), so {first} and {second} would be", refusal.Message);
        });
    }
}

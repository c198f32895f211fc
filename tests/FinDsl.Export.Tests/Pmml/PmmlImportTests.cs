using System.Security;
using FinDsl.Compiler.Tests;

namespace FinDsl.Export.Tests;

/// <summary>What PMML's elements mean. The expected scores are worked out from the specification's rules.</summary>
public class PmmlImportTests : PmmlTest
{
    private const string Grades = """
        <DataField name="g" optype="ordinal" dataType="string"><Value value="A+"/><Value value="A"/><Value value="A-"/></DataField>
        """;

    private const string Classes = """
        <DataField name="default" optype="categorical" dataType="integer"><Value value="0"/><Value value="1"/></DataField>
        """;

    private const string EightAndX = "<Constant>8</Constant><FieldRef field='x'/>";
    private const string MinesClass = MinesX + """<MiningField name="default" usageType="predicted"/>""";

    [Fact]
    public void The_first_attribute_that_holds_wins_and_none_is_no_score() => AssertScores(
        Scorecard(X, MinesX, Attribute(1, Test("x", "lessThan", "5")) + Attribute(2, Test("x", "lessOrEqual", "10"))
            + Attribute(3, Test("x", "equal", "4")) + Attribute(4, Test("x", "greaterThan", "INF"))),
        "x", ("4", 1), ("5", 2), ("10", 2), ("10.5", null), ("", null));

    [Theory]
    [InlineData("and", 0, 0, 1, 0)]
    [InlineData("or", 1, 0, 1, 1)]
    [InlineData("xor", 0, 0, 0, 1)]
    [InlineData("surrogate", 1, 0, 1, 0)]
    public void Predicates_have_three_values(string joiner, int unknownTrue, int unknownFalse, int trueTrue, int falseTrue) => AssertScores(
        Scorecard(X + Y, MinesXY, Attribute(1, $"""
            <CompoundPredicate booleanOperator="{joiner}">{Test("x", "greaterThan", "0")}{Test("y", "greaterThan", "0")}</CompoundPredicate>
            """) + Attribute(0, "<True/>")),
        "x,y", (",1", unknownTrue), (",0", unknownFalse), ("1,1", trueTrue), ("0,1", falseTrue));

    [Fact]
    public void A_set_is_matched_exactly_and_a_missing_value_is_outside_neither() => AssertScores(
        Scorecard("<DataField name='t' optype='categorical' dataType='string'/>", "<MiningField name='t'/>", Attribute(1, """
            <SimpleSetPredicate field="t" booleanOperator="isNotIn">
            <Array type="string">"a b" "say \"c\"" other else None</Array></SimpleSetPredicate>
            """) + Attribute(2, Test("t", "isMissing")) + Attribute(3, "<True/>")),
        "t", ("a b", 3), ("\"say \"\"c\"\"\"", 3), ("other", 3), ("else", 3), ("None", 3), ("A B", 1), ("z", 1), ("", 2), ("NA", 2));

    [Theory]
    [InlineData("", null)]
    [InlineData("invalidValueTreatment='asMissing'", 9.0)]
    [InlineData("invalidValueTreatment='asValue' invalidValueReplacement='A'", 1.0)]
    public void An_ordinal_field_has_its_order_and_an_unlisted_value_is_invalid(string treatment, double? unlisted) => AssertScores(
        Scorecard(Grades, $"<MiningField name='g' {treatment}/>", Attribute(1, Test("g", "lessOrEqual", "A")) + Attribute(9, "<True/>")),
        "g", ("A+", 1), ("A", 1), ("A-", 9), ("", 9), ("A++", unlisted));

    [Theory]
    [InlineData("", null, null)]
    [InlineData("missingValueReplacement='7'", null, 7.0)]
    [InlineData("missingValueReplacement='7' invalidValueTreatment='asMissing'", 7.0, 7.0)]
    [InlineData("invalidValueTreatment='asIs'", 100.0, null)]
    [InlineData("invalidValueTreatment='asValue' invalidValueReplacement='3'", 3.0, null)]
    public void Invalid_and_missing_numbers_go_as_the_file_says(string treatment, double? invalid, double? missing) => AssertScores(
        Document(
            """
            <DataField name="x" optype="continuous" dataType="double">
            <Interval closure="closedOpen" leftMargin="0" rightMargin="100"/><Value value="-999" property="missing"/></DataField>
            """,
            $"<MiningField name='x' {treatment}/>",
            JustX),
        "x", ("0", 0), ("100", invalid), ("", missing), ("-999", missing));

    [Theory]
    [InlineData("asExtremeValues", 1, 5)]
    [InlineData("asMissingValues", 50, 50)]
    [InlineData("asIs", 0, 6)]
    public void Outliers(string treatment, double low, double high) => AssertScores(
        Document(X, $"<MiningField name='x' outliers='{treatment}' lowValue='1' highValue='5' missingValueReplacement='50'/>", JustX),
        "x", ("0", low), ("5", 5), ("6", high), ("", 50));

    [Fact]
    public void An_integer_field_has_whole_bands_and_no_score_for_a_fraction() => AssertScores(
        Scorecard(X.Replace("double", "integer"), MinesX,
            Attribute(1, Test("x", "lessOrEqual", "18")) + Attribute(2, Test("x", "greaterOrEqual", "19"))),
        "x", ("18", 1), ("19", 2), ("18.5", null));

    [Fact]
    public void Exponents_interactions_categories_and_targets() => AssertScores(
        Document(X + Y + Grades, MinesXY + "<MiningField name='g'/>", """
            <Targets><Target max="30" rescaleFactor="-0.5" rescaleConstant="1" castInteger="round">
            <TargetValue defaultValue="77"/></Target></Targets>
            <RegressionTable intercept="1"><NumericPredictor name="x" exponent="2" coefficient="2"/>
            <CategoricalPredictor name="g" value="A" coefficient="10"/>
            <PredictorTerm coefficient="-1"><FieldRef field="x"/><FieldRef field="y"/></PredictorTerm></RegressionTable>
            """),
        "x,y,g", ("-2,1,A-", -4), ("-2,1,A", -9), ("-2,1,", -4), ("9,0,A", -14), (",1,A", 77), ("1,1,B", null));

    [Theory]
    [InlineData(
        "<NormContinuous field='x'><LinearNorm orig='0' norm='0'/><LinearNorm orig='1' norm='2'/><LinearNorm orig='2' norm='3'/>"
            + "</NormContinuous>",
        -2.0, 0.0, 5.0, null)]
    [InlineData("<NormDiscrete field='x' value='4.0' mapMissingTo='8'/>", 0.0, 0.0, 1.0, 8.0)]
    [InlineData(
        "<Discretize field='x' mapMissingTo='1' defaultValue='2'><DiscretizeBin binValue='3'>"
            + "<Interval closure='closedOpen' leftMargin='0' rightMargin='4'/></DiscretizeBin></Discretize>",
        2.0, 3.0, 2.0, 1.0)]
    [InlineData(
        "<MapValues outputColumn='o' defaultValue='5'><FieldColumnPair field='x' column='i'/>"
            + "<InlineTable><row><i>0</i><o>6</o></row></InlineTable></MapValues>",
        5.0, 6.0, 5.0, null)]
    [InlineData($"<Apply function='/' defaultValue='9'>{EightAndX}</Apply>", -8.0, null, 2.0, 9.0)]
    [InlineData($"<Apply function='/' defaultValue='9' invalidValueTreatment='asMissing'>{EightAndX}</Apply>", -8.0, 9.0, 2.0, 9.0)]
    [InlineData("<Apply function='sqrt' mapMissingTo='9'><FieldRef field='x'/></Apply>", null, 0.0, 2.0, 9.0)]
    [InlineData($"<Apply function='min'>{EightAndX}</Apply>", -1.0, 0.0, 4.0, 8.0)]
    [InlineData(
        "<Apply function='product'><Constant>1.5E-30</Constant><FieldRef field='x'/><Constant>2e30</Constant></Apply>",
        -3.0, 0.0, 12.0, 3.0)]
    public void Derived_fields(string expression, double? ofMinusOne, double? ofZero, double? ofFour, double? ofMissing) => AssertScores(
        Document(X, MinesX, $"""
            <LocalTransformations><DerivedField name="f(x)" optype="continuous" dataType="double">{expression}
            </DerivedField></LocalTransformations>
            {JustX.Replace("\"x\"", "\"f(x)\"")}
            """),
        "x", ("-1", ofMinusOne), ("0", ofZero), ("4", ofFour), ("", ofMissing));

    [Theory]
    [InlineData("logit", "1", "", 0.880797078, false)]
    [InlineData("logit", "0", "", 0.880797078, true)]
    [InlineData("probit", "1", "", 0.977249868, false)]
    [InlineData("softmax", "1", "<NumericPredictor name='x' coefficient='0.5'/>", 0.731058579, false)]
    public void The_score_is_the_probability_of_the_first_table_s_class(string method, string first, string rest, double score, bool isGood)
    {
        var tables = JustX.Replace("intercept", $"targetCategory='{first}' intercept")
            + $"<RegressionTable targetCategory='{(first == "1" ? 0 : 1)}' intercept='0'>{rest}</RegressionTable>";
        var attributes = $"functionName='classification' normalizationMethod='{method}'";

        AssertScores(Document(X + Classes, MinesClass, tables, attributes: attributes), "x", ("2", score));
        Assert.Equal(isGood, Fin.Model(File.ReadAllText(Model)).Info.HigherIsBetter);
    }

    [Theory]
    [InlineData("Debt (%)", "Home ownership")]
    [InlineData("x.1", "x-1")]
    [InlineData("year", "sector")]
    [InlineData("depreciation", "legal_form")]
    [InlineData("ebit", "sales")]
    [InlineData("Total assets", "Name")]
    [InlineData("score", "if")]
    [InlineData("id", "period")]
    [InlineData("2020", "1")]
    [InlineData("Age", "age")]
    [InlineData("a \"b\" \\ #", "Płeć")]
    [InlineData("roa", "imported")]
    public void A_field_is_read_by_its_own_name_whatever_that_is(string number, string text)
    {
        var (a, b) = (SecurityElement.Escape(number), SecurityElement.Escape(text));
        Accept(Document(
            $"<DataField name='{a}' optype='continuous' dataType='double'/><DataField name='{b}' optype='categorical' dataType='string'/>",
            $"<MiningField name='{a}'/><MiningField name='{b}'/>",
            $"""
            <RegressionTable intercept="0"><NumericPredictor name="{a}" coefficient="1"/>
            <CategoricalPredictor name="{b}" value="retail" coefficient="100"/></RegressionTable>
            """));

        var header = $"\"{number.Replace("\"", "\"\"")}\",{text}";
        var table = Write("rows.csv", $"{header},pre_tax_profit,interest_expense\n-3,retail,1,1\n-4.125,trade,1,1\n,retail,1,1\n");
        Assert.Equal([97, -4.125, null], Rows(table).Select(ScoreOf));
    }

    [Fact]
    public void A_table_may_have_nothing_but_categories()
    {
        Accept(Scorecard(Grades, "<MiningField name='g'/>", Attribute(1, Test("g", "equal", "A")) + Attribute(2, "<True/>")));
        Assert.Equal([1, 2], Rows(Write("rows.csv", "g\nA\nA+\n")).Select(ScoreOf));
    }

    [Fact]
    public void A_value_that_is_its_field_s_name_is_no_heading() => AssertScores(
        Scorecard(
            "<DataField name='married' optype='categorical' dataType='string'/>",
            "<MiningField name='married'/>",
            Attribute(1, Test("married", "equal", "married")) + Attribute(2, "<True/>")),
        "married", ("married", 1), ("single", 2), ("married", 1));

    [Fact]
    public void Reason_codes_add_up_over_characteristics_and_are_ranked_in_the_working()
    {
        Accept(Document(X + Y, MinesXY, $"""
            <Characteristics>
            <Characteristic name="a" reasonCode="R1">{Attribute(6, Test("x", "lessThan", "0"))}
              <Attribute partialScore="7" reasonCode="R 2"><True/></Attribute></Characteristic>
            <Characteristic name="b" reasonCode="R3" baselineScore="5">{Attribute(0, Test("y", "lessThan", "0"))}</Characteristic>
            <Characteristic name="c" reasonCode="R 2">{Attribute(7, "<True/>")}</Characteristic>
            </Characteristics>
            """, "Scorecard", "baselineScore='10'"));

        var working = Run("explain", Table("x,y", ["1,-1"]), "--models", Model).Output;
        Assert.Contains("1. R 2: 6 worse than the baseline\n  2. R3: 5 worse than the baseline\n", working);
        Assert.DoesNotContain("R1", working);
    }
}

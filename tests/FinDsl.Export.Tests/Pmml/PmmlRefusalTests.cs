namespace FinDsl.Export.Tests;

public class PmmlRefusalTests : PmmlTest
{
    private static readonly string Plain = Document(X, MinesX, JustX);

    [Theory]
    [InlineData("RegressionModel", "TreeModel", "model.pmml, line 3: TreeModel is not supported.")]
    [InlineData("RegressionModel", "GeneralRegressionModel", "GeneralRegressionModel is not supported.")]
    [InlineData("\"4.3\"", "\"3.2\"", "PMML 3.2 is not supported")]
    [InlineData("functionName", "normalizationMethod='cauchit' functionName", "normalizationMethod=\"cauchit\" is not supported")]
    [InlineData("functionName", "isScorable='false' functionName", "isScorable=\"false\"")]
    [InlineData("\"double\"", "\"date\"", "DataField \"x\" dataType=\"date\" is not supported")]
    [InlineData("coefficient=\"1\"", "coefficient=\"1,5\"", "line 5: NumericPredictor has '1,5' where a number is needed")]
    [InlineData("coefficient=\"1\"", "", "NumericPredictor has no coefficient")]
    [InlineData("NumericPredictor", "SplinePredictor", "RegressionTable/SplinePredictor is not supported")]
    [InlineData("Predictor name=\"x\"", "Predictor name=\"z\"", "The field 'z' is neither")]
    [InlineData("</PMML>", "", "not well-formed XML")]
    [InlineData("<PMML ", "<!DOCTYPE PMML [<!ENTITY e 'x'>]><PMML ", "has a DTD")]
    public void What_cannot_be_carried_is_named(string old, string @new, string message)
    {
        AssertRefused(Import(Plain.Replace(old, @new)), message);
        Assert.False(File.Exists(Model));
    }

    [Theory]
    [InlineData("<FieldRef field='d'/>", "The field 'd' depends on itself")]
    [InlineData("<Lag field='x'/>", "Lag is not supported")]
    [InlineData("<Apply function='sin'><FieldRef field='x'/></Apply>", "function=\"sin\" is not supported")]
    [InlineData("<Apply function='again'/>", "too large or too deeply nested")]
    public void So_is_a_derived_field(string expression, string message)
    {
        var pmml = Document(X, MinesX, $"""
            <LocalTransformations><DerivedField name="d" optype="continuous" dataType="double">{expression}
            </DerivedField></LocalTransformations>
            {JustX.Replace("\"x\"", "\"d\"")}
            """);
        var endless =
            "<TransformationDictionary><DefineFunction name='again'><Apply function='again'/></DefineFunction></TransformationDictionary>";
        AssertRefused(Import(pmml.Replace("</DataDictionary>", "</DataDictionary>" + endless)), message);
    }

    [Fact]
    public void A_file_past_a_limit_is_refused()
    {
        AssertRefused(Import(Plain + new string(' ', 16 << 20)), "over 16 MB");
        AssertRefused(Import(string.Concat(Enumerable.Repeat("<PMML>", 102))), "nested more than 100 deep");
        AssertRefused(Import(Document(string.Concat(Enumerable.Repeat(Y, 10_001)), MinesX, JustX)), "over 10000 elements");
    }

    [Fact]
    public void Verification_records_are_examples_and_a_wrong_one_saves_nothing()
    {
        static string Verified(string result) => Document(X, MinesX + "<MiningField name='t' usageType='target'/>", JustX + $"""
            <ModelVerification xmlns:data="urn:data"><VerificationFields>
            <VerificationField field="x" column="data:in"/><VerificationField field="t" precision="0.01"/></VerificationFields>
            <InlineTable><row><data:in>200</data:in><t>{result}</t></row></InlineTable></ModelVerification>
            """);

        Assert.Equal(0, Import(Verified("201")).Code);
        var saved = File.ReadAllText(Model);
        Assert.Contains("given x = 200\n    expect score = 201 within 2.01\n", saved);

        var outcome = Import(Verified("203"));
        Assert.Equal((2, saved), (outcome.Code, File.ReadAllText(Model)));
        Assert.Contains("does not give the results of the file's own ModelVerification", outcome.Error);
    }

    [Fact]
    public void What_is_left_out_or_not_known_is_said()
    {
        var pmml = Document(X.Replace("double", "float"), MinesX, "<Output><OutputField name='r' feature='residual'/></Output>" + JustX);

        var said = Import(pmml).Error;
        Assert.Contains("The output field 'r' is left out", said);
        Assert.Contains("single-precision", said);
        Assert.Contains("--better", said);
        Assert.DoesNotContain("--better", Import(pmml, "--better", "lower").Error);
        Assert.Contains("\n  lower is better\n", File.ReadAllText(Model));
    }
}

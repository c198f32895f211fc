using System.Text;
using System.Xml.Linq;
using System.Xml.Schema;
using FinDsl.Analysis.Importing;
using FinDsl.Compiler.Tests;
using FinDsl.Export.Pmml;

namespace FinDsl.Export.Tests;

public class PmmlRoundTripTests : PmmlTest
{
    private const string Points = """
        category owner { family "Family" fund "Fund" state "State" }
        model points {
          source "Invented"
          lower is better
          points cover = table sales / total_assets { < 1 -> 30   1 .. 2 -> 20   > 2 -> 0   unknown -> 50 }
          points control = table owner { family, fund -> 10   state -> 0 }
          score = 100 + cover + 2 * control
          zones { < 130 -> low: safe   >= 130 -> high: distress }
          caution tiny when total_assets < 5 PLN "Tiny"
        }
        """;

    /// <summary>Squares of larger figures overflow, which PMML leaves to each engine.</summary>
    private static IEnumerable<Scenario> RandomOfOneRow => Scenarios.Random(200, 60, largest: 1e6).Where(ReadsOneRow);

    [Fact]
    public void Random_models_come_back_with_the_same_scores() => AssertComeBack(RandomOfOneRow, atLeast: 80);

    [Fact]
    public void The_cases_of_the_language_come_back() => AssertComeBack(Scenarios.Semantic().Where(ReadsOneRow), atLeast: 100);

    [Fact]
    public void Policies_come_back() => AssertComeBack(Policies.All().Where(ReadsOneRow), atLeast: 1);

    [SharedDataFact]
    public void The_library_comes_back() => AssertComeBack(Scenarios.Library(100).Where(ReadsOneRow), atLeast: 20);

    [SharedDataFact]
    public void Exports_are_valid_against_the_schema()
    {
        var schemas = new XmlSchemaSet();
        schemas.Add(null, SharedData.PathOf("data/pmml/pmml-4-4.xsd"));
        var scenarios = RandomOfOneRow.Concat(Scenarios.Library(1)).Concat(Policies.All()).Where(ReadsOneRow);
        foreach (var (model, strict) in scenarios.Select(one => (one.Model, one.Strict)).Append((Fin.Model(Points), false)))
        {
            var document = XDocument.Load(Exported(model, strict));
            Assert.Contains(document.Root!.Name.NamespaceName, schemas.Schemas().Cast<XmlSchema>().Select(one => one.TargetNamespace));
            document.Validate(schemas, (_, slip) => Assert.Fail($"{model.Info.Id}: {slip.Message}"));
        }
    }

    [Fact]
    public Task A_sum_of_tables_is_a_scorecard_and_the_losses_are_said() =>
        Snapshot(Run("export", "--models", Write("points.fin", Points), "--to", "pmml"));

    [Fact]
    public void The_direction_comes_back()
    {
        Accept(Run("export", "--models", Write("points.fin", Points), "--to", "pmml").Output);
        Assert.False(Fin.Model(File.ReadAllText(Model)).Info.HigherIsBetter);
    }

    [Fact]
    public void A_model_that_reads_other_rows_is_refused() =>
        AssertRefused(Run("export", "--models", Write("growth.fin", Growth), "-o", PathOf("growth.pmml")), "companies: prev(sales).");

    private static bool ReadsOneRow(Scenario scenario) => scenario.Model.Info is { UsesOtherPeriods: false, UsesPeers: false };

    private static MemoryStream Exported(IModel model, bool strict)
    {
        var stream = new MemoryStream();
        new PmmlExport(model.Info, strict).WriteTo(stream);
        stream.Position = 0;
        return stream;
    }

    /// <summary>A model has no outputs of text, so each zone and each status comes back as a question.</summary>
    private static MemoryStream WithVerdictsAsOutputs(Scenario scenario)
    {
        var document = XDocument.Load(Exported(scenario.Model, scenario.Strict));
        var output = document.Descendants().Single(element => element.Name.LocalName == "Output");
        var verdicts =
            scenario.Model.Info.Zones.Select(zone => (Field: "zone", Word: zone.Name)).Append((Field: "status", Word: "estimated"));
        output.Add(verdicts.Select(verdict => XElement.Parse($"""
            <OutputField name="is_{verdict.Word}" feature="transformedValue" dataType="boolean">
            <Apply function="equal"><FieldRef field="{verdict.Field}"/><Constant>{verdict.Word}</Constant></Apply></OutputField>
            """)));
        return new(Encoding.UTF8.GetBytes(document.ToString()));
    }

    private static void AssertComeBack(IEnumerable<Scenario> scenarios, int atLeast)
    {
        var (count, faults) = (0, new List<string>());
        foreach (var scenario in scenarios)
        {
            count++;
            var text = PmmlImport.Read(WithVerdictsAsOutputs(scenario), "out.pmml", "back").Text;
            var compilation = Fin.Compile(text);
            if (compilation.Diagnostics is [var slip, ..])
                faults.Add($"{scenario.Name}\n{slip}\n{text}");
            else if (FirstDifference(scenario, compilation.Models[^1]) is { } difference)
                faults.Add($"{scenario.Name}\n{difference}\n{text}");
        }
        Assert.True(faults.Count == 0, $"{faults.Count} of {count} differ. {faults.MinBy(fault => fault.Length)}");
        Assert.InRange(count, atLeast, int.MaxValue);
    }

    private static string? FirstDifference(Scenario scenario, IModel back)
    {
        var (before, after) = (scenario.Model.Evaluate(scenario.Table, scenario.Strict), back.Evaluate(scenario.Table));
        for (var row = 0; row < scenario.Table.Count; row++)
        {
            if (!Result.Near(before[row].Score, after[row].Score))
                return $"Row {row} had {before[row].Score}, and came back with {after[row].Score}.";
            if (before[row].Score is null)
                continue;
            if (before.ZoneAt(row) is { } zone && after.OutputAt(row, "is_" + zone.Name) != 1)
                return $"Row {row} lost its zone, {zone}.";
            if (after.OutputAt(row, "is_estimated") != (before.StatusAt(row) == Status.Estimated ? 1 : 0))
                return $"Row {row} lost its status, {before.StatusAt(row)}.";
            foreach (var (own, returned) in scenario.Model.Info.Outputs.Zip(back.Info.Outputs))
            {
                if (!Result.Near(before.OutputAt(row, own.Name), after.OutputAt(row, returned.Name)))
                    return $"Row {row} came back with another {own}.";
            }
        }
        return null;
    }
}

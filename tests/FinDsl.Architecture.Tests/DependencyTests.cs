using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace FinDsl.Architecture.Tests;

/// <summary>Holds the projects to what docs/architecture.md says of them.</summary>
public class DependencyTests
{
    /// <summary>Each project, and all that it may reach, directly or not.</summary>
    private static readonly Dictionary<string, string> Below = new()
    {
        ["Runtime"] = "",
        ["Compiler"] = "Runtime",
        ["Generator"] = "Runtime Compiler",
        ["Models"] = "Runtime",
        ["Statements"] = "Runtime Models",
        ["Analysis"] = "Runtime Compiler Models Statements",
        ["Export"] = "Runtime",
        ["LanguageServer"] = "Runtime Compiler Models Statements",
        ["Cli"] = "Runtime Compiler Models Statements Analysis Export LanguageServer",
    };

    public static TheoryData<string> Projects =>
        [.. Directory.GetFiles(Repository.PathOf("src"), "*.csproj", SearchOption.AllDirectories).Select(ShortName)];

    [Theory]
    [MemberData(nameof(Projects))]
    public void A_project_depends_only_on_those_below_it(string project) =>
        Assert.Empty(ReferencesOf("src", project).Except(Below[project].Split(' ')));

    [Theory]
    [InlineData("Compiler")]
    [InlineData("Statements")]
    [InlineData("Analysis")]
    [InlineData("LanguageServer")]
    public void A_project_s_tests_need_nothing_above_it(string project) =>
        Assert.Empty(ReferencesOf("tests", project + ".Tests").Except([project, "Models", .. Below[project].Split(' ')]));

    [Theory]
    [InlineData("Cli", @"^FinDsl\.(Plans|Interpretation|CodeGeneration|Compiler\.Lowering)\.|^(SpreadCheetah|Parquet|MathNet)\.")]
    [InlineData("Analysis", @"^System\.(Console$|CommandLine\.)|^(SpreadCheetah|Parquet)\.")]
    [InlineData("Export", @"^System\.(Console$|CommandLine\.)")]
    [InlineData("Compiler", @"^Microsoft\.CodeAnalysis\.")]
    public void Computing_writing_files_and_the_terminal_stay_apart(string project, string foreign)
    {
        var used = Read(project, metadata => metadata.TypeReferences.Select(metadata.GetTypeReference)
            .Select(type => $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}"));

        Assert.NotEmpty(used);
        Assert.DoesNotContain(used, type => Regex.IsMatch(type, foreign));
    }

    [Fact]
    public void No_two_types_have_one_name()
    {
        var types = Below.Keys.Except(["Generator", "Models"]).SelectMany(project => Read(project, metadata => metadata.TypeDefinitions
            .Select(metadata.GetTypeDefinition)
            .Where(type => metadata.GetString(type.Namespace).StartsWith("FinDsl", StringComparison.Ordinal))
            .Select(type => metadata.GetString(type.Name))));

        Assert.Empty(types.GroupBy(name => name).Where(same => same.Count() > 1).Select(same => same.Key));
    }

    [Fact]
    public void Nothing_relies_on_the_order_of_operations() => Assert.DoesNotContain(
        Directory.GetFiles(Repository.PathOf("src"), "*.cs", SearchOption.AllDirectories),
        file => Regex.IsMatch(File.ReadAllText(file), @"[^=-][<>]=? (Plans\.)?Op\.[A-Z]"));

    private static string ShortName(string projectFile) => Path.GetFileNameWithoutExtension(projectFile)["FinDsl.".Length..];

    /// <summary>Without the generator, where it only runs in the build.</summary>
    private static IEnumerable<string> ReferencesOf(string folder, string project) =>
        XDocument.Load(Repository.PathOf($"{folder}/FinDsl.{project}/FinDsl.{project}.csproj")).Descendants("ProjectReference")
            .Where(reference => (string)reference.Attribute("ReferenceOutputAssembly") != "false")
            .Select(reference => ShortName((string)reference.Attribute("Include")));

    private static List<string> Read(string project, Func<MetadataReader, IEnumerable<string>> names)
    {
        using var assembly = new PEReader(File.OpenRead(Path.Combine(AppContext.BaseDirectory, $"FinDsl.{project}.dll")));
        return [.. names(assembly.GetMetadataReader())];
    }
}

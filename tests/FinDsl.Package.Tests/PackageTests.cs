using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace FinDsl.Package.Tests;

[Collection(nameof(Packages))]
public partial class PackageTests(Packages packages)
{
    // Altman's Z', from the lines of samples/filing.xml.
    internal const double FilingScore =
        (0.717 * (15_282_871.53 - 11_720_538.55) + 0.847 * (9_147_803.37 + 986_944.74) + 3.107 * (1_228_304.74 + 568_914.28)
            + 0.998 * (41_286_530.74 + 3_518_244.19)) / 30_740_536.66
        + 0.420 * 14_134_748.11 / 16_605_788.55;

    [CloneFact]
    public async Task The_readme_installs_a_tool_that_scores_a_filing_from_another_folder_and_serves()
    {
        // In a home of its own, a global tool is not the machine's.
        var home = packages.NewFolder("home").Folder;
        var user = packages.Clone with { Variables = [("DOTNET_CLI_HOME", home), ("DOTNET_ADD_GLOBAL_TOOLS_TO_PATH", "false")] };
        user.Succeed("dotnet", Packages.Documented(user, "tool install"));
        var findsl = Path.Combine(home, ".dotnet", "tools", "findsl");
        packages.Write("desk/filing.xml", packages.Read("samples/filing.xml"));

        var output = packages.NewFolder("desk").Succeed(findsl, "score", "filing.xml", "-m", "altman_z_prime", "--format", "csv");

        var row = output.Split('\n')[1].Split(',');
        Assert.Equal(["1234567890", "2024-12-31", "altman_z_prime"], row[..3]);
        Assert.Equal(FilingScore, double.Parse(row[4], CultureInfo.InvariantCulture), 1e-9);

        // The tool starts where ASP.NET Core is absent, so the server must find that by itself.
        var settings = Directory.GetFiles(Path.Combine(home, ".dotnet", "tools"), "*.runtimeconfig.json", SearchOption.AllDirectories);
        Assert.NotEmpty(settings);
        Assert.All(settings, file => Assert.DoesNotContain("AspNetCore", File.ReadAllText(file)));
        using var server = await Server.StartAsync(packages.NewFolder("desk"), findsl, "serve");
        Assert.Equal(FilingScore, await server.ScoreAsync("altman_z_prime", packages.Read("samples/filing.xml")), 1e-9);
    }

    [CloneFact]
    public void The_sample_builds_and_runs_outside_the_checkout() =>
        AssertSampleOutput(packages.CopySample("consumer", "runs").Succeed("dotnet", "run"));

    [CloneFact("clang")]
    public void The_sample_publishes_ahead_of_time_with_no_warnings()
    {
        var project = packages.CopySample("consumer", "native");

        // As roots, the libraries are checked whole, and not only where the sample reaches.
        packages.Write("native/Directory.Build.props", """
            <Project>
              <PropertyGroup><PublishAot>true</PublishAot></PropertyGroup>
              <ItemGroup><TrimmerRootAssembly Include="FinDsl.Models;FinDsl.Runtime" /></ItemGroup>
            </Project>
            """);

        var log = project.Succeed("dotnet", "publish", "--output", "out");

        Assert.DoesNotContain("warning", log, StringComparison.OrdinalIgnoreCase);
        Assert.Empty(Directory.GetFiles(Path.Combine(project.Folder, "out"), "*.dll"));
        AssertSampleOutput(project.Succeed(Path.Combine(project.Folder, "out", "Consumer")));
    }

    [CloneFact]
    public void The_manuals_example_reads_filings_with_one_package()
    {
        var example = ReadingExample().Match(packages.Read("docs/csharp.md")).Groups["code"].Value;
        packages.Write("reads/Program.cs", "using FinDsl.Statements; using FinDsl.Models;\n" + example);
        packages.Write("reads/filings/filing.xml", packages.Read("samples/filing.xml"));
        packages.Write("reads/Reads.csproj", """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <InvariantGlobalization>true</InvariantGlobalization>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="FinDsl.Statements" /></ItemGroup>
            </Project>
            """);

        var line = packages.UseFeed("reads").Succeed("dotnet", "run").TrimEnd().Split('\n')[^1].Split(": ");

        Assert.Equal("Przykładowa Fabryka Mebli sp. z o.o. 2024-12-31", line[0]);
        Assert.Equal(FilingScore, double.Parse(line[1], CultureInfo.InvariantCulture), 1e-9);
    }

    [CloneFact]
    public void A_failing_example_in_a_Windows_1250_file_fails_the_build_at_its_line()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var project = packages.CopySample("consumer", "fails");
        File.WriteAllText(
            Path.Combine(project.Folder, "wrong.fin"),
            "model wrong {\r\n  source \"S\"  score = 1\r\n  example \"Błędny\" { expect score = 2 }\r\n}",
            Encoding.GetEncoding(1250));

        var (exitCode, output) = project.Run("dotnet", "build");

        Assert.Equal(1, exitCode);
        Assert.Matches(@"wrong\.fin\(3,37[,\d]*\): error FIN0401: The example ""Błędny"" expects score = 2, but it is 1\.", output);
    }

    [CloneFact]
    public void Each_package_has_its_own_readme_and_needs_exactly_its_version_of_the_others()
    {
        var manifests = Directory.GetFiles(packages.Feed, "*.nupkg").Select(file =>
        {
            using var package = ZipFile.OpenRead(file);
            Assert.True(package.GetEntry("README.md") is not null, $"{file} has no README.");
            using var readme = new StreamReader(package.GetEntry("README.md").Open());
            Assert.StartsWith(readme.ReadLine()[2..] + ".", Path.GetFileName(file), StringComparison.OrdinalIgnoreCase);
            using var manifest = package.Entries.Single(entry => entry.Name.EndsWith(".nuspec", StringComparison.Ordinal)).Open();
            return XDocument.Load(manifest);
        }).ToList();
        var elements = manifests.SelectMany(manifest => manifest.Descendants()).ToLookup(element => element.Name.LocalName);

        var needed = elements["dependency"].Select(one => (Id: one.Attribute("id").Value, Version: one.Attribute("version").Value))
            .Where(one => one.Id.StartsWith("FinDsl", StringComparison.Ordinal)).ToList();
        Assert.Contains("FinDsl.Runtime", needed.Select(one => one.Id));
        Assert.Empty(needed.Select(one => one.Id).Except(elements["id"].Select(id => id.Value)));
        Assert.All(needed, one => Assert.Equal($"[{Packages.LibraryVersion}]", one.Version));
    }

    private static void AssertSampleOutput(string output)
    {
        Assert.Contains("Altman Z': 3.947 Safe", output);
        Assert.Contains("trade_credit: 2.8 short_terms ok", output);
        Assert.Contains("Batch: FullTerms (Ok), Prepayment (Ok), None (NotComputable)", output);
        Assert.Contains("not_computable zero_divisor:liquidity missing:equity missing:total_assets", output);
        Assert.Contains("Stored: trade_credit not_computable, with 3 notes; 1 slip: There is no input named 'equty'.", output);
    }

    [GeneratedRegex(@"```csharp\s+(?<code>[^`]*StatementFiles\.Read[^`]*)```")]
    private static partial Regex ReadingExample();
}

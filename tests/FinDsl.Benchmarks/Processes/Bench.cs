using System.Globalization;
using System.Text.RegularExpressions;
using FinDsl.Testing;

namespace FinDsl.Benchmarks.Processes;

/// <summary>A temporary folder with the installed tool, and the inputs that the comparisons need.</summary>
internal sealed partial class Bench : IDisposable
{
    private const string Columns = "company,period,total_assets,fixed_assets,current_assets,inventory,short_term_receivables,cash,equity,"
        + "share_capital,retained_earnings,total_liabilities,long_term_liabilities,short_term_liabilities,sales,total_revenue,"
        + "cost_of_goods_sold,operating_costs,depreciation,profit_on_sales,operating_profit,income_tax,interest_expense,pre_tax_profit,"
        + "net_profit";

    private readonly string _folder = Directory.CreateTempSubdirectory("findsl-").FullName;

    public static string Filing => Repository.PathOf("samples/filing.xml");

    public string PathOf(string name) => Path.Combine(_folder, name);

    /// <summary>Packs and installs the tool as a user would, unless <c>FINDSL_TOOL</c> names one that is installed.</summary>
    public string InstallTool()
    {
        if (Environment.GetEnvironmentVariable("FINDSL_TOOL") is { Length: > 0 } installed)
            return installed;
        Timing.Run("dotnet", "pack", Repository.PathOf("src/FinDsl.Cli"), "--artifacts-path", PathOf("build"), "--output", PathOf("feed"));
        Timing.Run("dotnet", "tool", "install", "FinDsl.Cli", "--tool-path", PathOf("tool"), "--source", PathOf("feed"));
        return PathOf("tool/findsl");
    }

    public string BuildEmptyProgram()
    {
        Directory.CreateDirectory(PathOf("empty"));
        File.WriteAllText(PathOf("empty/Program.cs"), "return 0;");
        File.WriteAllText(PathOf("empty/Empty.csproj"), """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
            </Project>
            """);
        Timing.Run("dotnet", "publish", PathOf("empty"), "--output", PathOf("empty/out"));
        return PathOf("empty/out/Empty");
    }

    /// <summary>Invented statements that balance, in 25 columns. One in ten lacks its interest, so that its EBIT is estimated.</summary>
    public string WriteTable(int rows, bool isLabelled = false)
    {
        var random = new Random(1);
        using var file = new StreamWriter(PathOf("table.csv")) { NewLine = "\n" };
        file.WriteLine(Columns + (isLabelled ? ",failed" : ""));
        for (var row = 0; row < rows; row++)
        {
            var assets = Math.Round(Math.Pow(10, 6 + 3 * random.NextDouble()), 2);
            double Share(double low, double high) => Math.Round(assets * (low + (high - low) * random.NextDouble()), 2);
            var equity = Share(0.05, 0.7);
            double?[] figures =
            [
                assets, Share(0.2, 0.8), Share(0.2, 0.8), Share(0, 0.2), Share(0, 0.4), Share(0, 0.2), equity, Share(0, 0.1),
                Share(-0.3, 0.4), assets - equity, Share(0, 0.2), Share(0.1, 0.6), Share(0.3, 3), Share(0.3, 3), Share(0.3, 2),
                Share(0.3, 3), Share(0, 0.1), Share(-0.2, 0.2), Share(-0.2, 0.2), Share(0, 0.03),
                random.Next(10) == 0 ? null : Share(0, 0.03), Share(-0.2, 0.2), Share(-0.2, 0.2),
            ];
            var cells = figures.Select(figure => figure?.ToString("0.00", CultureInfo.InvariantCulture));
            var label = !isLabelled ? "" : random.NextDouble() < 0.02 * assets / equity ? ",1" : ",0";
            file.WriteLine($"firm{row},2024,{string.Join(',', cells)}{label}");
        }
        return PathOf("table.csv");
    }

    /// <summary>Copies of the sample filing, each for another company.</summary>
    public string WriteFilings(int count)
    {
        var (folder, text) = (Directory.CreateDirectory(PathOf("filings")).FullName, File.ReadAllText(Filing));
        for (var copy = 0; copy < count; copy++)
            File.WriteAllText(Path.Combine(folder, $"{copy:0000}.xml"), RegisterNumber().Replace(text, $"${{1}}{1_234_500_000 + copy}"));
        return folder;
    }

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [GeneratedRegex(@"(P_1[DE]>)\d{10}")]
    private static partial Regex RegisterNumber();
}

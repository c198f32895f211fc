using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace FinDsl.Compiler.Tests;

/// <summary>Runs the source generator as the C# compiler does.</summary>
internal static class GeneratorHost
{
    public static readonly CSharpParseOptions ParseOptions = new(LanguageVersion.CSharp12, DocumentationMode.Diagnose);

    private static readonly Type Generator =
        new GeneratorContext().LoadFromAssemblyName(new("FinDsl.Generator")).GetType("FinDsl.Generator.FinGenerator");

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path) is var name
                && (name.StartsWith("System.", StringComparison.Ordinal) || name == "FinDsl.Runtime.dll"))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static CSharpCompilation Project(string code = "") => CSharpCompilation.Create(
        "Consumer",
        [CSharpSyntaxTree.ParseText(code, ParseOptions)],
        References,
        new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable, warningLevel: 9999));

    /// <summary>A build does not track steps, which for many models takes far longer than the generator does.</summary>
    public static GeneratorDriver Driver(IEnumerable<AdditionalText> files, string rootNamespace = "Bank", bool tracksSteps = false) =>
        CSharpGeneratorDriver.Create(
            [((IIncrementalGenerator)Activator.CreateInstance(Generator)).AsSourceGenerator()],
            files,
            ParseOptions,
            new Settings(rootNamespace),
            new(IncrementalGeneratorOutputKind.None, tracksSteps));

    public static GeneratorRunResult Run(string fin) =>
        Driver([new FinFile("a.fin", fin)]).RunGenerators(Project()).GetRunResult().Results[0];

    private sealed class GeneratorContext : AssemblyLoadContext
    {
        protected override Assembly Load(AssemblyName assemblyName) =>
            Path.Combine(AppContext.BaseDirectory, "generator", assemblyName.Name + ".dll") is var path && File.Exists(path)
                ? LoadFromAssemblyPath(path) : null;
    }

    private sealed class Settings(string rootNamespace) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Properties(rootNamespace);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    private sealed class Properties(string rootNamespace) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string value) =>
            (value = key == "build_property.RootNamespace" ? rootNamespace : null) is not null;
    }
}

internal sealed class FinFile(string path, string text) : AdditionalText
{
    public override string Path => path;

    public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text);
}

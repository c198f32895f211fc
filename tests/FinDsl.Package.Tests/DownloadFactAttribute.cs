namespace FinDsl.Package.Tests;

/// <summary>A test of the downloads. Making them takes minutes, so outside CI none is run on a machine that lacks Wine.</summary>
internal sealed class DownloadFactAttribute(params string[] programs) : ProgramFactAttribute(["wine", "wineserver", .. programs]);

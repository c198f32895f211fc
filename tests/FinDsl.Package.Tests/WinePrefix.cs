using System.IO.Compression;

namespace FinDsl.Package.Tests;

/// <summary>A Windows of its own, with the download unpacked on drive C.</summary>
public sealed class WinePrefix : IDisposable
{
    private readonly Shell _shell;
    private readonly string _archive;

    public WinePrefix(string folder, string archive)
    {
        _archive = archive;
        _shell = new(
            folder,
            ("WINEPREFIX", folder),
            ("WINEDEBUG", "-all"),
            ("WINEDLLOVERRIDES", "winemenubuilder.exe="),
            ("LC_ALL", "C.UTF-8"),
            ("TERM", null),
            ("DOTNET_ROOT", null));

        // Wine's services outlive the program that starts them, and would hold its output open. So they are started here, with none.
        // Without mscoree and mshtml it does not offer to download Mono and Gecko.
        const string Boot = "WINEDLLOVERRIDES=mscoree,mshtml,winemenubuilder.exe= wine wineboot -i";
        _shell.Succeed("sh", "-c", $"exec >/dev/null 2>&1; wineserver -p120 && {Boot}");

        // Unlike Windows, Wine would hide names that begin with a dot.
        SetInRegistry(@"HKCU\Software\Wine", "ShowDotFiles", "Y");

        // The brackets and the ampersand are what breaks a careless batch file.
        Download = Unpack(@"C:\Pobrane (1) & żółć");
    }

    /// <summary>The download's top folder, as Windows spells it.</summary>
    public string Download { get; }

    public string Findsl => $@"{Download}\bin\findsl.exe";

    public string OnHost(string path) => Path.Join(_shell.Folder, "drive_c", path[@"C:\".Length..].Replace('\\', '/'));

    public Shell In(string folder) => _shell with { Folder = Directory.CreateDirectory(OnHost(folder)).FullName };

    /// <summary>Gives the archive's one top folder.</summary>
    public string Unpack(string folder)
    {
        ZipFile.ExtractToDirectory(_archive, OnHost(folder));
        return $@"{folder}\{Path.GetFileName(Assert.Single(Directory.GetFileSystemEntries(OnHost(folder))))}";
    }

    public void Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(OnHost(path)));
        File.WriteAllText(OnHost(path), text);
    }

    /// <summary>The server that is stopped is this prefix's own.</summary>
    public void Dispose() => _shell.Run("sh", "-c", "wineserver -k; wineserver -w");

    private void SetInRegistry(string key, string name, string value) =>
        _shell.Succeed("wine", "reg", "add", key, "/v", name, "/d", value, "/f");
}

using System.Buffers.Binary;
using System.Globalization;
using System.Net;
using System.Security.Cryptography;

namespace FinDsl.Package.Tests;

[Collection(nameof(Downloads))]
public class UnixDownloadTests(Downloads downloads)
{
    [DownloadFact]
    public void It_scores_its_sample_with_no_dotnet_to_be_found()
    {
        var top = downloads.Untar("linux-x64", "scores");
        var bare = new Shell(top, ("PATH", ""), ("DOTNET_ROOT", null));

        var csv = bare.Succeed($"{top}/bin/findsl", "score", "samples/filing.xml", "-m", "altman_z_prime", "--format", "csv");

        Assert.Equal(PackageTests.FilingScore, double.Parse(csv.Split('\n')[1].Split(',')[4], CultureInfo.InvariantCulture), 1e-9);

        // A program that needs .NET would also find it in the system's usual folders.
        Assert.Contains("includedFrameworks", File.ReadAllText($"{top}/bin/FinDsl.Cli.runtimeconfig.json"));
    }

    [DownloadFact]
    public async Task The_launcher_serves_a_folder_in_the_home_that_outlives_the_program()
    {
        var user = UserWithoutDotnet("Łucja Żak", "pl_PL.UTF-8");
        var old = downloads.Untar("linux-x64", "stara wersja");
        using (var first = await Server.StartAsync(user, $"{old}/start-findsl.sh"))
        {
            Assert.StartsWith("FinDsl działa pod adresem ", first.Greeting);
            Assert.Equal(HttpStatusCode.OK, await first.StatusWithoutTokenAsync("/assets/vs/loader.js"));
            await first.SaveAsync("cover.fin", Cover.Model);
        }
        Directory.Delete(old, recursive: true);
        var shortcut = File.CreateSymbolicLink($"{user.Folder}/skrót", $"{downloads.Untar("linux-x64", "nowa wersja")}/start-findsl.sh");

        using var second = await Server.StartAsync(user, shortcut.FullName);

        Assert.Equal(900 / 200.0, await second.ScoreAsync("cover", Cover.Table()));
        Assert.Equal(Cover.Model, File.ReadAllText($"{user.Folder}/FinDsl/models/cover.fin"));
    }

    [DownloadFact("script")]
    public void After_an_error_the_launcher_keeps_its_window_open()
    {
        var user = new Shell(downloads.Untar("linux-x64", "fails"), ("HOME", downloads.NewFolder("failing home")), ("LC_ALL", "C"));

        var (exitCode, screen) = user.Run("script", "-qec", "./start-findsl.sh --port many", "/dev/null");

        Assert.NotEqual(0, exitCode);
        Assert.Matches("(?s)--port takes a number.*Press Enter to close", screen);
    }

    [DownloadFact("git")]
    public void It_has_every_sample_that_needs_no_sdk_and_the_notices_of_its_libraries()
    {
        var top = downloads.Untar("linux-x64", "contents");
        var tracked = new Shell(Repository.Root).Succeed("git", "ls-files", "samples", ":!samples/consumer", ":!samples/service");

        var samples = Directory.GetFiles($"{top}/samples", "*", SearchOption.AllDirectories);
        Assert.Equal(tracked.TrimEnd().Split('\n').Order(), samples.Select(file => Path.GetRelativePath(top, file)).Order());
        var notices = File.ReadAllText($"{top}/licences/THIRD-PARTY-NOTICES.txt");
        Assert.Matches(@"Monaco Editor.*\n.*\n  Licence: MIT", notices);
        Assert.Matches(@"OpenMcdf .*\n.*\n  Licence: MPL-2.0\n  Source: https:", notices);
        Assert.Contains("Apache License", File.ReadAllText($"{top}/licences/Apache-2.0.txt"));
        Assert.True(File.Exists($"{top}/licences/Microsoft.NETCore.App.Runtime.linux-x64/THIRD-PARTY-NOTICES.TXT"));
        Assert.True(File.Exists($"{top}/licences/Microsoft.AspNetCore.App.Runtime.linux-x64/THIRD-PARTY-NOTICES.TXT"));
    }

    [DownloadFact]
    public void The_program_for_Apple_silicon_is_executable_and_its_ad_hoc_signature_fits_it()
    {
        const int AdHoc = 2;
        var top = downloads.Untar("osx-arm64", "mac");
        new Shell(top).Succeed("sh", "-c", "test -x bin/findsl && test -x 'Start FinDsl.command' && ! test -x README.txt");
        var program = File.ReadAllBytes($"{top}/bin/findsl");

        // The signature ends the file. Its CodeDirectory has this magic number, and a hash of each page before it.
        var directory = program[program.AsSpan().LastIndexOf<byte>([0xFA, 0xDE, 0x0C, 0x02])..];
        int Field(int offset) => BinaryPrimitives.ReadInt32BigEndian(directory.AsSpan(offset));
        var (flags, hashes, pages, signedLength, pageSize) = (Field(12), Field(16), Field(28), Field(32), 1 << directory[39]);

        Assert.Equal(AdHoc, flags & AdHoc);
        Assert.Equal(
            program[..signedLength].Chunk(pageSize).SelectMany(page => SHA256.HashData(page)),
            directory.Skip(hashes).Take(pages * SHA256.HashSizeInBytes));
    }

    /// <summary>Whose path has only what the launcher calls.</summary>
    private Shell UserWithoutDotnet(string name, string locale)
    {
        var (home, path) = (downloads.NewFolder(name), downloads.NewFolder($"{name} path"));
        new Shell(path).Succeed("sh", "-c", "for tool in dirname mkdir readlink; do ln -s \"$(command -v $tool)\" .; done");
        return new(home, ("HOME", home), ("PATH", path), ("DOTNET_ROOT", null), ("LC_ALL", locale));
    }
}

using System.CommandLine;
using System.Diagnostics;
using System.Security.Cryptography;
using FinDsl.Cli.Options;
using FinDsl.Cli.Serving;
using FinDsl.Cli.Terminals;

namespace FinDsl.Cli.Commands;

internal sealed class ServeCommand : Subcommand
{
    private const string TokenVariable = "FINDSL_TOKEN";

    private readonly Option<string> _folder;
    private readonly Option<string> _port;
    private readonly Option<string> _host;
    private readonly Option<bool> _noBrowser;
    private readonly LanguageOption _language;

    public ServeCommand()
        : base(
            "serve",
            "Open the workbench in a browser, and answer programs over HTTP.",
            "findsl serve",
            "findsl serve --models policies --port 8080 --no-browser")
    {
        _folder = this.Option<string>("--models", "FOLDER", "The folder of your .fin files. Nothing is saved anywhere else.");
        _port = this.Option<string>("--port", "N", $"0 takes any free one. Default: {Listening.UsualPort}, or the next that is free.");
        _host = this.Option<string>("--host", "ADDRESS", "The address to listen on. Default: 127.0.0.1, for this machine alone.");
        _noBrowser = this.Flag("--no-browser", "Only print the address.");
        _language = new(this, "The language of messages, and with pl also of the page.");
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var language = _language.Read(arguments);
        var given = GivenToken(terminal);
        var token = given ?? RandomNumberGenerator.GetHexString(40, lowercase: true);
        var listening = Listening.Of(arguments.GetValue(_host), arguments.GetValue(_port));
        var folder = new ModelFolder(arguments.GetValue(_folder));

        AspNetRuntime.Load();
        WebServer.Run(listening, token, folder, terminal, started: root =>
        {
            var page = root + (language == Language.Polish ? "?lang=pl" : "");
            var withToken = $"{page}#token={Uri.EscapeDataString(token)}";

            // A token that was given may last for years, so it is kept out of logs.
            Announce(given is null || terminal.OutputIsScreen ? withToken : page, listening, terminal, language);
            if (!arguments.GetValue(_noBrowser))
                Open(withToken, terminal);
        });
        return ExitCode.Done;
    }

    private static string? GivenToken(Terminal terminal) => terminal.Variables(TokenVariable) switch
    {
        null or "" => null,
        var token when token.All(character => character is > ' ' and <= '~') => token,
        _ => throw new RefusalException(
            $"{TokenVariable} may have only ASCII letters, digits and signs, with no spaces, since it is sent in a header.",
            $"{TokenVariable} może zawierać tylko litery, cyfry i znaki ASCII, bez spacji, bo jest przesyłany w nagłówku."),
    };

    private static void Announce(string address, Listening listening, Terminal terminal, Language language)
    {
        new Output(terminal, Language: language).WritePage(page =>
        {
            page.Line(page.Say("FinDsl is running at ", "FinDsl działa pod adresem ") + address);
            page.Line(page.Say(
                "Leave this window open while you work. Ctrl+C stops it.",
                "Nie zamykaj tego okna podczas pracy. Ctrl+C kończy działanie."));
        });
        if (!listening.IsLoopback)
        {
            terminal.Messages.Warning(new(
                "Other machines can reach this address, and nothing is encrypted. Put a proxy with TLS in front of it.",
                "Ten adres jest dostępny z innych komputerów, a ruch nie jest szyfrowany. Postaw przed nim serwer pośredniczący z TLS."));
        }
    }

    private static void Open(string address, Terminal terminal)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (System.ComponentModel.Win32Exception)
        {
            terminal.Messages.Remark(new(
                "No browser could be started. Open the address above yourself.",
                "Nie udało się uruchomić przeglądarki. Otwórz ten adres."));
        }
    }
}

using System.Text.Json;
using FinDsl.Analysis.Html;
using static FinDsl.Cli.Workbench.Controls;

namespace FinDsl.Cli.Workbench;

/// <summary>The page before anything is loaded into it. It holds nothing of the user's, and so needs no token.</summary>
internal sealed class Shell(Language language)
{
    public static string Page(Language language) => new Shell(language).Whole().ToString();

    private Markup Whole() => $"""
        <!DOCTYPE html>
        <html lang="{Say("en", "pl")}">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>FinDsl</title>
        <link rel="icon" href="/assets/icon.svg">
        <link rel="stylesheet" href="/assets/page.css">
        <link rel="stylesheet" href="/assets/workbench.css">
        <script src="/assets/vs/loader.js" defer></script>
        <script src="/assets/start.js" type="module"></script>
        </head>
        <body data-words="{JsonSerializer.Serialize(ScriptWords.In(language))}">
        {TopBar()}
        <div id="progress" hidden><progress aria-label="{Say("Progress", "Postęp")}"></progress> <span role="status"></span></div>
        <div id="alert" role="alert" hidden><span></span> {Button("dismiss", "", Say("Close", "Zamknij"))}</div>
        <main>{CompaniesTab()}{ModelsTab()}</main>
        {Dialogs()}
        </body>
        </html>
        """;

    private string Say(string english, string polish) => language.Say(english, polish);

    private Markup TopBar()
    {
        (string, string)[] samples =
        [
            ("", Say("A sample…", "Przykład…")),
            ("companies.csv", Say("400 companies", "400 firm")),
            ("filing.xml", Say("One filing (XML)", "Jedno e-sprawozdanie (XML)")),
            ("firmy.xlsx", Say("A Polish workbook", "Skoroszyt Excela")),
            ("applicants.csv", Say("Applicants under a credit policy", "Wnioskodawcy i polityka kredytowa")),
        ];
        return $"""
            <nav id="top" aria-label="FinDsl">
            <b>FinDsl</b>
            <span class="tabs">{Button("tab", "companies", Say("Companies", "Firmy"))}
            {Button("tab", "models", Say("Models", "Modele"))}</span>
            <span id="loaded">{Say("Data", "Dane")}: <output></output></span>
            {Button("choose", "", Say("Open files…", "Wczytaj pliki…"), "primary")}
            <input id="chooser" type="file" multiple hidden>
            <form id="samples">{Field(Say("or", "albo"), Select("sample", "", samples))}<button>{Say("Load", "Wczytaj")}</button></form>
            <a id="language" href="/?lang={Say("pl", "en")}" lang="{Say("pl", "en")}">{Say("Polski", "English")}</a>
            </nav>
            """;
    }

    private Markup CompaniesTab()
    {
        var hint = Say(
            "Drop filings, workbooks, CSV files or a ZIP anywhere on this page. They go only to findsl, which stores none.",
            "Upuść w dowolnym miejscu strony e-sprawozdania, skoroszyty, pliki CSV albo ZIP. Trafią tylko do findsl, bez zapisu.");
        return $"""
            <section id="companies-tab" aria-label="{Say("Companies", "Firmy")}" hidden>
            <div class="bar-of-tools">{Field(Say("Score with", "Oceniaj według"), Select("models", "", []))}
            <p class="faint">{hint}</p></div>
            <div id="view"></div>
            </section>
            """;
    }

    private Markup ModelsTab()
    {
        var keys = Say(
            "Ctrl+Space completes · Ctrl+. mends · Ctrl+S saves · Esc leaves the editor",
            "Ctrl+Spacja podpowiada · Ctrl+. poprawia · Ctrl+S zapisuje · Esc opuszcza edytor");
        var conflict = Say(
            "This file was changed or removed on disk since you opened it, so nothing was saved. Your text is still here.",
            "Ten plik zmieniono lub usunięto od chwili otwarcia, więc niczego nie zapisano. Twój tekst nadal tu jest.");
        return $"""
            <section id="models-tab" aria-label="{Say("Models", "Modele")}" hidden>
            <div id="writing">
            <div class="bar-of-tools">
            {Field(Say("File", "Plik"), Select("file", "", []))}
            {Button("save", "", Say("Save", "Zapisz"), "primary")}{Button("name", "copy", Say("Copy…", "Kopiuj…"))}
            {Button("name", "new", Say("New…", "Nowy…"))}{Button("format", "", Say("Tidy", "Wyrównaj"))}
            {Button("revert", "", Say("Discard changes", "Odrzuć zmiany"))}{Button("download-model", "", Say("Download", "Pobierz"))}
            </div>
            <div id="conflict" class="caution" role="alert" hidden>{conflict}
            <pre tabindex="0" aria-label="{Say("Lines that changed on disk", "Linie zmienione na dysku")}"></pre>
            {Button("compare", "", Say("Compare mine with the new version", "Porównaj mój tekst z nową wersją"))}</div>
            <div id="editor"></div>
            <p id="editor-foot"><output id="saved"></output><span class="faint">{keys}</span></p>
            </div>
            <div id="preview" tabindex="0" role="region" aria-label="{Say("What the edit does", "Skutki zmiany")}">
            <div id="problems" aria-live="polite"></div><div id="picture"></div>
            </div>
            </section>
            """;
    }

    private Markup Dialogs()
    {
        var nameHint = Say("Letters, digits and _, such as supplier_risk.", "Litery, cyfry i znak _, np. ryzyko_dostawcy.");
        var tokenHint = Say(
            "It is after #token= in the address that findsl serve printed, or in FINDSL_TOKEN.",
            "Znajdziesz go po #token= w adresie, który wypisało polecenie findsl serve, albo w FINDSL_TOKEN.");
        return $"""
            <dialog id="naming"><form id="name-form">
            {Field(Say("The model's name", "Nazwa modelu"), Text("name", ""), nameHint)}<p role="alert" class="mark distress"></p>
            {Submit("OK")} {Button("cancel", "", Say("Cancel", "Anuluj"))}
            </form></dialog>
            <dialog id="unlocking"><form id="token-form">{Field("Token", Text("token", ""), tokenHint)}{Submit("OK")}</form></dialog>
            """;
    }
}

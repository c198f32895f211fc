using System.Text;

namespace FinDsl.Analysis.Html;

/// <summary>A whole page with its stylesheet inside. Its policy forbids scripts and every request, so it is safe to pass on.</summary>
internal sealed record HtmlPage(string Title, Language Language, Markup Body)
{
    public void WriteTo(Stream stream)
    {
        Markup page = $"""
            <!DOCTYPE html>
            <html lang="{(Language == Language.Polish ? "pl" : "en")}">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Title}</title>
            <style>
            {Stylesheet()}</style>
            </head>
            <body>
            <main>
            {Body}
            </main>
            </body>
            </html>

            """;
        using var writer = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 1 << 16, leaveOpen: true);
        page.WriteTo(writer);
    }

    private static Markup Stylesheet()
    {
        using var reader = new StreamReader(typeof(HtmlPage).Assembly.GetManifestResourceStream("page.css")!);
        var styles = Markup.None;
        styles.AppendLiteral(reader.ReadToEnd());
        return styles;
    }
}

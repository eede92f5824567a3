using System.Security.Cryptography;
using System.Text;
using Conformance.Model.IO;

namespace Conformance.Reports.Html;

/// <summary>
/// The frame of every page: one file in the shared style, that asks for nothing else and runs no script but its own.
/// </summary>
/// <param name="title">For the browser's tab.</param>
/// <param name="scriptName">The page's script in Assets/, if it has one.</param>
internal sealed class HtmlPage(string title, string? scriptName = null)
{
    private readonly string? script = scriptName is null ? null : Asset(scriptName);

    /// <summary>All that comes before the page's content.</summary>
    public Markup Start()
    {
        Markup html = new Markup().Add($"<!DOCTYPE html>\n<html lang='en'>\n<head>\n<meta charset='utf-8'>\n")
            .Add($"<meta http-equiv='Content-Security-Policy' ")
            .Add($"content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'; ");
        if (script is not null)
        {
            html.Add($"script-src 'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script)))}'; ");
        }

        return html.Add($"base-uri 'none'; form-action 'none'\">\n")
            .Add($"<meta name='viewport' content='width=device-width,initial-scale=1'>\n<link rel='icon' href='data:,'>\n")
            .Add($"<title>{title}</title>\n<style>\n").Raw(Asset("report.css"))
            .Add($"</style>\n</head>\n<body>\n<main>\n");
    }

    /// <summary>Writes what is left of the content, and all that comes after it.</summary>
    /// <param name="html">The content that has not been written yet.</param>
    /// <param name="output">The page's file.</param>
    /// <param name="writeData">Writes the elements that hold data for the script.</param>
    public void Finish(Markup html, TextWriter output, Action<TextWriter>? writeData = null)
    {
        html.Add($"</main>\n").MoveTo(output);
        writeData?.Invoke(output);
        if (script is not null)
        {
            html.Add($"<script>").Raw(script).Add($"</script>\n");
        }

        html.Add($"</body>\n</html>\n").MoveTo(output);
    }

    // A browser hashes the script with plain line ends, whatever the checkout has.
    private static string Asset(string name) => typeof(HtmlPage).Assembly.ReadText($"assets/{name}").ReplaceLineEndings("\n");
}

using System.Net;
using Microsoft.AspNetCore.Http;
using PlateLoadSim.Engine;

namespace PlateLoadSim.Web;

/// <summary>Whoever is at the other end of a request or of a page's connection.</summary>
internal sealed class Visitor
{
    private const string LanguageCookie = "plateload-language";

    public Language Language { get; set; }

    /// <summary>Whether the browser runs on the same machine as the server.</summary>
    public bool IsLocal { get; private set; }

    public static void Remember(HttpResponse response, string cookie, string value) => response.Cookies.Append(
        cookie, value, new CookieOptions { HttpOnly = true, SameSite = SameSiteMode.Lax, MaxAge = TimeSpan.FromDays(365) });

    /// <summary>The language is the one asked for with <c>?lang=</c>, else the one asked for before, else the browser's.</summary>
    public void Meet(HttpContext context)
    {
        var asked = (string?)context.Request.Query["lang"];
        if (asked is "en" or "de")
        {
            Remember(context.Response, LanguageCookie, asked);
        }

        var tag = asked ?? context.Request.Cookies[LanguageCookie] ?? context.Request.Headers.AcceptLanguage.ToString();
        Language = tag.StartsWith("de", StringComparison.OrdinalIgnoreCase) ? Language.German : Language.English;
        IsLocal = context.Connection.RemoteIpAddress is { } address
            && (IPAddress.IsLoopback(address) || address.Equals(context.Connection.LocalIpAddress));
    }
}

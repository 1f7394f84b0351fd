using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;
using static System.FormattableString;

namespace LocationGame.Explorer;

/// <summary>Admits only the page's own requests: those that hold its token, name this host, and come from no other site.</summary>
internal sealed class Admission
{
    public string Token { get; } = RandomNumberGenerator.GetHexString(32, lowercase: true);

    /// <summary>The path after the token; null if the request is refused.</summary>
    public string? PathOf(HttpContext context)
    {
        HttpRequest request = context.Request;

        // Another site's name may resolve to this machine, so the host is checked as well as the origin.
        bool isLocal =
                request.Host.Host is "127.0.0.1" or "localhost"
                && (request.Host.Port ?? 80) == context.Connection.LocalPort,
            isOwn = request.Headers.Origin.Count == 0 || request.Headers.Origin == Invariant($"http://{request.Host}");
        return
            isLocal
            && isOwn
            && request.Path.Value?.Split('/', 3) is ["", string token, string rest]
            && CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(token), Encoding.UTF8.GetBytes(Token))
            ? rest
            : null;
    }
}

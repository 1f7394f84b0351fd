using System.Net;
using System.Text.Json;
using LocationGame.Equilibria;
using LocationGame.Formats;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;
using static System.FormattableString;

namespace LocationGame.Explorer;

/// <summary>Serves the page, and answers its questions, on loopback. It opens no file that a request names.</summary>
internal sealed class ExplorerServer : IAsyncDisposable
{
    public const int MostBytes = 32 << 20;

    private static readonly TimeSpan BetweenReports = TimeSpan.FromMilliseconds(100);

    private readonly Admission admission = new();
    private readonly WebApplication host;
    private readonly Answers answers;

    private ExplorerServer(int port, Answers answers)
    {
        // The empty builder reads no settings from files or the environment, so nothing there can add an address.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new());
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                (kestrel.AddServerHeader, kestrel.Limits.MaxRequestBodySize) = (false, MostBytes);
                kestrel.Listen(IPAddress.Loopback, port);
            });
        (host, this.answers) = (builder.Build(), answers);
        host.Run(Serve);
    }

    public Uri Address => new(new Uri(host.Urls.Single()), $"/{admission.Token}/");

    /// <param name="port">The port; 0 for any that is free.</param>
    /// <param name="answers">What the page starts from, and how it is answered.</param>
    /// <exception cref="IOException">The port is taken.</exception>
    public static async Task<ExplorerServer> Start(int port, Answers answers)
    {
        ExplorerServer server = new(port, answers);
        await server.host.StartAsync();
        return server;
    }

    /// <summary>Ends when the process is interrupted.</summary>
    public Task UntilStopped() => host.WaitForShutdownAsync();

    public ValueTask DisposeAsync() => host.DisposeAsync();

    private static async Task SendAsset(HttpResponse response, string name)
    {
        await using Stream? asset = typeof(ExplorerServer).Assembly.GetManifestResourceStream(name);
        if (asset is null)
        {
            response.StatusCode = StatusCodes.Status404NotFound;
            return;
        }

        response.ContentType =
            $"text/{Path.GetExtension(name)[1..].Replace("js", "javascript", StringComparison.Ordinal)}; charset=utf-8";
        await asset.CopyToAsync(response.Body);
    }

    private static async Task SendLine(HttpResponse response, string kind, object value)
    {
        await response.WriteAsync(
            $"{{\"{kind}\":{JsonSerializer.Serialize(value, value.GetType(), PageJson.Default)}}}\n"
        );
        await response.Body.FlushAsync();
    }

    private static string Explain(Exception failure) =>
        failure switch
        {
            BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } => Invariant(
                $"The page takes at most {MostBytes >> 20} MiB. Use location-game solve for a larger market."
            ),
            FormatException or MarketFileException or MarketTooLargeException or ArithmeticException => failure.Message,
            JsonException => "The request is not one that the page sends.",
            TimeoutException => "Time ran out, and nothing is proved. The command line takes as long as it needs.",
            OperationCanceledException => "The program was stopped.",
            _ =>
                $"This input met a fault in the program, so nothing is certified. {failure.GetType().Name}: {failure.Message}",
        };

    private Task Serve(HttpContext context)
    {
        HttpResponse response = context.Response;
        response.Headers.ContentSecurityPolicy =
            "default-src 'self'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
        (response.Headers.XContentTypeOptions, response.Headers.CacheControl) = ("nosniff", "no-store");
        response.Headers["Referrer-Policy"] = "same-origin";
        switch (context.Request.Method, admission.PathOf(context))
        {
            case (_, null):
                (response.StatusCode, response.ContentType) = (StatusCodes.Status403Forbidden, "text/plain");
                return response.WriteAsync("Refused. Open the whole address that location-game explore printed.\n");
            case ("POST", string question):
                return Answer(context, question);
            case (_, string name):
                return SendAsset(response, name.Length == 0 ? "index.html" : name);
        }
    }

    /// <summary>Sends lines of JSON: progress while there is any, and then an answer or an error.</summary>
    private async Task Answer(HttpContext context, string question)
    {
        HttpResponse response = context.Response;
        response.ContentType = "application/x-ndjson";
        try
        {
            using var ended = CancellationTokenSource.CreateLinkedTokenSource(
                context.RequestAborted,
                host.Lifetime.ApplicationStopping
            );
            using MemoryStream body = new();
            await context.Request.Body.CopyToAsync(body, ended.Token);
            Waiter waiter = new(ended.Token);
            Task<object> answer = answers.To(question, body.ToArray(), context.Request.Query, waiter);
            while (await Task.WhenAny(answer, Task.Delay(BetweenReports)) != answer)
                await SendLine(response, "progress", waiter.Progress() ?? new StageProgress("", 0));
            await SendLine(response, "answer", await answer);
        }
        catch (Exception failure) when (!context.RequestAborted.IsCancellationRequested)
        {
            if (!response.HasStarted)
            {
                response.StatusCode = (failure as BadHttpRequestException)?.StatusCode
                    ?? StatusCodes.Status400BadRequest;
            }

            await SendLine(response, "error", new Fault(Explain(failure), (failure as FieldException)?.Field));
        }
    }
}

using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Buildings.Tests;

/// <summary>A plain static host on loopback, which serves one folder from a sub-folder of its own and sets no policy.</summary>
internal sealed class StaticHost : IDisposable
{
    private const string SubFolder = "/some/folder/";

    private readonly HttpListener listener = new();
    private readonly string folder;

    public StaticHost(string folder)
    {
        this.folder = folder;
        using var free = new TcpListener(IPAddress.Loopback, 0);
        free.Start();
        var root = $"http://{free.LocalEndpoint}";
        free.Stop();
        Address = root + SubFolder;
        listener.Prefixes.Add(root + "/");
        listener.Start();
        _ = Task.Run(Serve);
    }

    public string Address { get; }

    /// <summary>The path and query of each request that named no file.</summary>
    public ConcurrentQueue<string> Misses { get; } = [];

    /// <summary>Publishes the workbench, and gives the site's folder. The checkout's bin and obj stay as they are.</summary>
    public static string PublishWorkbench()
    {
        var output = Repository.PathTo("out", "workbench");
        if (Directory.Exists(output))
        {
            Directory.Delete(output, recursive: true);
        }

        string[] arguments =
        [
            "publish", Repository.PathTo("src", "Buildings.Web"), "--output", output, "-p:RunAnalyzers=false",
            "--artifacts-path", Repository.PathTo("out", "workbench-build"), "-nodeReuse:false",
        ];
        using var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!;
        var said = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? Path.Combine(output, "wwwroot") : throw new InvalidOperationException(said);
    }

    public void Dispose() => listener.Close();

    private async Task Serve()
    {
        while (listener.IsListening)
        {
            var context = await listener.GetContextAsync();
            _ = Task.Run(() => Answer(context));
        }
    }

    private void Answer(HttpListenerContext context)
    {
        var (url, response) = (context.Request.Url!, context.Response);
        var file = url.AbsolutePath == SubFolder ? Path.Combine(folder, "index.html")
            : url.AbsolutePath.StartsWith(SubFolder, StringComparison.Ordinal)
            ? Path.Combine(folder, url.AbsolutePath[SubFolder.Length..])
            : null;
        if (!File.Exists(file))
        {
            Misses.Enqueue(url.PathAndQuery);
            response.StatusCode = 404;
            response.Close();
            return;
        }

        response.ContentType = Path.GetExtension(file) switch
        {
            ".html" => "text/html",
            ".js" => "text/javascript",
            ".css" => "text/css",
            ".wasm" => "application/wasm",
            _ => "text/plain",
        };
        response.Close(File.ReadAllBytes(file), willBlock: true);
    }
}

using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace SchemaGen.Tests.Cli;

/// <summary>Answers each request on 127.0.0.1 with the bytes that a test gives, so that a reply can be cut off.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);

    public LoopbackServer(Func<string, string> replyTo)
    {
        _listener.Start();
        _ = Serve(replyTo);
    }

    public string Address => $"http://{_listener.LocalEndpoint}";

    public ConcurrentQueue<string> Paths { get; } = [];

    public static string Reply(string status, string body, int? length = null) =>
        $"HTTP/1.1 {status}\r\nContent-Length: {length ?? body.Length}\r\nConnection: close\r\n\r\n{body}";

    public void Dispose() => _listener.Dispose();

    private async Task Serve(Func<string, string> replyTo)
    {
        // Disposing of the listener ends this with an exception that nobody waits for.
        while (true)
        {
            using var client = await _listener.AcceptTcpClientAsync().ConfigureAwait(false);
            using var reader = new StreamReader(client.GetStream());
            var path = reader.ReadLine()!.Split(' ')[1];
            while (reader.ReadLine() is { Length: > 0 })
                continue;
            Paths.Enqueue(path);
            client.GetStream().Write(Encoding.ASCII.GetBytes(replyTo(path)));
        }
    }
}

using SchemaGen.Cli.Hosting;

namespace SchemaGen.Cli.Schemas;

/// <summary>Gets an official schema from the first address that gives the right bytes.</summary>
internal static class SchemaDownload
{
    private const int MostBytes = 16 << 20;
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(30);

    public static byte[] Get(OfficialSchema schema, IReadOnlyList<string> roots)
    {
        var failures = new List<string>();
        foreach (var address in roots.Select(schema.AddressUnder))
        {
            if (!Uri.TryCreate(address, UriKind.Absolute, out var uri) || uri.Scheme is not ("http" or "https"))
                throw new ToolException($"'{address}' is not an http or https address.");
            try
            {
                var content = Get(uri);
                if (schema.Matches(content))
                    return content;
                failures.Add($"  {address}: Its SHA-256 is not that of the official file.");
            }
            catch (Exception exception) when (exception is HttpRequestException or IOException or OperationCanceledException)
            {
                failures.Add($"  {address}: {(exception is OperationCanceledException ? "It timed out." : exception.GetBaseException().Message)}");
            }
        }

        throw new ToolException(
        [
            $"error: {schema.Name} could not be fetched.",
            .. failures,
            $"Download {schema.AddressUnder(roots[0])} by other means and run 'schemagen schemas add {schema.FileName}'.",
        ]);
    }

    private static byte[] Get(Uri address)
    {
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = !address.IsLoopback }) { Timeout = Timeout, MaxResponseContentBufferSize = MostBytes };
        client.DefaultRequestHeaders.UserAgent.ParseAdd($"schemagen/{typeof(SchemaDownload).Assembly.GetName().Version!.ToString(3)}");
        using var response = client.GetAsync(address).GetAwaiter().GetResult();
        return response.IsSuccessStatusCode
            ? response.Content.ReadAsByteArrayAsync().GetAwaiter().GetResult()
            : throw new HttpRequestException($"The server answered {(int)response.StatusCode} {response.ReasonPhrase}.");
    }
}

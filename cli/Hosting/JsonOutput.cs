using System.Text.Encodings.Web;
using System.Text.Json;

namespace SchemaGen.Cli.Hosting;

/// <summary>The JSON that the tool writes: one indented object with a version, made without reflection.</summary>
internal static class JsonOutput
{
    private const int Version = 1;
    private const int MostBytesPending = 1 << 16;

    public static void Write(Stream stream, Action<Utf8JsonWriter> writeMembers) => WriteWithoutVersion(stream, json =>
    {
        json.WriteNumber("version", Version);
        writeMembers(json);
    });

    /// <summary>For a format that has a version of its own.</summary>
    public static void WriteWithoutVersion(Stream stream, Action<Utf8JsonWriter> writeMembers)
    {
        // The relaxed encoder leaves apostrophes and accents readable, and still escapes control characters.
        using (var json = new Utf8JsonWriter(stream, new JsonWriterOptions { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
            if (json.BytesPending > MostBytesPending)
                json.Flush();
        }

        json.WriteEndArray();
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> items)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
            json.WriteStringValue(item);
        json.WriteEndArray();
    }

    /// <summary>Writes the array on one line, since it may hold thousands.</summary>
    public static void WriteNumbers(this Utf8JsonWriter json, string name, IEnumerable<long> numbers)
    {
        json.WritePropertyName(name);
        json.WriteRawValue($"[{string.Join(", ", numbers)}]", skipInputValidation: true);
    }

    public static void WriteNumberOrNull(this Utf8JsonWriter json, string name, long? number)
    {
        if (number is { } value)
            json.WriteNumber(name, value);
        else
            json.WriteNull(name);
    }
}

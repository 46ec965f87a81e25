using CsCheck;

namespace SchemaGen.Tests.Formats;

internal static class Seeded
{
    /// <summary>Tries the same cases on every run. CsCheck's own seed fixes only the first.</summary>
    public static void Check<T>(this Gen<T> cases, int count, Action<T> assert)
    {
        var random = new PCG(1, 10303);
        for (var tried = 0; tried < count; tried++)
            assert(cases.Generate(random, null, out _));
    }
}

using System.Runtime;
using System.Runtime.InteropServices;

namespace SchemaGen.Cli.Hosting;

/// <summary>
/// Sets memory aside for a large model. Nearly all that is allocated while one is read and checked stays alive, so a
/// collection would stop every thread to free little. Collections begin again when the reserve is used up.
/// </summary>
internal static class HeapReserve
{
    private const long SmallestFile = 16 << 20;
    private const double HeapPerFileByte = 4.2;
    private const double LargeObjectsPerFileByte = 1.2;
    private const int AdviseHugePages = 14;
    private const long HugePageBytes = 2 << 20;

    public static void For(long fileBytes)
    {
        var bytes = (long)(fileBytes * HeapPerFileByte);
        if (fileBytes < SmallestFile || bytes > GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 4)
            return;
        try
        {
            if (GCSettings.LatencyMode == GCLatencyMode.NoGCRegion)
                GC.EndNoGCRegion();
            if (GC.TryStartNoGCRegion(bytes, (long)(fileBytes * LargeObjectsPerFileByte)) && OperatingSystem.IsLinux())
                AskForHugePages(bytes);
        }
        catch (Exception exception) when (exception is InvalidOperationException or ArgumentOutOfRangeException or DllNotFoundException or EntryPointNotFoundException)
        {
            // Without the reserve the run is only slower.
        }
    }

    // Touching fresh memory a small page at a time is a third of the work. The reserve follows the newest object,
    // and advice on a range that turns out to be something else changes nothing.
    private static void AskForHugePages(long bytes)
    {
        var newest = GCHandle.Alloc(new byte[1], GCHandleType.Pinned);
        _ = Advise(newest.AddrOfPinnedObject() & ~(nint)(HugePageBytes - 1), (nuint)(2 * bytes), AdviseHugePages);
        newest.Free();
    }

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint address, nuint length, int advice);
}

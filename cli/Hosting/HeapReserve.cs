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

    // Enough for the structural checks. What a run does not touch costs it nothing.
    private const int HeapPerFileByte = 11;
    private const double ShareOfLargeObjects = 0.3;
    private const int AdviseHugePages = 14;
    private const long HugePageBytes = 2 << 20;

    public static void For(long fileBytes)
    {
        if (fileBytes < SmallestFile)
            return;
        var bytes = Math.Min(fileBytes * HeapPerFileByte, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / 3);
        try
        {
            if (GCSettings.LatencyMode == GCLatencyMode.NoGCRegion)
                GC.EndNoGCRegion();

            // An earlier file's model goes first, so that reserves do not add up.
            GC.Collect();
            if (GC.TryStartNoGCRegion(bytes, (long)(bytes * ShareOfLargeObjects)) && OperatingSystem.IsLinux())
                AskForHugePages(bytes);
        }
        catch (Exception exception) when (exception is InvalidOperationException or ArgumentOutOfRangeException or DllNotFoundException or EntryPointNotFoundException)
        {
            // Without the reserve the run is only slower.
        }
    }

    // Touching fresh memory a small page at a time is a third of the work. The reserve lies around the newest
    // object. This is only advice, which does no harm to whatever else the range holds.
    private static void AskForHugePages(long bytes)
    {
        var newest = GCHandle.Alloc(new byte[1], GCHandleType.Pinned);
        _ = Advise((nint)((newest.AddrOfPinnedObject() - bytes) & -HugePageBytes), (nuint)(3 * bytes), AdviseHugePages);
        newest.Free();
    }

    [DllImport("libc", EntryPoint = "madvise")]
    private static extern int Advise(nint address, nuint length, int advice);
}

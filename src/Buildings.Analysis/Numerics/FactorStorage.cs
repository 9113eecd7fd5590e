using System.Runtime.InteropServices;

namespace Buildings.Analysis.Numerics;

/// <summary>Uncleared memory that does not move and starts on a cache line. It lasts while this object is reachable.</summary>
internal sealed unsafe class FactorStorage
{
    private const int CacheLine = 64;
    private const int HugePage = 2 << 20;

    // MADV_HUGEPAGE.
    private const int WantHugePages = 14;

    // Of 128 MB.
    private const int Large = 16_000_000;

    private static bool madeLarge;

    private readonly double[] array;

    public FactorStorage(int length)
    {
        // An iteration drops one factor as it asks for the next. Left alone, the collector would let several pile up.
        if (length > Large && Interlocked.Exchange(ref madeLarge, true))
        {
            GC.Collect();
        }

        array = GC.AllocateUninitializedArray<double>(length + (CacheLine / sizeof(double)), pinned: true);
        if (OperatingSystem.IsLinux() && length > 2 * HugePage / sizeof(double))
        {
            AskForHugePages(RoundUp((nint)Values, HugePage), (nint)(Values + length) & -HugePage);
        }
    }

    public double* Values => (double*)RoundUp(Marshal.UnsafeAddrOfPinnedArrayElement(array, 0), CacheLine);

    private static nint RoundUp(nint address, int unit) => (address + unit - 1) & -unit;

    // Touching fresh memory 4 kB at a time can take as long as the arithmetic. This is only a hint, and may be declined.
    private static void AskForHugePages(nint start, nint end)
    {
        if (NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "madvise", out var advise))
        {
            ((delegate* unmanaged<nint, nint, int, int>)advise)(start, end - start, WantHugePages);
        }
    }
}

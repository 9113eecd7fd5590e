using System.Diagnostics;
using System.Runtime.InteropServices;
using Buildings.Analysis.Numerics;

namespace Buildings.Benchmarks;

/// <summary>CHOLMOD with its default settings, as a yardstick, where the system has it.</summary>
internal static unsafe class Cholmod
{
    private const int Real = 1;
    private const int UpperTriangle = 1;

    // Ample for cholmod_common, which is only passed on.
    private const int CommonBytes = 16_384;

    private static readonly nint Library = Load("libcholmod.so.5", "libcholmod.so.4", "libcholmod.so.3", "libcholmod.dylib");

    public static bool IsInstalled => Library != 0;

    /// <summary>The processor that OpenBLAS chose its kernels for.</summary>
    public static string Kernels =>
        Load("libopenblas.so.0", "libopenblas.dylib") is var blas and not 0
            ? Marshal.PtrToStringUTF8(((delegate* unmanaged<nint>)NativeLibrary.GetExport(blas, "openblas_get_corename"))())!
            : "no OpenBLAS";

    /// <summary>Replaces the right-hand side with the solution, and gives the seconds taken.</summary>
    public static (double Order, double Factorise) Solve(SymmetricPattern pattern, double[] values, double[] rightHandSide)
    {
        var common = stackalloc byte[CommonBytes];
        ((delegate* unmanaged<void*, int>)Export("start"))(common);
        fixed (int* starts = pattern.ColumnStarts, rows = pattern.Rows)
        fixed (double* entries = values, b = rightHandSide)
        {
            var size = pattern.Size;
            var matrix = new Sparse(
                size, size, values.Length, (nint)starts, (nint)rows, 0, (nint)entries, 0, UpperTriangle, 0, Real, 0, 1, 1);
            var clock = Stopwatch.StartNew();
            var factor = ((delegate* unmanaged<Sparse*, void*, nint>)Export("analyze"))(&matrix, common);
            var order = clock.Elapsed.TotalSeconds;
            ((delegate* unmanaged<Sparse*, nint, void*, int>)Export("factorize"))(&matrix, factor, common);
            var factorise = clock.Elapsed.TotalSeconds - order;

            var given = new Dense(size, 1, size, size, (nint)b, 0, Real, 0);
            var solution = ((delegate* unmanaged<int, nint, Dense*, void*, Dense*>)Export("solve"))(0, factor, &given, common);
            Marshal.Copy(solution->Values, rightHandSide, 0, size);
            ((delegate* unmanaged<Dense**, void*, int>)Export("free_dense"))(&solution, common);
            ((delegate* unmanaged<nint*, void*, int>)Export("free_factor"))(&factor, common);
            ((delegate* unmanaged<void*, int>)Export("finish"))(common);
            return (order, factorise);
        }
    }

    private static nint Load(params string[] names) =>
        names.Select(name => NativeLibrary.TryLoad(name, out var handle) ? handle : 0).FirstOrDefault(handle => handle != 0);

    private static nint Export(string name) => NativeLibrary.GetExport(Library, "cholmod_" + name);

    // The layouts of cholmod_sparse and cholmod_dense.
    private readonly record struct Sparse(
        nint Rows, nint Columns, nint Entries, nint Starts, nint Indices, nint Counts, nint Values, nint Imaginary,
        int Symmetry, int IndexType, int ValueType, int Precision, int Sorted, int Packed);

    private readonly record struct Dense(
        nint Rows, nint Columns, nint Entries, nint Stride, nint Values, nint Imaginary, int ValueType, int Precision);
}

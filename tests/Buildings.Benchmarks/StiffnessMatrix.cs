using System.Runtime.InteropServices;
using Buildings.Analysis.Frames;
using Buildings.Analysis.Numerics;
using Buildings.IO;

namespace Buildings.Benchmarks;

/// <summary>The matrix that the product assembles for a frame, passed to each solver's process in a file.</summary>
internal sealed record StiffnessMatrix(SymmetricPattern Pattern, double[] Values, int[] Groups)
{
    public static StiffnessMatrix Of(Model frame)
    {
        var structure = new NumberedFrame(ModelFile.Load<FrameModel>(frame.Path).Model).Structure;
        var equations = new Equations(structure);
        return new StiffnessMatrix(
            equations.Assembly.Pattern,
            equations.Assembly.Values(Stiffness.Elastic(structure, clad: true)),
            Array.ConvertAll(equations.Unknowns.Freedoms, freedom => freedom / 6));
    }

    public static StiffnessMatrix Load(string path)
    {
        using var file = new BinaryReader(File.OpenRead(path));
        return new StiffnessMatrix(new SymmetricPattern(Read<int>(), Read<int>()), Read<double>(), Read<int>());

        T[] Read<T>()
            where T : unmanaged
        {
            var items = new T[file.ReadInt32()];
            file.BaseStream.ReadExactly(MemoryMarshal.AsBytes(items.AsSpan()));
            return items;
        }
    }

    public void Save(string path)
    {
        using var file = new BinaryWriter(File.Create(path));
        Write(Pattern.ColumnStarts);
        Write(Pattern.Rows);
        Write(Values);
        Write(Groups);

        void Write<T>(T[] items)
            where T : unmanaged
        {
            file.Write(items.Length);
            file.Write(MemoryMarshal.AsBytes(items.AsSpan()));
        }
    }

    public double[] Times(double[] x)
    {
        var y = new double[x.Length];
        for (var column = 0; column < x.Length; column++)
        {
            for (var k = Pattern.ColumnStarts[column]; k < Pattern.ColumnStarts[column + 1]; k++)
            {
                var row = Pattern.Rows[k];
                y[row] += Values[k] * x[column];
                y[column] += row == column ? 0 : Values[k] * x[row];
            }
        }

        return y;
    }
}

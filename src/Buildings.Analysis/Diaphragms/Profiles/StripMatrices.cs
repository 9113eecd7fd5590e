namespace Buildings.Analysis.Diaphragms.Profiles;

/// <summary>Assembles a folded plate's stiffness between two terms.</summary>
internal sealed class StripMatrices
{
    private const int Functions = (int)Lengthwise.XSlope + 1;

    private readonly FoldedPlate plate;

    /// <summary>
    /// The stiffness with the lengthwise integrals left out, for each pair of functions that meet. That between terms m and n
    /// is the sum of these, each times the integral of the first function of m and the second of n.
    /// </summary>
    private readonly BlockBand?[,] parts = new BlockBand?[Functions, Functions];

    public StripMatrices(FoldedPlate plate)
    {
        this.plate = plate;
        Lines = plate.Lines.Count;
        for (var line = 0; line + 1 < Lines; line++)
        {
            var strip = new Strip(plate.Lines[line], plate.Lines[line + 1]);
            strip.Energy(plate.E, plate.Nu, plate.Thickness, (row, column, rigidity) => Add(line, row, column, rigidity));
        }
    }

    public int Lines { get; }

    public bool IsHeld(int line, LineMovement movement, StripTerm term) => plate.IsHeld(line, movement, term);

    /// <summary>A held unknown keeps no stiffness but a one on the diagonal of its own term.</summary>
    /// <param name="columns">A straight term, or the term of the rows.</param>
    public void Assemble(StripTerm rows, StripTerm columns, BlockBand matrix)
    {
        matrix.Clear();
        for (var f = 0; f < Functions; f++)
        {
            for (var g = 0; g < Functions; g++)
            {
                if (parts[f, g] is { } part
                    && rows.Integral((Lengthwise)f, columns, (Lengthwise)g, plate.Length) is not 0 and var integral)
                {
                    matrix.Add(integral, part);
                }
            }
        }

        for (var line = 0; line < Lines; line++)
        {
            for (var movement = LineMovement.Sideways; movement <= LineMovement.Rotation; movement++)
            {
                if (IsHeld(line, movement, columns))
                {
                    matrix.ClearColumn(line, movement);
                }

                if (IsHeld(line, movement, rows))
                {
                    matrix.ClearRow(line, movement);
                    matrix[line, line][(int)movement, (int)movement] = rows == columns ? 1 : 0;
                }
            }
        }
    }

    /// <summary>Adds a product of two strains of the strip that starts at a line.</summary>
    private void Add(int line, Strain row, Strain column, double rigidity)
    {
        var part = parts[(int)row.Function, (int)column.Function] ??= new BlockBand(Lines);
        for (var i = 0; i < Strip.Unknowns; i++)
        {
            var factor = rigidity * row.Shape[i];
            for (var j = 0; factor != 0 && j < Strip.Unknowns; j++)
            {
                ref var block = ref part[line + i / Block.Size, line + j / Block.Size];
                block[i % Block.Size, j % Block.Size] += factor * column.Shape[j];
            }
        }
    }
}

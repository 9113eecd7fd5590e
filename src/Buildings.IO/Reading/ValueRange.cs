using System.Globalization;

namespace Buildings.IO.Reading;

/// <summary>
/// Evenly spaced values from <paramref name="First"/> towards <paramref name="Last"/>. Decimal, so that three tenths make 0.3.
/// </summary>
/// <param name="Step">Its size; null if none was given.</param>
internal sealed record ValueRange(decimal First, decimal Last, decimal? Step, Unit? Unit, string Source)
{
    /// <exception cref="InputException">There are too many, or a step is needed.</exception>
    public long Count
    {
        get
        {
            if (Step is null && !(decimal.IsInteger(First) && decimal.IsInteger(Last)))
            {
                throw new InputException(Source, 0, "a range of decimals needs a step, as in 0.1..0.5:0.1.");
            }

            var steps = (double)Math.Abs(Last - First) / (double)(Step ?? 1);
            return steps < ValueList.Limit
                ? (long)(steps * (1 + 1e-13)) + 1
                : throw new InputException(
                    Source, 0, $"the range passes the limit of {ValueList.Limit} values. Take a larger step.");
        }
    }

    public decimal this[long index] => First + Math.Sign(Last - First) * index * (Step ?? 1);

    /// <summary>Null if the text is not meant as a range. A unit on any of its numbers serves for those that have none.</summary>
    public static ValueRange? Parse(string text, string source)
    {
        if (!QuantityParser.IsNumeric(text) || text.Split("..") is not [var first, var rest])
        {
            return null;
        }

        string[] texts = [first, .. rest.Split(':', 2)];
        var parts = Array.ConvertAll(texts, QuantityParser.Parse);
        var unit = parts.Select(part => part.Unit).FirstOrDefault(each => each is not null);
        var numbers = new decimal[parts.Length];
        for (var i = 0; i < parts.Length; i++)
        {
            var value = parts[i].Value * (parts[i].Unit?.Size / unit?.Size ?? 1);
            var fault = parts[i].Fault
                ?? (
                    rest.StartsWith('.') ? "a range has two dots, as in 2..12 or 0.1..0.5:0.1."
                    : parts[i].Unit is { } own && own.Dimension != unit!.Dimension
                        ? $"it is not {unit.Dimension.Name}, as the others are."
                    : Math.Abs(value) is not (0 or (> 1e-15 and < 1e18))
                        ? "the numbers of a range must lie between 1e-15 and 1e18."
                    : i == 2 && value == 0 ? "the step must not be zero."
                    : null);
            numbers[i] = fault is null ? (decimal)value : throw new InputException(source, 0, $"'{texts[i]}': {fault}");
        }

        return new ValueRange(numbers[0], numbers[1], numbers.Length > 2 ? Math.Abs(numbers[2]) : null, unit, source);
    }

    /// <summary>As a model file would give it.</summary>
    public string Show(decimal value) =>
        value.ToString("0.############################", CultureInfo.InvariantCulture) + (Unit is null ? "" : " " + Unit.Name);
}

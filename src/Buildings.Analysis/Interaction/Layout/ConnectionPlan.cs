using Buildings.Analysis.Diaphragms;

namespace Buildings.Analysis.Interaction;

/// <summary>The connection through which a diaphragm's sheeting joins one frame (Bryan 1975, section 3.9).</summary>
/// <param name="Frame">From 0.</param>
/// <param name="Bays">The sheeted bays beside that frame, from 0: one or two.</param>
/// <param name="Depth">The length of sheeting that it holds.</param>
/// <param name="IsGable">It is made with the panel's gable connectors.</param>
internal sealed record ConnectionPlan(int Frame, int[] Bays, Connection Connection, double Depth, bool IsGable)
{
    /// <summary>What the bays on either side lack for a check of every mode.</summary>
    public IReadOnlyList<string> MissingData { get; private init; } = [];

    public double? Strength => Connection.Governing?.Strength;

    /// <summary>By frame; null where there is no sheeting, or its fixing to the frame is not described.</summary>
    public static ConnectionPlan?[] All(BuildingLayout layout, DiaphragmPlan plan)
    {
        if (plan.Sheeting.Panel is null)
        {
            return new ConnectionPlan?[plan.Bays.Length + 1];
        }

        var stiff = layout.StiffFrames.ToHashSet();
        return [.. Enumerable.Range(0, plan.Bays.Length + 1).Select(frame => At(plan, frame, stiff.Contains(frame)))];
    }

    public string Place(DiaphragmPlan plan) => $"{plan.Name}, connection to frame {Frame + 1}";

    /// <summary>Between unlike bays it is the weaker per length or, of two as strong, the more flexible.</summary>
    private static ConnectionPlan? At(DiaphragmPlan plan, int frame, bool isStiff)
    {
        int[] bays = [.. new[] { frame - 1, frame }.Where(bay => plan.Bays.ElementAtOrDefault(bay) is not null)];
        List<ConnectionPlan> sides =
        [
            .. from bay in bays
               let properties = plan.Bays[bay]!.Properties
               let gable = isStiff ? properties.Panel?.GableConnection : null
               let connection = gable ?? properties.Panel?.Connection
               where connection is not null
               select new ConnectionPlan(frame, bays, connection, properties.Depth!.Value, gable is not null),
        ];
        var weakest = sides
            .OrderBy(side => Frames.Margins.Rounded(side.Strength / side.Depth ?? double.PositiveInfinity))
            .ThenByDescending(side => side.Connection.Flexibility)
            .FirstOrDefault();
        return weakest is null ? null : weakest with { MissingData = [.. sides.SelectMany(side => side.Connection.MissingData)] };
    }
}

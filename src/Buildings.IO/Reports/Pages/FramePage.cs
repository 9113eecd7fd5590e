using Buildings.Analysis.Frames;
using Buildings.IO.Writing;

namespace Buildings.IO.Reports;

/// <summary>The page of a plane or space frame.</summary>
internal static class FramePage
{
    public static PageContent Of(Presentation<FrameModel, FrameResult> frame)
    {
        var (model, result, units) = (frame.Model, frame.Result, frame.Units);
        var (plane, space) = (new PlaneFrameFigures(units, model), new SpaceFrameFigures(units, model));
        Func<string, FrameResponse, string, Markup> shape = model.IsPlane ? plane.Deflected : space.Shape;
        List<FrameCaseResult> cases = [.. result.Cases.Values];
        var peaks = cases.Select(each => (Case: each, Figures: Peaks(each.Response, units).ToList())).ToList();
        var governing = peaks.SelectMany(each => each.Figures.Select(figure => (each.Case, Figure: figure)))
            .GroupBy(each => each.Figure.Label, (_, same) => same.MaxBy(each => Math.Abs(each.Figure.Value)))
            .ToList();
        var tables = new CaseTables(frame.Tables(), cases.Count);
        var anyResponse = cases.FirstOrDefault()?.Response ?? result.Modes.Select(mode => mode.Shape.Response).FirstOrDefault();

        return new(
            [
                .. governing.Select(each => each.Figure with { Detail = $"{each.Figure.Detail}, under {each.Case.Name}" }),
                .. StructureSections.KeyFigures(result, cases, forOneCase: false),
            ],
            Markup.Join(
                model.IsPlane && anyResponse is not null ? Blocks.Section("The frame", plane.Layout(anyResponse)) : Markup.None,
                StructureSections.Cases(result, cases, governing.Select(each => each.Case), Case),
                Blocks.Section("Natural vibrations", StructureSections.Modes(result.Modes, "Mode", shape))))
        {
            Tables = tables.General,
            Basis = StructureSections.Basis(
                model, result, cases, tables, model.IsPlane ? ["The frame is held in its own plane."] : []),
        };

        Markup Case(int index)
        {
            var (each, response) = (cases[index], cases[index].Response);
            SectionForce[] forces = [SectionForce.Mz, SectionForce.Vy, SectionForce.N];
            return StructureSections.Case(
                model,
                each,
                cases.Count > 1
                    ? [.. peaks[index].Figures, .. StructureSections.KeyFigures(result, [each], forOneCase: true)]
                    : [],
                model.IsPlane
                    ? Markup.Join([
                        plane.Deflected("Deflected shape", response),
                        .. forces.Select(force => plane.Diagram(force, response)),
                    ])
                    : space.Response(response),
                StructureSections.Buckled(each.Buckling, "Buckled shape", shape),
                Blocks.Section("Tables for this case", tables.Of(each.Name)));
        }
    }

    /// <summary>
    /// The largest movement of a joint, deflection within a member, bending moment and axial force; each unless it is nil.
    /// </summary>
    private static IEnumerable<KeyFigure> Peaks(FrameResponse response, Units units)
    {
        var (node, movement) = response.Nodes.MaxBy(each => each.Value.Translation.Length);
        (string Member, double Value) moment = ("", 0), axial = ("", 0), sag = ("", 0);
        var roundOff = 0.0;
        foreach (var (name, member) in response.Members)
        {
            var bending = Math.Max(member.Largest(SectionForce.Mz), member.Largest(SectionForce.My));
            var force = Math.MaxMagnitude(member.Max.N, member.Min.N);
            moment = Governing.Exceeds(bending, moment.Value) ? (name, bending) : moment;
            axial = Governing.Exceeds(Math.Abs(force), Math.Abs(axial.Value)) ? (name, force) : axial;
            sag = Governing.Exceeds(member.MaxDeflection, sag.Value) ? (name, member.MaxDeflection) : sag;
            roundOff = Math.Max(roundOff, 1e-9 * Math.Max(Math.Abs(force), bending / member.Length));
        }

        if (movement.Translation.Length >= 1e-9 * sag.Value)
        {
            yield return new("Largest joint movement", movement.Translation.Length, units.Length.Name, $"joint {node}");
        }

        if (sag.Value > 1e-9 * movement.Translation.Length)
        {
            yield return new("Largest deflection", sag.Value, units.Length.Name, $"within member {sag.Member}");
        }

        if (moment.Value > 0 && moment.Value / response.Members[moment.Member].Length > roundOff)
        {
            yield return new("Largest moment", moment.Value, units.Label(Dimension.Moment), $"member {moment.Member}");
        }

        if (Math.Abs(axial.Value) > roundOff)
        {
            yield return new(
                "Largest axial force",
                axial.Value,
                units.Force.Name,
                $"{(axial.Value > 0 ? "tension" : "compression")} in {axial.Member}");
        }
    }
}

using Buildings.Analysis.Frames;

namespace Buildings.Analysis.Interaction;

/// <summary>
/// A diaphragm in a space frame: in each bay, a shear panel between each two joints that face the other frame's, except in voids.
/// Chords run along both edges, and trimmers beside the voids.
/// </summary>
internal sealed class SpaceDiaphragm : CoupledDiaphragm
{
    /// <summary>A part of a panel's width that is too small to change the flow in the rest.</summary>
    private const double Sliver = 1e-3;

    private readonly LongitudinalMembers longitudinal;

    // By bay: every cell from left to right, and those that are not void.
    private readonly List<SheetPanel>[] cells;
    private readonly List<SheetPanel>[] panels;
    private readonly Dictionary<SheetPanel, int> links = [];
    private readonly Dictionary<SheetPanel, SheetStrip> strips = [];

    public SpaceDiaphragm(CoupledModel model, DiaphragmPlan plan, LongitudinalMembers longitudinal)
        : base(model, plan)
    {
        this.longitudinal = longitudinal;
        cells = new List<SheetPanel>[plan.Bays.Length];
        panels = new List<SheetPanel>[plan.Bays.Length];
        foreach (var bay in plan.Sheeted)
        {
            AddBay(bay);
        }

        AddStrips();
    }

    /// <summary>The two frames have joints in the same places at both edges of the bay.</summary>
    public static bool Fits(BuildingLayout layout, DiaphragmPlan plan, int bay) =>
        Pairs(layout, plan, bay) is [var left, .., var right]
        && layout.Frames[bay].Position(right.Earlier).Minus(layout.Frames[bay].Position(left.Earlier)).Length
            > (1 - Margins.RoundedCoordinates) * plan.Bays[bay]!.Properties.Depth;

    /// <summary>The places across the building, in x, at which a bay is divided into panels.</summary>
    public static IEnumerable<double> Divisions(BuildingLayout layout, DiaphragmPlan plan, int bay) =>
        Pairs(layout, plan, bay).Select(pair => layout.Frames[bay].Position(pair.Earlier).X);

    public override BayReadings?[] Forces(Solution solution, double[]? perLength)
    {
        var strains = strips.Values.Distinct().ToDictionary(strip => strip, strip => strip.Strains(solution));
        var forces = new BayReadings?[panels.Length];
        foreach (var bay in Plan.Sheeted)
        {
            var length = Plan.Bays[bay]!.Properties.Length;
            var depth = Plan.Bays[bay]!.Properties.Depth!.Value;
            var w = perLength?[bay] ?? 0;
            IEnumerable<double> Flows(SheetPanel panel) => links.ContainsKey(panel)
                ? strains[strips[panel]].Select(strain => Flow(solution, panel) + panel.Stiffness * strain)
                : [0];

            // An edge's force is that at mid-bay, and the shear flow changes it towards the frames.
            IEnumerable<double> EdgeForces(Edge edge, SheetPanel beside) =>
                BayReadings.Sums(Flows(beside).Select(flow => flow * length / 2), longitudinal.Tension(solution, edge));
            var own = panels[bay];
            var ofLoad = w * length * length / (8 * depth);
            var trimmers = cells[bay].Zip(cells[bay].Skip(1)).Where(pair => IsVoid(pair.First) != IsVoid(pair.Second))
                .SelectMany(pair => EdgeForces(pair.First.Right, IsVoid(pair.First) ? pair.Second : pair.First))
                .Concat(cells[bay].Where(IsVoid).SelectMany(cell => BeamForces(solution, cell)));
            IEnumerable<double> ChordForces(Edge edge, SheetPanel cell) =>
                IsVoid(cell) ? [longitudinal.Tension(solution, edge)] : BayReadings.Sums(EdgeForces(edge, cell), ofLoad);
            var flows = BayReadings.Sums(own.SelectMany(Flows), w * length / 2 / own.Sum(panel => panel.Width));
            forces[bay] = new(own.Sum(panel => Flow(solution, panel) * panel.Width), [.. flows.Select(flow => flow * depth)])
            {
                Chords =
                    [.. ChordForces(cells[bay][0].Left, cells[bay][0]), .. ChordForces(cells[bay][^1].Right, cells[bay][^1])],
                Trimmers = [.. trimmers],
            };
        }

        return forces;
    }

    /// <summary>The force in z that the panels of a bay put along one of their edges.</summary>
    public double Drag(Solution solution, int bay, Edge edge) => (panels[bay] ?? [])
        .Where(panel => (panel.Left == edge || panel.Right == edge) && links.ContainsKey(panel))
        .Sum(panel => -solution.LinkForces[links[panel]] * Model.Structure.Links[links[panel]].Terms
            .Where(term => term.Dof.Direction == Direction.Z && (term.Dof.Joint == edge.Earlier || term.Dof.Joint == edge.Later))
            .Sum(term => term.Factor));

    /// <summary>The movement in z of each beam that is loaded that way between its joints, with one of those joints.</summary>
    public IEnumerable<(int Joint, double Movement)> Bows(Solution solution) =>
        strips.Values.Distinct().SelectMany(strip => strip.Bows(solution));

    /// <summary>Load in z changes the flow across a panel, so a sliver at each of its sides has the flow that is there.</summary>
    protected override IReadOnlyList<(double Share, double Shear)> Strips(Solution solution, int bay, double shear)
    {
        var depth = cells[bay].Sum(cell => cell.Width);
        IEnumerable<(double, double)> Of(SheetPanel cell)
        {
            var flow = Flow(solution, cell);
            var share = cell.Width / depth;
            var strains = strips.GetValueOrDefault(cell)?.Strains(solution) ?? [0];
            var (least, greatest) = (strains.Min(), strains.Max());
            if (least == greatest)
            {
                return [(share, flow * cell.Width)];
            }

            var left = Sliver * cell.Width * (flow + cell.Stiffness * greatest);
            var right = Sliver * cell.Width * (flow + cell.Stiffness * least);
            return [(Sliver * share, left), ((1 - 2 * Sliver) * share, flow * cell.Width - left - right),
                (Sliver * share, right)];
        }

        return Model.IsRigid ? [(1, shear)] : [.. cells[bay].SelectMany(Of)];
    }

    protected override IEnumerable<(int Link, double Share)> Links(int bay)
    {
        var depth = panels[bay].Sum(panel => panel.Width);
        return panels[bay].Where(links.ContainsKey).Select(panel => (links[panel], panel.Width / depth));
    }

    /// <summary>The edges give the curvature under loads at the frames. A load between them adds a simple span's.</summary>
    protected override Piecewise BendingSag(Solution solution, int bay, double shear, double w)
    {
        var left = panels[bay][0].Left;
        var right = panels[bay][^1].Right;
        var length = Plan.Bays[bay]!.Properties.Length;
        var depth = Between(left, right);
        var fall = Term.Sum([.. right.Stretch(1), .. left.Stretch(-1)], solution.State.Movements) / depth;
        var rigidity = length * depth * depth / (longitudinal.Flexibility(left) + longitudinal.Flexibility(right));
        return Parabola(length, fall + w * Math.Pow(length, 3) / (12 * rigidity)).Plus(FixedEnded(length, rigidity, shear, w));
    }

    private static List<(int Earlier, int Later)> Pairs(BuildingLayout layout, DiaphragmPlan plan, int bay) =>
        LongitudinalMembers.Pairs(layout, bay, plan.Bays[bay]!.Earlier.Mean.Joints, plan.Bays[bay]!.Later.Mean.Joints);

    private Vector3D Position(int joint) => Model.Structure.Joints[joint].Position;

    private double Between(Edge left, Edge right) => Position(right.Earlier).Minus(Position(left.Earlier)).Length;

    private bool IsVoid(SheetPanel cell) => Plan.Bays[cell.Bay]!.IsVoid(cell.Extent.Middle);

    /// <summary>With sign; zero in a void.</summary>
    private double Flow(Solution solution, SheetPanel cell) =>
        links.TryGetValue(cell, out var link) ? solution.LinkForces[link] / cell.Width : 0;

    /// <summary>
    /// The frames' beams along a void. Each has its force at its middle, and the next bay's shear flow changes that.
    /// </summary>
    private IEnumerable<double> BeamForces(Solution solution, SheetPanel cell) =>
        from side in new (int Frame, int[] Joints, int Next)[]
            { (cell.Bay, cell.Earlier, cell.Bay - 1), (cell.Bay + 1, cell.Later, cell.Bay + 1) }
        let beyond = cells.ElementAtOrDefault(side.Next)?.Where(each => each.Extent.Overlaps(cell.Extent)) ?? []
        from flow in beyond.Select(each => Flow(solution, each)).DefaultIfEmpty()
        from piece in Model.Layout.Frames[side.Frame].Pieces
        let member = Model.Offsets[side.Frame].Member + piece.Member
        let beam = Model.Structure.Members[member]
        where side.Joints.Contains(beam.From) && side.Joints.Contains(beam.To)
        from force in BayReadings.Sums([solution.Tension(member)], flow * beam.Beam.Length / 2)
        select force;

    private void AddBay(int bay)
    {
        var plan = Plan.Bays[bay]!;
        var length = plan.Properties.Length;
        var stiffness = length / (plan.Properties.Flexibility * plan.Properties.Depth!.Value);
        int[] Joints(int frame, DiaphragmLine line, int from, int to) =>
        [
            .. line.Mean.Joints[Array.IndexOf(line.Mean.Joints, from)..(Array.IndexOf(line.Mean.Joints, to) + 1)]
                .Select(joint => Model.Offsets[frame].Joint + joint),
        ];
        var pairs = Pairs(Model.Layout, Plan, bay);
        cells[bay] = [];
        foreach (var (left, right) in pairs.Zip(pairs.Skip(1)))
        {
            var earlier = Joints(bay, plan.Earlier, left.Earlier, right.Earlier);
            var later = Joints(bay + 1, plan.Later, left.Later, right.Later);
            var from = Position(earlier[0]);
            var to = Position(earlier[^1]);
            cells[bay].Add(new SheetPanel(bay, new(from.X, to.X), to.Minus(from).Length, length, stiffness, earlier, later));
        }

        panels[bay] = cells[bay].FindAll(cell => !IsVoid(cell));
        var depth = Between(cells[bay][0].Left, cells[bay][^1].Right);
        panels[bay].ForEach(panel => AddPanel(panel, panel.Width / depth));
        longitudinal.AddChord(cells[bay][0].Left, Plan.Sheeting.Chord);
        longitudinal.AddChord(cells[bay][^1].Right, Plan.Sheeting.Chord);
        foreach (var run in BayRun.Among(Enumerable.Range(0, cells[bay].Count).Where(k => !IsVoid(cells[bay][k]))))
        {
            AddEdges(cells[bay].GetRange(run.First, run.Count));
        }
    }

    /// <param name="share">Its part of the bay's depth.</param>
    private void AddPanel(SheetPanel panel, double share)
    {
        var terms = new ShearField([.. panel.Corners.Select(Position)]).Terms(panel.Corners);
        if (Model.IsRigid)
        {
            Model.Structure.Add(new Constraint(terms) { IsCladding = true });
            return;
        }

        Term[] deformation = [.. terms, .. Connections.SlipTerms(panel.Bay)];
        links[panel] = Model.Structure.Add(new Link(deformation, share / Plan.FixedEndFlexibility(panel.Bay))
        {
            Name = Plan.Place(panel.Bay),
            Strength = share * Plan.Bays[panel.Bay]!.Yield,
            Slack = Plan.Sheeting.Slack,
            IsCladding = true,
        });
    }

    /// <param name="sheet">Panels that lie side by side, with no void between them.</param>
    private void AddEdges(List<SheetPanel> sheet)
    {
        Model.Structure.Surfaces.Add([.. sheet.SelectMany(panel => panel.Earlier.Concat(panel.Later)).Distinct()]);
        var left = sheet[0].Left;
        var right = sheet[^1].Right;
        foreach (var edge in sheet.Select(panel => panel.Right).Prepend(left))
        {
            if (Model.IsRigid)
            {
                Model.Structure.Add(new Constraint(edge.Stretch(1)) { IsCladding = true });
            }

            if (edge == left || edge == right)
            {
                longitudinal.AddTrimmer(edge, Plan.Sheeting.Chord);
            }
            else
            {
                longitudinal.AddInnerEdge(edge, left, right, Between(left, edge) / Between(left, right));
            }
        }
    }

    private void AddStrips()
    {
        List<List<SheetPanel>> all = [];

        // By its two corners on the frame that it has reached.
        Dictionary<(int, int), List<SheetPanel>> open = [];
        foreach (var panel in Plan.Sheeted.SelectMany(bay => panels[bay]))
        {
            if (!open.Remove((panel.Earlier[0], panel.Earlier[^1]), out var strip))
            {
                all.Add(strip = []);
            }

            strip.Add(panel);
            open[(panel.Later[0], panel.Later[^1])] = strip;
        }

        foreach (var each in all)
        {
            var strip = new SheetStrip(Model, Plan.Name, each);
            each.ForEach(panel => strips[panel] = strip);
        }
    }
}

using System.Collections.Concurrent;
using static System.FormattableString;

namespace Buildings.Analysis.Diaphragms.Profiles;

/// <summary>The division at which the finite strips stopped, and how much K still moved.</summary>
/// <param name="Strips">Between two fastened troughs.</param>
/// <param name="StripsChange">The relative change of K, propped or not, when the strips were last doubled.</param>
/// <param name="TermsChange">The same for the terms.</param>
internal sealed record StripConvergence(int Strips, int Terms, double StripsChange, double TermsChange)
{
    /// <summary>K is refined until it moves by less than this part, which is well within the scatter of tests.</summary>
    public const double Tolerance = 0.01;

    public bool IsConverged => Math.Max(StripsChange, TermsChange) <= Tolerance;
}

/// <summary>How a sheet's profile distorts in shear. Movements are in pitches, under a shear flow of E times the pitch.</summary>
/// <param name="K">The profile constant in c1.1 = a d^2.5 K / (E t^2.5 b²), with the ends propped by the purlins.</param>
/// <param name="Section">The first end, for drawing.</param>
/// <param name="Corners">The corners at each of the two ends.</param>
internal sealed record Distortion(
    double K, double UnproppedK, StripConvergence Convergence, IReadOnlyList<SectionPoint> Section,
    IReadOnlyList<SectionPoint[]> Corners)
{
    private const int CachedSheets = 512;
    private const int FirstTerms = 16;
    private const int MostStripsPerPlate = 16;

    /// <summary>Strips squared times terms, in step with which the time grows: this is about a tenth of a second.</summary>
    private const double MostWork = 4e6;

    /// <summary>The loss at an edge does not reach the other edge beyond this many fastener spacings.</summary>
    private const int EdgeSpacings = 5;

    /// <summary>A web's run over the pitch, past which K is commonly a third above that of the European tables.</summary>
    private const double LongWeb = 0.2;

    private static readonly ConcurrentDictionary<ProfiledSheet, Distortion> Cache = new();

    public IReadOnlyList<string> Warnings => [.. Unsettled, .. Doubtful];

    /// <summary>It is fastened in every trough, and its webs slope so far that K depends much on how its end is held.</summary>
    private bool HasLongWebs { get; init; }

    private IReadOnlyList<string> Doubtful => HasLongWebs
        ? ["With webs that slope this far, K depends much on how the sheet's end is held, and may be half of this or less. "
            + "A stiffer sheet draws more shear, so try a lower K too."]
        : [];

    private IReadOnlyList<string> Unsettled => Convergence.IsConverged
        ? []
        : [Invariant($"K has not settled within {StripConvergence.Tolerance * 100}%: it still moves by ")
            + Invariant($"{100 * Math.Max(Convergence.StripsChange, Convergence.TermsChange):F1}% ")
            + Invariant($"at {Convergence.Strips} strips and {Convergence.Terms} terms, and is likely to be too low.")];

    /// <summary>Kept for each distinct sheet, which must be valid. No thread waits for another, and no failure is kept.</summary>
    public static Distortion Of(ProfiledSheet sheet)
    {
        if (Cache.Count >= CachedSheets && !Cache.ContainsKey(sheet))
        {
            Cache.Clear();
        }

        return Cache.GetOrAdd(sheet, Compute);
    }

    /// <summary>Doubles the terms until K settles, then the strips, and so on until neither matters.</summary>
    private static Distortion Compute(ProfiledSheet sheet)
    {
        // Waves shorter than a fastener's head would only follow the singularity under a point force.
        var mostTerms = Math.Max(16 * FirstTerms, 8 * sheet.Length / sheet.Shape.Outline.Width);
        var (trial, termsChange) = RefineTerms(new ShearedSheet(sheet, 1), FirstTerms, mostTerms);
        double? stripsChange = null;
        for (var perPlate = 2; perPlate <= MostStripsPerPlate && stripsChange is not <= StripConvergence.Tolerance; perPlate *= 2)
        {
            var finer = new ShearedSheet(sheet, perPlate);
            if (stripsChange is not null && Work(finer, trial.Terms) > MostWork)
            {
                break;
            }

            if (finer.Strips > trial.Sheet.Strips)
            {
                var coarse = trial;
                (trial, termsChange) = RefineTerms(finer, coarse.Terms / 2, mostTerms);
                stripsChange = trial.ChangeFrom(coarse.Terms == trial.Terms ? coarse : Trial.Of(coarse.Sheet, trial.Terms));
            }
        }

        var convergence = new StripConvergence(trial.Sheet.Strips, trial.Terms, stripsChange ?? 0, termsChange);
        SectionPoint[][] corners = [[.. trial.Sheet.Corners(trial.Propped, 0)], [.. trial.Sheet.Corners(trial.Propped, 1)]];
        return new Distortion(trial.K, trial.UnproppedK, convergence, [.. trial.Sheet.Section(trial.Propped, 0)], corners)
        {
            HasLongWebs = sheet.FastenedEvery == 1 && sheet.Shape.Outline.WebRun > LongWeb * sheet.Shape.Outline.Width,
        };
    }

    /// <summary>
    /// K of a sheet whose two edges are held sideways by edge members, over K of the same sheet without them
    /// (Fisher 1981, section 4.6). In a wide sheet the same loss at the edges is spread over the whole width.
    /// </summary>
    /// <param name="spacings">The sheet's width in fastener spacings.</param>
    public static double EdgeFactor(ProfiledSheet sheet, int spacings)
    {
        var wide = Of(sheet).Convergence;
        var affordable = (int)(Math.Sqrt(MostWork / 8 / wide.Terms) / new ShearedSheet(sheet, 1).Strips);
        var analysed = Math.Min(spacings, Math.Clamp(affordable, 1, EdgeSpacings));
        double K(bool edgeMembers) => Trial.Of(new ShearedSheet(sheet, 1, analysed, edgeMembers), wide.Terms).K;
        return 1 - (1 - K(edgeMembers: true) / K(edgeMembers: false)) * analysed / spacings;
    }

    private static double Work(ShearedSheet sheet, int terms) => (double)sheet.Strips * sheet.Strips * terms;

    private static (Trial Trial, double Change) RefineTerms(ShearedSheet sheet, int terms, double mostTerms)
    {
        var trial = Trial.Of(sheet, terms);
        while (true)
        {
            var before = trial;
            trial = Trial.Of(sheet, 2 * before.Terms);
            var change = trial.ChangeFrom(before);
            if (change <= StripConvergence.Tolerance || 2 * trial.Terms > mostTerms || Work(sheet, 2 * trial.Terms) > MostWork)
            {
                return (trial, change);
            }
        }
    }

    private sealed record Trial(ShearedSheet Sheet, int Terms, PlateMovements Propped, double K, double UnproppedK)
    {
        public static Trial Of(ShearedSheet sheet, int terms)
        {
            var unpropped = sheet.Unpropped(terms);
            var propped = sheet.Propped(terms, unpropped);
            return new Trial(sheet, terms, propped, sheet.K(propped), sheet.K(unpropped));
        }

        public double ChangeFrom(Trial other) => Math.Max(Math.Abs(1 - other.K / K), Math.Abs(1 - other.UnproppedK / UnproppedK));
    }
}

using Buildings.Analysis.Numerics;

namespace Buildings.Analysis.Frames;

/// <summary>The checks of one analysis, and all that the engineer must know beside them. Nothing is said twice.</summary>
internal sealed class Findings(StructuralModel model)
{
    private readonly List<Check> checks = [];
    private readonly List<string> warnings = [];
    private readonly List<Omission> omissions = [];

    public IReadOnlyList<Check> Checks => checks;

    /// <summary>The case of each check.</summary>
    public IEnumerable<string> CheckedCases => checks.Select(check => check.Case);

    public IReadOnlyList<string> Warnings => [.. warnings.Distinct()];

    public IReadOnlyList<Omission> Unchecked => [.. omissions.Distinct()];

    /// <summary>Makes every check that the model asks for.</summary>
    /// <param name="check">One kind of one limit under one case; null if the structure has no place at which to read it.</param>
    public void Check<TCase>(SolvedCases<TCase> cases, Func<CheckKind, Limit, TCase, Check?> check) where TCase : SolvedCase
    {
        checks.AddRange(Frames.Checks.OfStrength(model, cases.All));
        var asked = model.Asked.SelectMany(each => each.Limit.Kinds, (each, kind) => (Kind: kind, each.Limit, each.Case))
            .ToList();
        var results = Workers.Run(asked.Count, cases.AtOnce, k => check(asked[k].Kind, asked[k].Limit, cases[asked[k].Case]));
        foreach (var (k, result) in results.Index())
        {
            if (result is null)
            {
                Omit($"the limit on {asked[k].Kind.Word()}", "the structure has no place at which to read it");
            }
            else
            {
                checks.Add(result);
            }
        }

        FailIfBuckled(cases.All);
    }

    /// <summary>A structure that buckles before it carries its load may not pass, though no limit asks.</summary>
    private void FailIfBuckled(IEnumerable<SolvedCase> cases)
    {
        var kinds = checks.ToLookup(check => check.Case, check => check.Kind);
        checks.AddRange(cases
            .Where(each => each.Case.Buckling?.Factor < 1 && kinds[each.Set.Name].Any())
            .Where(each => !kinds[each.Set.Name].Contains(CheckKind.Buckling))
            .Select(each => new Check(CheckKind.Buckling, each.Set.Name, Frames.Checks.OfBuckling(each.Case.Buckling, 1))));
    }

    public void Warn(string warning) => warnings.Add(warning);

    public void Omit(string what, string why) => omissions.Add(new Omission(what, why));

    /// <summary>One entry for each of a few cases, or one for all of many.</summary>
    /// <param name="what">The words before the name of the case.</param>
    public void OmitEach(string what, IEnumerable<string> cases, string why) =>
        omissions.AddRange(Words.EachOrAll(cases).Select(names => new Omission($"{what} {names}", why)));

    /// <summary>For what matters only where a check of some kind was made.</summary>
    public void OmitIf(CheckKind made, string what, string why) => OmitIf([made], what, why);

    /// <summary>The same, for any of several kinds.</summary>
    public void OmitIf(CheckKind[] made, string what, string why)
    {
        if (checks.Exists(check => made.Contains(check.Kind)))
        {
            Omit(what, why);
        }
    }
}

namespace Buildings.Analysis.Frames;

/// <summary>A case's results, with the solution that they were read from.</summary>
internal sealed record SolvedCase(CaseResult Case, Solution Solution);

namespace Buildings.Analysis;

/// <summary>Collects the faults of a model, so that all of them are reported together.</summary>
internal sealed class Problems
{
    private readonly List<ModelProblem> found = [];

    public IReadOnlyList<ModelProblem> Found => found;

    public void Add(string path, string message)
    {
        var problem = new ModelProblem(path, message);
        if (found.Count < ModelLimits.Problems && !found.Contains(problem))
        {
            found.Add(problem);
        }
    }

    /// <summary>Returns the condition, so that checks which rest on it can be skipped.</summary>
    public bool Require(bool condition, string path, string message)
    {
        if (!condition)
        {
            Add(path, message);
        }

        return condition;
    }

    /// <summary>A value that is left out passes, here and below.</summary>
    public bool Positive(double? value, string path) =>
        Require(value is null or (> 0 and < double.PositiveInfinity), path, "must be a number greater than zero");

    public bool NotNegative(double? value, string path) =>
        Require(value is null or (>= 0 and < double.PositiveInfinity), path, "must be a number, zero or greater");

    public bool Finite(double? value, string path) =>
        Require(value is null || double.IsFinite(value.Value), path, "must be a finite number");

    public void Unknown(string path, string what, string name, IEnumerable<string> known) =>
        Add(path, $"there is no {what} '{name}'. {Spelling.Suggest(name, known)}");

    public void ThrowIfAny()
    {
        if (found.Count > 0)
        {
            throw new InvalidModelException([.. found]);
        }
    }
}

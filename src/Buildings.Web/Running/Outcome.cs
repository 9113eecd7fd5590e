using Buildings.IO;

namespace Buildings.Web.Running;

/// <summary>What came of a job: faults, or else a verdict and files.</summary>
/// <param name="Files">The first is the page to show, if the job has one.</param>
internal sealed record Outcome(IReadOnlyList<Fault> Faults, Banner? Banner, IReadOnlyList<NamedFile> Files)
{
    public static Outcome Refused(string message) => new([new Fault(0, message)], null, []);
}

/// <param name="Line">In the model's text, from 1; 0 if the fault has none there.</param>
internal sealed record Fault(int Line, string Message)
{
    public static Fault Of(InputError error, string model) => error.File == model
        ? new(error.Line, error.Path.Length > 0 ? $"{error.Path}: {error.Message}" : error.Message)
        : new(0, error.ToString());
}

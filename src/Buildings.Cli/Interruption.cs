using System.Runtime.InteropServices;

namespace Buildings.Cli;

/// <summary>
/// While it lasts, Ctrl-C or a scheduler's SIGTERM asks the command to stop at a good place. A second one ends it at once.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private readonly CancellationTokenSource source;
    private readonly PosixSignalRegistration[] signals;

    public Interruption(Host host)
    {
        source = CancellationTokenSource.CreateLinkedTokenSource(host.Stop);
        signals = host.IsProcess ? [Catch(PosixSignal.SIGINT), Catch(PosixSignal.SIGTERM)] : [];
    }

    public CancellationToken Token => source.Token;

    public void Dispose()
    {
        Array.ForEach(signals, signal => signal.Dispose());
        source.Dispose();
    }

    private PosixSignalRegistration Catch(PosixSignal signal) => PosixSignalRegistration.Create(signal, context =>
    {
        context.Cancel = !source.IsCancellationRequested;
        try
        {
            source.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // The command has just ended by itself.
        }
    });
}

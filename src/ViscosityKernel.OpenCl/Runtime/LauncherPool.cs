namespace ViscosityKernel.OpenCl.Runtime;

/// <summary>Launchers for resident fields, reused so that a time step allocates nothing on the device.</summary>
internal sealed class LauncherPool(DeviceMemory memory) : IDisposable
{
    private const int MaxSpare = 8;

    private readonly List<Launcher> spare = [];
    private bool isDisposed;

    public Launcher Take()
    {
        lock (spare)
        {
            // One that came back without being waited for may still be writing its log.
            Launcher? idle = spare.Find(launcher => launcher.IsIdle);
            return idle is not null && spare.Remove(idle) ? idle : new Launcher(memory);
        }
    }

    public void Return(Launcher launcher)
    {
        lock (spare)
        {
            if (isDisposed || spare.Count == MaxSpare)
            {
                launcher.Dispose();
            }
            else
            {
                spare.Add(launcher);
            }
        }
    }

    public void Dispose()
    {
        lock (spare)
        {
            isDisposed = true;
            spare.ForEach(launcher => launcher.Dispose());
            spare.Clear();
        }
    }
}

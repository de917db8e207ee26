using ViscosityKernel.OpenCl;
using ViscosityKernel.OpenCl.Devices;
using ViscosityKernel.OpenCl.Driver;

namespace ViscosityKernel.Tests;

[Trait("Needs", "OpenCL")]
public class DeviceChoiceTests
{
    private static readonly OpenClDevice[] Node =
    [
        new(0, "Host Processor", OpenClDeviceType.Cpu),
        new(1, "Card 7900", OpenClDeviceType.Gpu),
        new(2, "Gate Array", OpenClDeviceType.Accelerator),
        new(3, "Card 4090", OpenClDeviceType.Gpu),
    ];

    [Theory]
    [InlineData(null, 1)]
    [InlineData("", 1)]
    [InlineData("0", 0)]
    [InlineData(" 3 ", 3)]
    [InlineData("GPU", 1)]
    [InlineData("cpu", 0)]
    [InlineData("accelerator", 2)]
    [InlineData("gate ar", 2)]
    [InlineData("4090", 3)]
    [InlineData("local-rank", 1)]
    public void A_selector_finds_its_device(string? selector, int index) => Assert.Equal(index, DeviceSelector.Choose(selector, Node, _ => null).Index);

    [Theory]
    [InlineData("local-rank", "OMPI_COMM_WORLD_LOCAL_RANK", "1", 3)]
    [InlineData("gpu:local-rank", "MPI_LOCALRANKID", "2", 1)]
    [InlineData("Card:Local-Rank", "MV2_COMM_WORLD_LOCAL_RANK", "3", 3)]
    [InlineData("gpu:local-rank", "SLURM_LOCALID", "5", 3)]
    [InlineData("cpu:local-rank", "SLURM_LOCALID", "5", 0)]
    [InlineData("gpu", "SLURM_LOCALID", "1", 1)]
    public void Ranks_spread_over_the_matching_devices(string selector, string variable, string rank, int index) =>
        Assert.Equal(index, DeviceSelector.Choose(selector, Node, name => name == variable ? rank : null).Index);

    [Fact]
    public void A_rank_that_is_no_number_is_named() =>
        Assert.Contains("LOCAL_RANK is \"-1\"", Assert.Throws<BackendException>(() => DeviceSelector.Choose("local-rank", Node, _ => "-1")).Message);

    [Theory]
    [InlineData("4")]
    [InlineData("-1")]
    [InlineData("gpus")]
    [InlineData("other:local-rank")]
    public void No_match_lists_the_devices(string selector)
    {
        string message = Assert.Throws<BackendException>(() => DeviceSelector.Choose(selector, Node, _ => null)).Message;
        Assert.Contains($"\"{selector}\"", message);
        Assert.Contains("0: Host Processor (cpu); 1: Card 7900 (gpu)", message);
    }

    [Fact]
    public void No_device_and_no_library_name_the_way_out()
    {
        Assert.Matches("no device.*cpu back end", Assert.Throws<BackendException>(() => DeviceSelector.Choose(null, [], _ => null)).Message);
        Assert.Matches("not installed: libAbsent.so.1.*cpu back end", Assert.Throws<BackendException>(() => Cl.Load("libAbsent.so.1")).Message);
    }

    [Fact]
    public void A_real_device_is_described_and_opened_by_name()
    {
        OpenClDevice device = Pocl.Device;
        Assert.Equal((OpenClDeviceType.Cpu, true, true), (device.Type, device.HasDouble, device.SharesHostMemory));
        Assert.InRange(device.MemoryBytes, 1L << 28, 1L << 50);
        using var engine = new OpenClEngine(device.Name.ToUpperInvariant());
        Assert.Equal(device.Index, engine.Device.Index);
        Assert.Equal($"opencl, {device.Name}, 16 cells per work-item, host arrays shared", engine.Description);
    }
}

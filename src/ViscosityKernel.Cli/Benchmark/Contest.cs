using System.Numerics;
using ViscosityKernel.OpenCl;
using ViscosityKernel.Quantities;

namespace ViscosityKernel.Cli.Benchmark;

/// <summary>Checks and times one model on one field, on the CPU and on a device.</summary>
internal sealed class Contest(
    ViscosityModel model, CoolingMelt melt, FurtherFields further, Engine oneThread, Engine allThreads, OpenClEngine device)
{
    private const int Rounds = 9;

    public Comparison Run<T>()
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        List<(string Name, ReadOnlyMemory<T> Values)> onHost = [];
        List<DeviceBuffer<T>> buffers = [];
        try
        {
            foreach (InputQuantity input in further.Inputs)
            {
                T[] values = InPrecision<T>(FurtherFields.Values(input, melt.Temperature.Length));
                onHost.Add((input.Name, values));
                buffers.Add(device.CreateBuffer<T>(values.Length));
                buffers[^1].Write(values);
            }

            return Run<T>([.. onHost], [.. further.Inputs.Zip(buffers, (input, buffer) => (input.Name, buffer.Handle))]);
        }
        finally
        {
            buffers.ForEach(buffer => buffer.Dispose());
        }
    }

    private Comparison Run<T>((string, ReadOnlyMemory<T>)[] furtherOnHost, (string, nint)[] furtherOnDevice)
        where T : unmanaged, IFloatingPointIeee754<T>
    {
        T[] temperature = InPrecision<T>(melt.Temperature), shearRate = InPrecision<T>(melt.ShearRate);
        int cells = temperature.Length;
        T[] viscosity = new T[cells], expected = new T[cells];

        using DeviceBuffer<T> residentTemperature = device.CreateBuffer<T>(cells), residentShearRate = device.CreateBuffer<T>(cells);
        using DeviceBuffer<T> residentViscosity = device.CreateBuffer<T>(cells);
        residentTemperature.Write(temperature);
        residentShearRate.Write(shearRate);
        residentViscosity.Write(viscosity);

        long badCells = OnHost(oneThread, expected).BadCells;
        Action[] ways = [() => OnHost(oneThread, viscosity), () => OnHost(allThreads, viscosity), () => OnHost(device, viscosity), OnDevice];
        double[] differences = [.. ways[..^1].Append(OnDeviceAndBack).Select(Difference)];
        Measurement[] results = [.. Timing.NanosecondsPerCell(cells, Rounds, ways).Zip(differences, (time, difference) => new Measurement(time, difference))];
        return new Comparison(typeof(T) == typeof(float), badCells, results[0], results[1], results[2], results[3]);

        EvaluationReport OnHost(Engine engine, T[] result) => engine.Evaluate(
            model, new Fields<T> { Temperature = temperature, ShearRate = shearRate, Inputs = furtherOnHost, Viscosity = result });

        void OnDevice()
        {
            var fields = new DeviceFields
            {
                Count = cells,
                Temperature = residentTemperature.Handle,
                ShearRate = residentShearRate.Handle,
                Inputs = furtherOnDevice,
                Viscosity = residentViscosity.Handle,
            };
            using PendingEvaluation pending = device.Enqueue<T>(model, fields);
            pending.Wait();
        }

        void OnDeviceAndBack()
        {
            OnDevice();
            residentViscosity.Read(viscosity);
        }

        double Difference(Action way)
        {
            // A cell that is skipped must not keep an earlier answer.
            Array.Clear(viscosity);
            way();
            return Measurement.WorstDifference(viscosity, expected);
        }
    }

    private static T[] InPrecision<T>(double[] values)
        where T : INumberBase<T> => values as T[] ?? Array.ConvertAll(values, T.CreateChecked);
}

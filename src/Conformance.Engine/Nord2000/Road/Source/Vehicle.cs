using Conformance.Model;

namespace Conformance.Engine.Nord2000.Road;

/// <summary>The factors on a vehicle's rolling and propulsion power that may change from one source point to the next.</summary>
internal readonly record struct PowerFactors(double Rolling, double Propulsion);

/// <summary>The sound power of one moving vehicle, by sub-source and band (SP 2006:12). Immutable.</summary>
internal sealed class Vehicle
{
    private const double MaxExhaustHertz = 315;
    private const double ReferenceSpeed = 70;
    private const double ReferenceCelsius = 20;
    private const double ReferenceAxles = 4;

    // The tyres have the major share of rolling noise, and the engine that of propulsion noise.
    private const double MajorShare = 0.8;
    private const double MinorShare = 0.2;

    private readonly double[] rolling = new double[SubSources.BufferLength];
    private readonly double[] propulsion = new double[SubSources.BufferLength];
    private readonly double perDegree;
    private readonly double acceleration;
    private readonly bool brakesWithEngine;

    public Vehicle(VehicleInput vehicle, RoadSurface surface)
    {
        (Category, Speed, acceleration) = (vehicle.Category, vehicle.Speed, vehicle.Acceleration);
        brakesWithEngine = vehicle.BrakesWithEngine && Category == 3;
        perDegree = surface.TemperatureCoefficient / (Category == 1 ? 1 : 2);
        (double axles, double studded) = (vehicle.Axles, vehicle.StuddedShare);
        bool hasHighExhaust = vehicle.HasHighExhaust && Category != 1;
        SubSource engine = Category == 1 ? SubSource.LightEngine : SubSource.HeavyEngine;
        Sources = hasHighExhaust ? [SubSource.Tyres, engine, SubSource.Exhaust] : [SubSource.Tyres, engine];

        EmissionTable table = EmissionTable.Of(Category);
        for (int band = 0; band < BandMath.Count; band++)
        {
            // LR = aR + bR lg(v/70), plus the corrections for the surface, the studs and the axles.
            double tyres = Decibels.ToEnergy(
                table.AR[band] + (table.BR[band] * Math.Log10(Speed / ReferenceSpeed))
                + surface.Correction(Category, Speed, band));
            tyres *= Category switch
            {
                1 => double.Lerp(1, Studs(band), studded),
                2 => 1,
                _ => axles / ReferenceAxles,
            };
            SubSource.Tyres.In(rolling)[band] = MajorShare * tyres;
            engine.In(rolling)[band] = MinorShare * tyres;

            // LP = aP + bP (v - 70)/70.
            double motor = Decibels.ToEnergy(table.AP[band] + (table.BP[band] * (Speed - ReferenceSpeed) / ReferenceSpeed));
            if (hasHighExhaust && Bands.Nord2000[band] <= MaxExhaustHertz)
            {
                SubSource.Exhaust.In(propulsion)[band] = motor;
            }
            else
            {
                SubSource.Tyres.In(propulsion)[band] = MinorShare * motor;
                engine.In(propulsion)[band] = MajorShare * motor;
            }
        }
    }

    public int Category { get; }

    /// <summary>km/h.</summary>
    public double Speed { get; }

    public double MetresPerSecond => Speed / 3.6;

    /// <summary>The tyres, the engine, and any high exhaust, in that order.</summary>
    public SubSource[] Sources { get; }

    /// <summary>The standard deviation, in dB, of the maximum levels of single vehicles.</summary>
    public double MaximumSpread => Category == 1 ? 5.5 * Math.Exp(-0.7 * Math.Max(Speed, 30) / 50)
        : Speed <= 50 ? 4.1
        : 10 * Math.Exp(-0.9 * Speed / 50);

    /// <param name="celsius">The temperature of the air.</param>
    /// <param name="gradient">Rise over run in the direction of travel.</param>
    public PowerFactors At(double celsius, double gradient)
    {
        // A gradient acts as an acceleration of 10 m/s² times its sine.
        double effort = Math.Clamp(acceleration + (10 * gradient / Math.Sqrt(1 + (gradient * gradient))), -2, 2);
        return new(
            Decibels.ToEnergy(perDegree * (ReferenceCelsius - celsius)),
            Decibels.ToEnergy((Category == 1 ? 4.4 : 5.6) * (brakesWithEngine ? Math.Abs(effort) : effort)));
    }

    /// <summary>Adds weight × transfer × the sound power of one sub-source, in pW, to a spectrum.</summary>
    public void AddPower(SubSource source, PowerFactors factors, double weight, ReadOnlySpan<double> transfer, Span<double> sum)
    {
        BandMath.Add(sum, weight * factors.Rolling, source.In(rolling), transfer);
        BandMath.Add(sum, weight * factors.Propulsion, source.In(propulsion), transfer);
    }

    private double Studs(int band) => Decibels.ToEnergy(
        EmissionTable.StudsA[band] + (EmissionTable.StudsB[band] * Math.Log10(Math.Clamp(Speed, 50, 90) / ReferenceSpeed)));
}

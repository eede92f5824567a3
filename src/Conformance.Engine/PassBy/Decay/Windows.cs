using Conformance.Engine.PassBy.Filters;

namespace Conformance.Engine.PassBy.Decay;

/// <summary>The two lengths of formula (5): a window L₁ around every wheel, within the whole L₂.</summary>
internal sealed class Windows
{
    public Windows(double[] wheels, double width, Stretch whole)
    {
        var near = new Stretch[wheels.Length];
        int count = 0;
        foreach (double wheel in wheels)
        {
            Stretch window = Stretch.Around(wheel, width / 2).Within(whole);
            if (count > 0 && window.From <= near[count - 1].To)
            {
                near[count - 1] = near[count - 1] with { To = window.To };
            }
            else
            {
                near[count] = window;
                count++;
            }
        }

        (Near, Whole, Width) = (near[..count], whole, width);
        foreach (Stretch window in Near)
        {
            NearLength += window.Length;
        }
    }

    public Stretch[] Near { get; }

    public double NearLength { get; }

    public Stretch Whole { get; }

    public double Width { get; }

    public static double ShortestDistance(double[] wheels)
    {
        double shortest = double.PositiveInfinity;
        for (int at = 1; at < wheels.Length; at++)
        {
            shortest = Math.Min(shortest, wheels[at] - wheels[at - 1]);
        }

        return shortest;
    }

    /// <summary>The energy ratio R of formula (5), once a steady background is taken off.</summary>
    public double Ratio(History history, double background = 0) =>
        (history.Energy(Near) - (background * NearLength)) / (history.Energy(Whole) - (background * Whole.Length));
}

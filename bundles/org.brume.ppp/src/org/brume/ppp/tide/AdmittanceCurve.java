package org.brume.ppp.tide;

/**
 * A smooth curve over frequency through the main tides of one band. Three points are joined by straight lines, four by
 * a cubic spline with the end slopes of the outer parabolas. Beyond the points the end value holds.
 */
final class AdmittanceCurve {
    private final double[] frequencies;
    private final double[] values;
    /** Second derivatives at the points. */
    private final double[] curvatures;

    AdmittanceCurve(double[] risingFrequencies, double[] values) {
        this.frequencies = risingFrequencies;
        this.values = values;
        this.curvatures = values.length > 3 ? splineCurvatures() : new double[values.length];
    }

    double at(double frequency) {
        int last = values.length - 1;
        if (frequency <= frequencies[0]) {
            return values[0];
        }
        if (frequency >= frequencies[last]) {
            return values[last];
        }
        int below = 0;
        while (frequencies[below + 1] < frequency) {
            below++;
        }
        double width = width(below);
        double right = (frequency - frequencies[below]) / width;
        double left = 1 - right;
        double bend = (1 + left) * curvatures[below] + (1 + right) * curvatures[below + 1];
        return left * values[below] + right * values[below + 1] - left * right * bend * width * width / 6;
    }

    /** Solves the tridiagonal equations that make the slope continuous. */
    private double[] splineCurvatures() {
        int last = values.length - 1;
        double[] diagonal = new double[last + 1];
        double[] solution = new double[last + 1];
        diagonal[0] = 2 * width(0);
        solution[0] = 6 * width(0) * parabolaCoefficient(0);
        for (int i = 1; i <= last; i++) {
            double slopeChange = i < last ? slope(i) - slope(i - 1) : width(i - 1) * parabolaCoefficient(i - 2);
            double factor = width(i - 1) / diagonal[i - 1];
            diagonal[i] = (2 - factor) * width(i - 1) + (i < last ? 2 * width(i) : 0);
            solution[i] = 6 * slopeChange - factor * solution[i - 1];
        }
        solution[last] /= diagonal[last];
        for (int i = last - 1; i >= 0; i--) {
            solution[i] = (solution[i] - width(i) * solution[i + 1]) / diagonal[i];
        }
        return solution;
    }

    /** The quadratic coefficient of the parabola through three points. */
    private double parabolaCoefficient(int first) {
        return (slope(first + 1) - slope(first)) / (width(first) + width(first + 1));
    }

    private double slope(int interval) {
        return (values[interval + 1] - values[interval]) / width(interval);
    }

    private double width(int interval) {
        return frequencies[interval + 1] - frequencies[interval];
    }
}

package org.brume.troposphere;

/** Marini's (1972) continued fraction in the sine of the elevation, scaled to 1 at the zenith (Herring 1992). */
final class ContinuedFraction {
    private final double a;
    private final double b;
    private final double c;
    private final double zenithDenominator;

    ContinuedFraction(double a, double b, double c) {
        this.a = a;
        this.b = b;
        this.c = c;
        zenithDenominator = 1 + a / (1 + b / (1 + c));
    }

    double value(double sin) {
        return zenithDenominator / (sin + a / (sin + b / (sin + c)));
    }

    /** The derivative of the value by the sine. */
    double derivative(double sin) {
        double inner = sin + c;
        double middle = sin + b / inner;
        double outer = sin + a / middle;
        double outerDerivative = 1 - a * (1 - b / (inner * inner)) / (middle * middle);
        return -zenithDenominator * outerDerivative / (outer * outer);
    }
}

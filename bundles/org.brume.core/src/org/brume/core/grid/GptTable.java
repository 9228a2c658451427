package org.brume.core.grid;

import java.util.Map;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.weather.Weather;

/**
 * The numbers of a GPT2, GPT2w or GPT3 grid.
 *
 * @param columns by node; a seasonal quantity has its {@link Season#TERMS} side by side
 */
public record GptTable(Lattice lattice, Map<Quantity, float[]> columns) {
    /** In the order of the files. */
    public enum Quantity {
        /** Pa. */
        PRESSURE(Season.TERMS),
        /** K. */
        TEMPERATURE(Season.TERMS),
        /** kg/kg. */
        SPECIFIC_HUMIDITY(Season.TERMS),
        /** K/m, negative where the air cools upward. */
        LAPSE_RATE(Season.TERMS),
        /** m. */
        UNDULATION(1),
        /** Of the node above the geoid, m. */
        HEIGHT(1),
        HYDROSTATIC_A(Season.TERMS),
        WET_A(Season.TERMS),
        /** The λ of Askne and Nordius (1987); not in GPT2. */
        VAPOUR_DECREASE(Season.TERMS),
        /** Of the vapour, K; not in GPT2. */
        MEAN_TEMPERATURE(Season.TERMS);

        private final int terms;

        Quantity(int terms) {
            this.terms = terms;
        }

        public int terms() {
            return terms;
        }
    }

    /** J/(kg K): the gas constant over the molar mass of dry air, as GPT2 has them. */
    private static final double DRY_AIR_CONSTANT = 8.3143 / 0.028965;

    /** m/s². */
    private static final double GRAVITY = 9.80665;

    /** A quantity that the table has, interpolated but not moved in height. */
    public double value(Quantity quantity, Geodetic place, Season season) {
        double sum = 0;
        for (Lattice.Corner corner : lattice.around(place)) {
            sum += corner.weight() * value(quantity, corner.node(), season);
        }
        return sum;
    }

    /** The weather of the nodes, each moved to the place's height and then interpolated. */
    public Weather weather(Geodetic place, Season season) {
        boolean hasDecrease = columns.containsKey(Quantity.VAPOUR_DECREASE);
        double pressure = 0;
        double temperature = 0;
        double vapour = 0;
        for (Lattice.Corner corner : lattice.around(place)) {
            int node = corner.node();
            double rise = rise(node, place);
            double nodePressure = value(Quantity.PRESSURE, node, season);
            double nodeTemperature = value(Quantity.TEMPERATURE, node, season);
            double humidity = value(Quantity.SPECIFIC_HUMIDITY, node, season);
            double virtualTemperature = nodeTemperature * (1 + 0.6077 * humidity);
            double thinning = Math.exp(-GRAVITY * rise / (DRY_AIR_CONSTANT * virtualTemperature));
            pressure += corner.weight() * nodePressure * thinning;
            temperature += corner.weight() * (nodeTemperature + value(Quantity.LAPSE_RATE, node, season) * rise);
            if (hasDecrease) {
                vapour += corner.weight()
                        * vapourPressure(humidity, nodePressure)
                        * Math.pow(thinning, value(Quantity.VAPOUR_DECREASE, node, season) + 1);
            }
        }
        if (!hasDecrease) {
            vapour = vapourPressure(value(Quantity.SPECIFIC_HUMIDITY, place, season), pressure);
        }
        // In the polar winter the waves of the humidity can outweigh its mean.
        return new Weather(pressure, temperature, Math.max(vapour, 0));
    }

    /** m: how far the nodes are moved up or down to reach a place, as a mean with their weights. */
    public double heightMoved(Geodetic place) {
        double sum = 0;
        for (Lattice.Corner corner : lattice.around(place)) {
            sum += corner.weight() * Math.abs(rise(corner.node(), place));
        }
        return sum;
    }

    private double rise(int node, Geodetic place) {
        return place.ellipsoidalHeight()
                - value(Quantity.UNDULATION, node, Season.MEAN)
                - value(Quantity.HEIGHT, node, Season.MEAN);
    }

    private double value(Quantity quantity, int node, Season season) {
        float[] column = columns.get(quantity);
        return quantity.terms == 1 ? column[node] : season.sum(term -> column[node * Season.TERMS + term]);
    }

    private static double vapourPressure(double specificHumidity, double pressure) {
        return specificHumidity * pressure / (0.622 + 0.378 * specificHumidity);
    }
}

package org.brume.simulation.space;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.Satellite;
import org.brume.core.product.Bias;
import org.brume.core.product.SatelliteAntenna;
import org.brume.ppp.model.FrequencyPair;
import org.brume.simulation.random.Seed;

/**
 * A satellite's two signals with their hardware delays, which hold for the whole campaign.
 *
 * @param channel of GLONASS, else 0
 * @param referenceBias of the code on the first band that the clocks refer to, m
 */
public record Transmitter(
        Satellite satellite, int channel, FrequencyPair carriers, List<Carrier> signals, double referenceBias) {
    public static final int CARRIERS = 2;

    /** The largest biases, m. */
    private static final double CODE_BIAS = 3;

    private static final double PHASE_BIAS = 0.6;
    /** Between two codes of one band, such as C1C and C1W. */
    private static final double SAME_BAND_BIAS = 0.5;

    static Transmitter of(SatelliteAntenna antenna, int channel, Seed seed) {
        SignalPlan plan = SignalPlan.of(antenna.satellite().system());
        List<Band> bands = plan.bands();
        FrequencyPair pair = FrequencyPair.of(bands.get(0), bands.get(1), channel);
        double reference = seed.of("code").between(-CODE_BIAS, CODE_BIAS);
        List<Carrier> signals = new ArrayList<>();
        for (int i = 0; i < CARRIERS; i++) {
            Band band = bands.get(i);
            String signal = plan.signals().get(i);
            boolean isReference = i > 0 || signal.equals(plan.reference());
            double own = isReference ? 0 : seed.of("same band").between(-SAME_BAND_BIAS, SAME_BAND_BIAS);
            signals.add(new Carrier(
                    band,
                    signal,
                    band.frequency(channel),
                    Objects.requireNonNull(antenna.patterns().get(band)),
                    reference * dispersion(pair, i) + own,
                    seed.of("phase").of(i).between(-PHASE_BIAS, PHASE_BIAS)));
        }
        return new Transmitter(antenna.satellite(), channel, pair, List.copyOf(signals), reference);
    }

    /** A delay that is 1 on carrier 0 and vanishes in the ionosphere-free combination. */
    public static double dispersion(FrequencyPair pair, int carrier) {
        return carrier == 0 ? 1 : Math.pow(pair.firstFrequency() / pair.secondFrequency(), 2);
    }

    /** The observable-specific biases of a day. */
    List<Bias> biases(Day day) {
        SortedMap<String, Double> values = new TreeMap<>();
        values.put("C" + SignalPlan.of(satellite.system()).reference(), referenceBias);
        for (Carrier carrier : signals) {
            values.put("C" + carrier.signal(), carrier.codeBias());
            values.put("L" + carrier.signal(), carrier.phaseBias());
        }
        List<Bias> biases = new ArrayList<>();
        values.forEach((type, value) -> biases.add(
                new Bias(satellite, type, "", day.midnight(), day.plus(1).midnight(), value)));
        return biases;
    }
}

package org.brume.simulation.space;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.Satellite;
import org.brume.core.product.PhasePattern;
import org.brume.core.product.SatelliteAntenna;
import org.brume.simulation.random.Seed;

/** A series of GPS satellites. The names are real; the antennas are invented, at about the real size. */
enum Block {
    IIR_M("BLOCK IIR-M", new Vector3(0, 0, 0.85), 0.010),
    IIF("BLOCK IIF", new Vector3(0.394, 0, 1.5), 0.005),
    IIIA("BLOCK IIIA", new Vector3(0.004, -0.018, 1.2), 0.012);

    private static final int LAST_NADIR_DEGREES = 17;

    private final String antexName;
    private final Vector3 offset;
    private final double variation;

    /** The offset along the body axes, and the amplitude of the variation with the nadir angle, in m. */
    Block(String antexName, Vector3 offset, double variation) {
        this.antexName = antexName;
        this.offset = offset;
        this.variation = variation;
    }

    /** One pattern serves both frequencies, as in the IGS models of most GPS satellites. */
    SatelliteAntenna antenna(Satellite satellite, Seed seed) {
        double[] variations = new double[LAST_NADIR_DEGREES + 1];
        Arrays.setAll(variations, degrees -> variation * Math.cos(2 * Math.PI * degrees / 15));
        Vector3 own = offset.plus(new Vector3(0, 0, Math.rint(seed.between(-100, 100)) / 1000));
        PhasePattern pattern = new PhasePattern(own, 0, Math.toRadians(1), new double[][] {variations});
        SortedMap<Band, PhasePattern> patterns = new TreeMap<>();
        patterns.put(Constellation.CARRIERS.first(), pattern);
        patterns.put(Constellation.CARRIERS.second(), pattern);
        // No real vehicle has a number above 900.
        return new SatelliteAntenna(satellite, antexName, "G" + (900 + satellite.number()), patterns);
    }
}

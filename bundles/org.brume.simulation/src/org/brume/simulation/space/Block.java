package org.brume.simulation.space;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.Satellite;
import org.brume.core.product.PhasePattern;
import org.brume.core.product.SatelliteAntenna;
import org.brume.simulation.random.Seed;

/** A series of satellites. The names are real; the antennas are invented, at about the real size. */
enum Block {
    IIR_M("BLOCK IIR-M", new Vector3(0, 0, 0.85), 0.08, 0.010),
    IIF("BLOCK IIF", new Vector3(0.394, 0, 1.5), -0.12, 0.005),
    IIIA("BLOCK IIIA", new Vector3(0.004, -0.018, 1.2), -0.49, 0.012),
    GLONASS_M("GLONASS-M", new Vector3(-0.545, 0, 2.4), -0.06, 0.003),
    GLONASS_K1("GLONASS-K1", new Vector3(0, 0, 2.05), 0.09, 0.003),
    GALILEO_IOV("GALILEO-1", new Vector3(-0.17, 0.03, 0.85), -0.1, 0.002),
    GALILEO_FOC("GALILEO-2", new Vector3(0.12, -0.01, 0.75), -0.14, 0.002),
    BEIDOU_CAST("BEIDOU-3M-CAST", new Vector3(-0.21, 0, 1.45), -0.3, 0.003),
    BEIDOU_SECM("BEIDOU-3M-SECM", new Vector3(0.04, -0.01, 1.1), -0.05, 0.003),
    BEIDOU_IGSO("BEIDOU-3I", new Vector3(-0.07, -0.3, 2.0), -0.35, 0.002),
    BEIDOU_GEO("BEIDOU-3G-CAST", new Vector3(-0.05, -0.3, 2.0), -0.3, 0.002),
    QZSS_2I("QZSS-2I", new Vector3(0, 0, 3.2), 0.8, 0.004),
    QZSS_2A("QZSS-2A", new Vector3(0, 0, 3.3), 0.7, 0.004),
    QZSS_2G("QZSS-2G", new Vector3(0, 0, 3.5), 0.6, 0.004);

    private static final int LAST_NADIR_DEGREES = 17;

    private final String antexName;
    private final Vector3 offset;
    private final double secondFarther;
    private final double variation;

    /**
     * @param offset on the first band, along the body axes, m
     * @param secondFarther how much larger the second band's offset is along z, m
     * @param variation its amplitude with the nadir angle, m
     */
    Block(String antexName, Vector3 offset, double secondFarther, double variation) {
        this.antexName = antexName;
        this.offset = offset;
        this.secondFarther = secondFarther;
        this.variation = variation;
    }

    SatelliteAntenna antenna(Satellite satellite, Seed seed) {
        double[] variations = new double[LAST_NADIR_DEGREES + 1];
        Arrays.setAll(variations, degrees -> variation * Math.cos(2 * Math.PI * degrees / 15));
        double ownZ = Math.rint(seed.between(-100, 100)) / 1000;
        List<Band> bands = SignalPlan.of(satellite.system()).bands();
        SortedMap<Band, PhasePattern> patterns = new TreeMap<>();
        for (int i = 0; i < bands.size(); i++) {
            Vector3 own = offset.plus(new Vector3(0, 0, ownZ + i * secondFarther));
            patterns.put(bands.get(i), new PhasePattern(own, 0, Math.toRadians(1), new double[][] {variations}));
        }
        // No real vehicle has a number above 900.
        String vehicle = satellite.system().letter() + Integer.toString(900 + satellite.number());
        return new SatelliteAntenna(satellite, antexName, vehicle, patterns);
    }
}

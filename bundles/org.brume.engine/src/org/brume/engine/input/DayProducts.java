package org.brume.engine.input;

import java.util.List;
import org.brume.core.product.AntennaCatalogue;
import org.brume.core.product.EarthRotation;
import org.brume.core.product.OceanLoading;
import org.brume.ppp.orbit.Ephemeris;
import org.brume.ppp.signal.BiasTable;

/**
 * The products of one day, shared by all its stations.
 *
 * @param provenance the files and notes that belong in each station's summary; not to be changed
 */
public record DayProducts(
        Ephemeris ephemeris,
        BiasTable biases,
        List<AntennaCatalogue> antennas,
        List<OceanLoading> oceanLoading,
        List<EarthRotation> earthRotation,
        Provenance provenance) {}

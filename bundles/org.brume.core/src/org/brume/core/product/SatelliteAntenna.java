package org.brume.core.product;

import java.util.SortedMap;
import org.brume.core.gnss.Band;
import org.brume.core.gnss.Satellite;

/**
 * The calibration of the antenna of the space vehicle that used a satellite's number for a time.
 *
 * @param block the type in ANTEX, such as {@code BLOCK IIF}
 * @param vehicle such as G061
 */
public record SatelliteAntenna(
        Satellite satellite, String block, String vehicle, SortedMap<Band, PhasePattern> patterns) {}

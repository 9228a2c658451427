package org.brume.core.observation;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.brume.core.gnss.Satellite;

/**
 * The code and phase observations of one station.
 *
 * @param setups in time order and never empty; the first holds from the first epoch
 * @param times strictly rising time tags of the receiver, on the GPS scale, as {@link Epoch#nanos()}
 * @param powerFailures the epochs before which the receiver lost power
 * @param tracks in the order of their satellites
 * @param glonassChannels frequency channels, where the file states them
 */
public record Observations(
        Marker marker,
        List<Setup> setups,
        long[] times,
        BitSet powerFailures,
        List<Track> tracks,
        Map<Satellite, Integer> glonassChannels) {}

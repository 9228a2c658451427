package org.brume.core.product;

import java.util.Optional;
import org.brume.core.geodesy.Vector3;
import org.brume.core.time.Epoch;

/**
 * A marker's published position.
 *
 * @param station the four- or nine-character id, in capitals
 * @param frame may be empty
 * @param position m, at the epoch
 * @param epoch empty if the position holds whenever it is used
 * @param velocity m/s; zero if none is given
 * @param from with {@code until}: the span of the data behind this solution, which tells several of one station apart
 */
public record StationCoordinate(
        String station,
        String frame,
        Vector3 position,
        Optional<Epoch> epoch,
        Vector3 velocity,
        Optional<Epoch> from,
        Optional<Epoch> until) {
    public Vector3 at(Epoch time) {
        return epoch.isEmpty() ? position : position.plus(time.secondsSince(epoch.get()), velocity);
    }
}

package org.brume.core.product;

import java.util.List;
import java.util.Optional;
import org.brume.core.gnss.Satellite;
import org.brume.core.observation.AntennaId;
import org.brume.core.time.Epoch;

/** The absolute calibrations of one file. Implementations are safe for threads and may decode entries on demand. */
public interface AntennaCatalogue {
    /** The antenna that was valid at that time. */
    Optional<SatelliteAntenna> satellite(Satellite satellite, Epoch time);

    /**
     * The SINEX CODE of the antenna that was valid at that time, such as IGS20_2417. It is "" for an entry without
     * one, and absent if there is no entry.
     */
    default Optional<String> release(Satellite satellite, Epoch time) {
        return satellite(satellite, time).map(antenna -> "");
    }

    /** The entry with exactly this type, radome and serial number; a blank radome in the file counts as NONE. */
    Optional<ReceiverAntenna> receiver(AntennaId id);

    /** The ids of all receiver entries, in the file's order. */
    List<AntennaId> receiverIds();
}

package org.brume.core.product;

import java.util.SortedMap;
import org.brume.core.gnss.Band;
import org.brume.core.observation.AntennaId;

/** The absolute calibration of a receiver antenna: a type mean if the id has no serial number. */
public record ReceiverAntenna(AntennaId id, SortedMap<Band, PhasePattern> patterns) {}

package org.brume.core.observation;

import org.brume.core.geodesy.Vector3;

/**
 * The marker that an observation file belongs to.
 *
 * @param station the nine-character id if the file has one, else the first four characters of the name, in capitals
 * @param name the marker name as written
 * @param number such as a DOMES number; may be empty
 * @param approximatePosition as written, m; may be zero or wrong
 */
public record Marker(String station, String name, String number, Vector3 approximatePosition) {}

package org.brume.formats.observation;

/** The records after the header, in one of their two encodings. */
sealed interface Records permits PlainRecords, CompactRecords {
    /** Takes the file's current line as the start of a record; false if it is one to pass over. */
    boolean start(EpochLine epoch);

    /** Reads the satellites of a record of observations. */
    Ending readSatellites(EpochLine epoch, Collector collector);

    /** The number of lines that follow the first in a record of cycle slips. */
    int slipLines(EpochLine epoch);
}

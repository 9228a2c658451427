package org.brume.formats.observation;

/** How a record ends. Anything but a whole record is the last of its file. */
enum Ending {
    WHOLE,
    /** The last line end is missing. No number that was kept is cut, but fields or flags may have followed. */
    UNSURE,
    CUT
}

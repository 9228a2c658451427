package org.brume.meteo;

/**
 * How far weather can move a quantity from one reading to the next. The limits are Brume's own.
 *
 * @param sudden what a front or squall does at once, in the quantity's unit
 * @param perHour what is added for each hour between the readings
 * @param steepening how many times steeper a slope may be than the one just above it
 */
record ChangeLimit(double sudden, double perHour, double steepening) {
    /** Pa. A squall line makes up to 10 hPa. An eyewall makes far more, but never out of a level curve. */
    static final ChangeLimit PRESSURE = new ChangeLimit(1000, 400, 5);

    /** K. Only record fronts and foehn winds make more. */
    static final ChangeLimit TEMPERATURE = new ChangeLimit(15, 5, 0);

    /** The limit between a row and the one before it, where nothing announces a cyclone. */
    double ordinary(Readings readings, int row) {
        return sudden + perHour * readings.secondsBetween(row - 1, row) / 3600;
    }

    boolean isExceeded(Readings readings, int row) {
        return Math.abs(readings.changeAt(row)) > ordinary(readings, row) + flank(readings, row);
    }

    /** What the slope beside the higher end explains of the change between a row and the one before it. */
    double flank(Readings readings, int row) {
        double change = readings.changeAt(row);
        double seconds = readings.secondsBetween(row - 1, row);
        int last = readings.size() - 1;
        // At the ends of the series only one side exists.
        boolean before = row == last || row > 1 && change < 0;
        int from = before ? row - 1 : row;
        int to = from;
        while (readings.secondsBetween(from, to) < 0.9 * seconds && (before ? from > 0 : to < last)) {
            if (before) {
                from--;
            } else {
                to++;
            }
        }
        double beside = Math.signum(change) * (readings.values()[to] - readings.values()[from]);
        return beside <= 0 ? 0 : steepening * beside * Math.min(1, seconds / readings.secondsBetween(from, to));
    }
}

package org.brume.core.problem;

/**
 * An error or a warning for the user.
 *
 * @param file the file at fault; empty if there is none
 * @param line counted from 1 in the unpacked text; 0 if there is none
 * @param cause what is wrong, starting in lower case and without a full stop
 * @param remedy what to do about it, as a sentence; empty if nothing can or need be done
 */
public record Problem(String file, int line, String cause, String remedy) {
    public static Problem of(String cause, String remedy) {
        return new Problem("", 0, cause, remedy);
    }

    @Override
    public String toString() {
        String place = file.isEmpty() ? "" : file + (line > 0 ? ", line " + line : "") + ": ";
        return place + cause + "." + (remedy.isEmpty() ? "" : " " + remedy);
    }
}

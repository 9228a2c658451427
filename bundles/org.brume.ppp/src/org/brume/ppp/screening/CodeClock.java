package org.brume.ppp.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.geodesy.Vector3;
import org.brume.core.gnss.GnssSystem;
import org.brume.core.math.Robust;
import org.brume.core.result.Exclusion;
import org.brume.ppp.model.FrequencyPair;

/**
 * The receiver clock at each epoch as the median over the satellites' code, once the receiver's constant biases between
 * systems and between GLONASS channels are taken off; and the code that disagrees with it.
 */
public final class CodeClock {
    /** Fewer cannot outvote a gross error. */
    private static final int FEWEST_SATELLITES = 3;
    /** m; several times the multipath of ionosphere-free code near the horizon. */
    private static final double GROSS = 50;
    /** The clock refers to the first system that has this share of the best-observed one's rows. */
    private static final double REFERENCE_SHARE = 0.25;
    /** So many epochs are enough for a constant. */
    private static final int SAMPLED_EPOCHS = 500;

    private final PhaseTable table;
    /** Per row: code less model, m. */
    private final double[] offsets;

    private final double[] scratch;

    private CodeClock(PhaseTable table, Vector3 position) {
        this.table = table;
        offsets = new double[table.rowCount()];
        scratch = new double[table.links.size()];
        double zenithDelay = CodeRange.zenithDelay(Geodetic.of(position).ellipsoidalHeight());
        Vector3 up = position.unit();
        for (int row = 0; row < offsets.length; row++) {
            if (table.isUsed(row)) {
                offsets[row] = offset(CodeRange.emission(table, row), position, up, zenithDelay);
            }
        }
    }

    /**
     * Fills {@link PhaseTable#clock} for an antenna at this position, and returns the biases (m) that it took off the
     * code.
     */
    public static Map<String, Double> synchronise(PhaseTable table, Vector3 position) {
        CodeClock clock = new CodeClock(table, position);
        Map<String, Double> biases = clock.removeBiases();
        for (int epoch = 0; epoch < table.times.length; epoch++) {
            clock.synchronise(epoch);
        }
        return biases;
    }

    private static double offset(CodeRange.Emission emission, Vector3 position, Vector3 up, double zenithDelay) {
        Vector3 path = emission.pathFrom(position);
        double range = path.norm();
        return emission.code() - range - zenithDelay * CodeRange.mapping(path.dot(up) / range);
    }

    private void synchronise(int epoch) {
        table.clock[epoch] = median(epoch, link -> true);
        boolean outvoted = table.usedAt(epoch) >= FEWEST_SATELLITES;
        for (int row = table.firstRows[epoch]; outvoted && row < table.firstRows[epoch + 1]; row++) {
            if (!(Math.abs(offsets[row] - table.clock[epoch]) <= GROSS)) {
                table.exclude(row, Exclusion.GROSS_ERROR);
            }
        }
        if (table.usedAt(epoch) < FEWEST_SATELLITES) {
            table.excludeEpoch(epoch, Exclusion.TOO_FEW_SATELLITES);
        }
    }

    private double median(int epoch, Predicate<Link> among) {
        int count = 0;
        for (int row = table.firstRows[epoch]; row < table.firstRows[epoch + 1]; row++) {
            if (table.isUsed(row) && among.test(table.linkOf(row))) {
                scratch[count++] = offsets[row];
            }
        }
        return Robust.median(scratch, count);
    }

    private Map<String, Double> removeBiases() {
        Map<String, List<Link>> groups = new LinkedHashMap<>();
        for (Link link : table.links) {
            groups.computeIfAbsent(link.system().letter() + bands(link), key -> new ArrayList<>())
                    .add(link);
        }
        int most = groups.values().stream().mapToInt(CodeClock::rowCount).max().orElse(0);
        List<Link> reference = groups.values().stream()
                .filter(group -> rowCount(group) >= REFERENCE_SHARE * most)
                .findFirst()
                .orElseThrow();
        BitSet inReference = new BitSet();
        reference.forEach(link -> inReference.set(link.satellite().satellite().index()));
        double[] clocks = new double[table.times.length];
        Arrays.fill(clocks, Double.NaN);
        for (int epoch = 0; epoch < clocks.length; epoch += clocks.length / SAMPLED_EPOCHS + 1) {
            clocks[epoch] = median(
                    epoch, link -> inReference.get(link.satellite().satellite().index()));
        }
        Map<String, Double> biases = new LinkedHashMap<>();
        groups.forEach((name, group) -> {
            if (group != reference) {
                remove(group, clocks).ifPresent(bias -> biases.put(name, bias));
            }
            Map<Integer, List<Link>> channels = new TreeMap<>();
            group.stream()
                    .filter(link -> link.system() == GnssSystem.GLONASS)
                    .forEach(link -> channels.computeIfAbsent(link.channel(), key -> new ArrayList<>())
                            .add(link));
            channels.forEach((channel, links) -> remove(links, clocks)
                    .ifPresent(bias -> biases.put(name + (channel < 0 ? "" : "+") + channel, bias)));
        });
        return biases;
    }

    /** Satellites on other bands than the rest of their system have a bias of their own. */
    private String bands(Link link) {
        Link usual = table.links.stream()
                .filter(other -> other.system() == link.system())
                .findFirst()
                .orElseThrow();
        FrequencyPair carriers = link.carriers();
        boolean same = usual.carriers().first().number() == carriers.first().number()
                && usual.carriers().second().number() == carriers.second().number();
        return same
                ? ""
                : " on bands " + carriers.first().number() + " and "
                        + carriers.second().number();
    }

    private static int rowCount(List<Link> links) {
        return links.stream().mapToInt(link -> link.rows().length).sum();
    }

    /** Takes the median offset from the clocks off these satellites' code; empty if they never meet a clock. */
    private OptionalDouble remove(List<Link> links, double[] clocks) {
        double[] differences = new double[rowCount(links)];
        int count = 0;
        for (Link link : links) {
            for (int row : link.rows()) {
                if (table.isUsed(row) && !Double.isNaN(clocks[table.epoch[row]])) {
                    differences[count++] = offsets[row] - clocks[table.epoch[row]];
                }
            }
        }
        if (count == 0) {
            return OptionalDouble.empty();
        }
        double bias = Robust.median(differences, count);
        for (Link link : links) {
            for (int row : link.rows()) {
                offsets[row] -= bias;
                table.code[row] -= bias;
            }
        }
        return OptionalDouble.of(bias);
    }
}

package org.brume.core.grid;

import java.util.List;
import org.brume.core.geodesy.Geodetic;
import org.brume.core.time.Epoch;

/** The grids of one Vienna mapping function through a day. The two kinds of coefficient must not be mixed. */
public sealed interface VmfDay {
    record Vmf1(List<VmfGrid> grids) implements VmfDay {}

    record Vmf3(List<VmfGrid> grids) implements VmfDay {}

    /** A grid with its share of a value interpolated in time. */
    record Share(VmfGrid grid, double weight) {}

    /** On one lattice and in the order of time: 0, 6, 12 and 18 h UTC, and the next 0 h if it is at hand. */
    List<VmfGrid> grids();

    default Lattice lattice() {
        return grids().get(0).lattice();
    }

    /** Such as "VMF3 1x1". */
    default String label() {
        return (this instanceof Vmf1 ? "VMF1 " : "VMF3 ") + lattice().label();
    }

    /** The grids of a linear interpolation; before the first and after the last, that one alone. */
    default List<Share> around(Epoch time) {
        VmfGrid earlier = grids().get(0);
        for (VmfGrid later : grids().subList(1, grids().size())) {
            double elapsed = time.secondsSince(earlier.time());
            double step = later.time().secondsSince(earlier.time());
            if (elapsed <= 0) {
                break;
            }
            if (elapsed < step) {
                return List.of(new Share(earlier, 1 - elapsed / step), new Share(later, elapsed / step));
            }
            earlier = later;
        }
        return List.of(new Share(earlier, 1));
    }

    default LeadingCoefficients coefficients(Geodetic place, Epoch time) {
        double hydrostatic = 0;
        double wet = 0;
        List<Lattice.Corner> corners = lattice().around(place);
        for (Share share : around(time)) {
            for (Lattice.Corner corner : corners) {
                double weight = share.weight() * corner.weight();
                hydrostatic += weight * share.grid().hydrostaticA()[corner.node()];
                wet += weight * share.grid().wetA()[corner.node()];
            }
        }
        return new LeadingCoefficients(hydrostatic, wet);
    }
}

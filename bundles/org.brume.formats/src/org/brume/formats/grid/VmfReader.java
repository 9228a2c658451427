package org.brume.formats.grid;

import org.brume.core.grid.VmfGrid;
import org.brume.formats.text.Lines;
import org.brume.formats.text.Source;

/** Reads one epoch of VMF1, VMF3 or V3GR. The gradients of V3GR are passed over. */
public final class VmfReader {
    private VmfReader() {}

    /** @throws ProblemException unless the grid is whole */
    public static VmfGrid read(Source source) {
        try (Lines lines = Lines.open(source)) {
            VmfHeader header = VmfHeader.read(lines);
            int size = header.lattice().size();
            VmfGrid grid = new VmfGrid(
                    header.time(),
                    header.lattice(),
                    new float[size],
                    new float[size],
                    new float[size],
                    new float[size]);
            NodeRows rows = new NodeRows(lines, header.lattice(), header.columns());
            for (int node = 0; node < size; node++) {
                rows.advanceTo(node);
                grid.hydrostaticA()[node] = (float) rows.value(2, "the coefficient ah", 0.0009, 0.0015);
                // In very dry air the wet values are poorly determined, and may fall a little below zero.
                grid.wetA()[node] = (float) rows.value(3, "the coefficient aw", -0.001, 0.005);
                grid.hydrostaticDelay()[node] = (float) rows.value(4, "the hydrostatic delay", 0.7, 2.7);
                grid.wetDelay()[node] = (float) rows.value(5, "the wet delay", -0.01, 0.8);
            }
            rows.expectEnd();
            return grid;
        }
    }
}

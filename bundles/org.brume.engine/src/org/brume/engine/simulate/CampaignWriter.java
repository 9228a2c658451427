package org.brume.engine.simulate;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.core.problem.Progress;
import org.brume.engine.input.FileProblems;
import org.brume.engine.output.AtomicFiles;
import org.brume.simulation.Scenario;
import org.brume.simulation.Simulator;
import org.brume.simulation.Truth;

/** Writes a simulated campaign into a folder, which appears whole or not at all. */
public final class CampaignWriter {
    private CampaignWriter() {}

    /** @param folder new or empty, since files of two simulations must never be mixed */
    public static List<Truth> write(Scenario scenario, Path folder, int jobs, Progress progress) {
        Path target = folder.toAbsolutePath().normalize();
        try {
            if (Files.exists(target)
                    && !(Files.isDirectory(target)
                            && AtomicFiles.entries(target).isEmpty())) {
                throw new ProblemException(new Problem(
                        folder.toString(),
                        0,
                        "it exists and is not an empty folder",
                        "Remove it, or choose another with --out."));
            }
            Files.createDirectories(target);
            Path draft = Files.createDirectory(AtomicFiles.draftBeside(target.resolve("draft")));
            try {
                List<Truth> truths =
                        Simulator.run(scenario, name -> create(draft.resolve(name)), jobs, counter(scenario, progress));
                for (Path entry : AtomicFiles.entries(draft)) {
                    Files.move(entry, target.resolve(draft.relativize(entry)), StandardCopyOption.ATOMIC_MOVE);
                }
                return truths;
            } finally {
                AtomicFiles.deleteTree(draft);
            }
        } catch (IOException e) {
            throw new ProblemException(FileProblems.of(folder, "written", e), e);
        }
    }

    private static OutputStream create(Path file) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
    }

    private static Runnable counter(Scenario scenario, Progress progress) {
        int total = scenario.stations() * scenario.days();
        progress.advance(0, total, "");
        AtomicInteger done = new AtomicInteger();
        return () -> {
            synchronized (done) {
                progress.advance(done.incrementAndGet(), total, "");
            }
        };
    }
}

package org.brume.engine.campaign;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.brume.core.problem.ProblemException;
import org.brume.engine.input.FileProblems;
import org.brume.engine.strategy.KeyDescription;
import org.brume.engine.strategy.Strategies;
import org.brume.model.file.CampaignFile;
import org.brume.model.file.CampaignReader;
import org.brume.model.key.Assignment;
import org.brume.model.key.Faults;

/** Finds and reads campaigns on disk. */
final class CampaignFiles {
    private static final String EXTENSION = ".campaign";

    private CampaignFiles() {}

    /** The ending counts too, so that a campaign with a mistyped first line is refused rather than passed over. */
    static boolean isCampaign(Path path) {
        if (!Files.isRegularFile(path)) {
            return false;
        }
        if (path.toString().toLowerCase(Locale.ROOT).endsWith(EXTENSION)) {
            return true;
        }
        try (InputStream content = Files.newInputStream(path)) {
            return CampaignReader.isCampaign(content);
        } catch (IOException unreadable) {
            return false; // the search for inputs reports it
        }
    }

    /** @throws ProblemException with all its faults */
    static CampaignFile read(Path path, Strategies strategies) {
        List<String> keys = strategies.keys().stream().map(KeyDescription::key).toList();
        try (InputStream content = Files.newInputStream(path)) {
            CampaignFile file = CampaignReader.read(path.toString(), content, keys);
            Faults.refuse(file.problems());
            return file;
        } catch (IOException failure) {
            throw new ProblemException(FileProblems.of(path, "read", failure), failure);
        }
    }

    /** The existing file or folder that an entry names, relative to the campaign's folder. */
    static Optional<Path> find(Path campaign, Assignment entry) {
        try {
            return Optional.of(campaign.resolveSibling(entry.value())).filter(Files::exists);
        } catch (InvalidPathException impossible) {
            return Optional.empty();
        }
    }
}

package org.brume.acceptance.command;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.brume.acceptance.support.Campaign;
import org.brume.acceptance.support.Folders;
import org.brume.acceptance.support.Product;
import org.brume.acceptance.support.Run;
import org.junit.jupiter.api.Test;

/** The same inputs and strategy give the same bytes. */
class RepeatabilityTest {
    private final Map<String, String> withTwoJobs = Campaign.PROCESSED.expect(0).resultHashes();

    @Test
    void withOneJob() {
        assertEquals(
                withTwoJobs,
                Product.process(Campaign.INPUTS, "--jobs", "1").expect(0).resultHashes());
    }

    @Test
    void underAGermanLocaleFromAFolderWithASpace() throws IOException {
        Path folder = Folders.create("my data");
        for (String entry : Folders.entries(Campaign.FOLDER)) {
            Files.copy(Campaign.FOLDER.resolve(entry), folder.resolve(entry));
        }
        // Java ignores LANG where the system lacks that locale, so it is told directly as well.
        Map<String, String> german =
                Map.of("LANG", "de_DE.UTF-8", "BRUME_JAVA_OPTS", "-Duser.language=de -Duser.country=DE");

        Run run = Product.runIn(folder, german, "process", "meteo", "products", "obs", "--out", "results");

        assertEquals(withTwoJobs, run.expect(0).resultHashes());
    }

    @Test
    void fromTheStoredStrategy() {
        List<Path> day = List.of(Campaign.observations(Campaign.FIRST));
        Run first = Campaign.process(day, "--strategy", "classic", "--set", "mask=12.5", "--set", "mapping=herring");
        assertEquals(
                12.5,
                first.expect(0)
                        .slants(Campaign.FIRST)
                        .numbers("elevation_deg")
                        .min()
                        .orElseThrow(),
                0.1);

        Run second = Campaign.process(
                day, "--strategy", first.output().resolve("strategy.brume").toString());

        assertEquals(first.resultHashes(), second.expect(0).resultHashes());
    }

    @Test
    void whenRunAgainIntoAFolderWithTheUsersOwnFiles() throws IOException {
        Path output = Campaign.process(List.of(Campaign.observations(Campaign.FIRST)), "--set", "mask=20")
                .expect(0)
                .output();
        List<String> own = List.of("notes.txt", "SM0100XXX/notes.txt", Campaign.FIRST + "/notes.txt");
        for (String file : own) {
            Files.writeString(output.resolve(file), "mine");
        }

        Map<String, String> hashes =
                Product.processInto(output, Campaign.INPUTS).expect(0).resultHashes();

        for (String file : own) {
            assertEquals("mine", Files.readString(output.resolve(file)));
            hashes.remove(file);
        }
        assertEquals(withTwoJobs, hashes);
    }
}

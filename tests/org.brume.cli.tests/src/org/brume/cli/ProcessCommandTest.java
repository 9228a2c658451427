package org.brume.cli;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.brume.core.problem.ProblemException;
import org.brume.engine.extension.Extensions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class ProcessCommandTest {
    @TempDir
    Path folder;

    @Test
    void theCampaignsStrategyHoldsUnlessTheCallNamesOne() throws IOException {
        Path campaign = Files.writeString(folder.resolve("plan"), "campaign = 1\ninput = .\nstrategy = own.brume\n");
        String own = failure(campaign.toString());
        assertTrue(own.startsWith(campaign + ", line 3: there is no preset or strategy file \"own.brume\""), own);
        String replaced = failure(campaign.toString(), "--strategy", "other.brume");
        assertTrue(replaced.startsWith("there is no preset or strategy file \"other.brume\""), replaced);
    }

    private String failure(String... arguments) {
        ProcessCommand command = new ProcessCommand(new Extensions(List.of()));
        List<String> call = new ArrayList<>(List.of(arguments));
        call.addAll(List.of("--out", folder.resolve("results").toString()));
        new CommandLine(command).parseArgs(call.toArray(String[]::new));
        return assertThrows(ProblemException.class, command::call).getMessage();
    }
}

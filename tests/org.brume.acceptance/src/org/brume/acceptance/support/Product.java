package org.brume.acceptance.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** The assembled product, started through its launcher as a user starts it. */
public final class Product {
    public static final Path CHECKOUT = Path.of(System.getProperty("brume.root"));
    public static final Path HOME = CHECKOUT.resolve("releng/org.brume.product/target/products/brume/linux/gtk/x86_64");

    /** Ends a run that hangs; it is no measure of speed. */
    private static final int PATIENCE_MINUTES = 5;

    /** Saves processor time in short runs. The German run of RepeatabilityTest shows that it changes no byte. */
    private static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";

    private static final Path CACHE = Folders.create("cache");

    private Product() {}

    /** Runs {@code brume process} into a new folder. */
    public static Run process(List<Path> inputs, String... options) {
        return processInto(Folders.create("run").resolve("results"), inputs, options);
    }

    public static Run processInto(Path output, List<Path> inputs, String... options) {
        List<String> arguments = new ArrayList<>(List.of("process", "--out", output.toString()));
        inputs.forEach(input -> arguments.add(input.toString()));
        arguments.addAll(List.of(options));
        return run(output.getParent(), Map.of(), output, arguments);
    }

    public static Run run(String... arguments) {
        return runIn(Folders.create("run"), Map.of(), arguments);
    }

    /** The run's output is what {@code --out results} would make. */
    public static Run runIn(Path folder, Map<String, String> environment, String... arguments) {
        return run(folder, environment, folder.resolve("results"), List.of(arguments));
    }

    private static Run run(Path folder, Map<String, String> environment, Path output, List<String> arguments) {
        Path streams = Folders.create("streams");
        ProcessBuilder builder = new ProcessBuilder(HOME.resolve("bin/brume").toString())
                .directory(folder.toFile())
                .redirectOutput(streams.resolve("out").toFile())
                .redirectError(streams.resolve("err").toFile());
        builder.command().addAll(arguments);
        builder.environment().put("BRUME_JAVA_OPTS", QUICK_COMPILER);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("XDG_CACHE_HOME", CACHE.toString());
        builder.environment().putAll(environment);
        int status = await(builder);
        return new Run(status, Folders.text(streams.resolve("out")), Folders.text(streams.resolve("err")), output);
    }

    private static int await(ProcessBuilder builder) {
        Process process = Folders.unchecked(builder::start);
        try {
            assertTrue(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES), builder.command() + " hangs");
            return process.exitValue();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        } finally {
            process.destroyForcibly();
        }
    }
}

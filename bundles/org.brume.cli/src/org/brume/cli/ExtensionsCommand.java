package org.brume.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.brume.core.problem.Problem;
import org.brume.engine.extension.Contribution;
import org.brume.engine.extension.ExtensionPoint;
import org.brume.engine.extension.Extensions;
import org.brume.engine.extension.Parameter;
import org.brume.model.value.Domain;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code brume extensions}. */
@Command(name = "extensions", description = "List the installed models, estimators, weather sources and exporters.")
public final class ExtensionsCommand implements Callable<Integer> {
    private final Extensions extensions;

    @Spec
    @Nullable
    CommandSpec spec;

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    public ExtensionsCommand(Extensions extensions) {
        this.extensions = extensions;
    }

    @Override
    public Integer call() throws IOException {
        PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
        if (json) {
            ExtensionsJson.write(extensions, out);
        } else {
            print(out);
        }
        out.flush();
        return 0;
    }

    private void print(PrintWriter out) {
        for (ExtensionPoint<?> point : ExtensionPoint.ALL) {
            out.println(point.name());
            if (extensions.contributions(point).isEmpty()) {
                out.println("  (none)");
            }
            for (Contribution<?> contribution : extensions.contributions(point)) {
                print(contribution, out);
            }
            out.println();
        }
        out.println(extensions.problems().isEmpty() ? "No problems." : "Problems");
        for (Problem problem : extensions.problems()) {
            out.println("  " + problem);
        }
    }

    private static void print(Contribution<?> contribution, PrintWriter out) {
        out.println("  " + contribution.id() + ": " + contribution.label() + " [" + contribution.bundle() + "]");
        out.println("    " + contribution.reference());
        for (Parameter parameter : contribution.parameters()) {
            Domain domain = parameter.domain();
            String value = (parameter.defaultValue() + " " + domain.unit()).strip();
            out.println("    " + parameter.name() + " = " + value + " (" + domain.description() + ")");
            out.println("      " + parameter.help());
        }
    }
}

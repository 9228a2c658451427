package org.brume.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.brume.model.key.Draft;
import org.brume.model.strategy.Strategy;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.jspecify.annotations.Nullable;

/**
 * A {@code .brume} file as an EMF resource. Values out of range and choices that are not installed load and save as
 * they are. A line that the model cannot hold fails the load and is listed in {@link #getErrors}.
 */
public final class StrategyResource extends ResourceImpl {
    public StrategyResource(URI uri) {
        super(uri);
    }

    @Override
    protected void doLoad(@Nullable InputStream content, @Nullable Map<?, ?> options) throws IOException {
        Draft draft = new Draft(List.of());
        try {
            StrategyReader.read(
                    uri.isFile() ? uri.toFileString() : uri.toString(), Objects.requireNonNull(content), draft);
        } catch (ProblemException unreadable) {
            draft.report(unreadable.problem());
        }
        for (Problem problem : draft.problems()) {
            getErrors().add(new LineError(problem));
        }
        if (!getErrors().isEmpty()) {
            throw new IOException(getErrors().get(0).getMessage());
        }
        getContents().add(draft.strategy());
    }

    @Override
    protected void doSave(@Nullable OutputStream content, @Nullable Map<?, ?> options) throws IOException {
        if (getContents().size() != 1 || !(getContents().get(0) instanceof Strategy strategy)) {
            throw new IOException(uri + " must hold exactly one strategy");
        }
        Objects.requireNonNull(content)
                .write(StrategyWriter.text(strategy, Map.of()).getBytes(StandardCharsets.UTF_8));
    }

    private record LineError(Problem problem) implements Diagnostic {
        @Override
        public String getMessage() {
            return problem.toString();
        }

        @Override
        public String getLocation() {
            return problem.file();
        }

        @Override
        public int getLine() {
            return problem.line();
        }

        @Override
        public int getColumn() {
            return 0;
        }
    }
}

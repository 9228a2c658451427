package org.brume.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.jspecify.annotations.Nullable;

/** A typed file as an EMF resource. A line that the model cannot hold fails the load and is in {@link #getErrors}. */
abstract class TypedResource extends ResourceImpl {
    TypedResource(URI uri) {
        super(uri);
    }

    /** Adds the faulty lines to the problems. */
    abstract EObject read(String file, InputStream content, List<Problem> problems) throws IOException;

    abstract String text(EObject root) throws IOException;

    @Override
    protected final void doLoad(@Nullable InputStream content, @Nullable Map<?, ?> options) throws IOException {
        List<Problem> problems = new ArrayList<>();
        try {
            EObject root =
                    read(uri.isFile() ? uri.toFileString() : uri.toString(), Objects.requireNonNull(content), problems);
            if (problems.isEmpty()) {
                getContents().add(root);
                return;
            }
        } catch (ProblemException unreadable) {
            problems.add(unreadable.problem());
        }
        for (Problem problem : problems) {
            getErrors().add(new LineError(problem));
        }
        throw new IOException(problems.get(0).toString());
    }

    @Override
    protected final void doSave(@Nullable OutputStream content, @Nullable Map<?, ?> options) throws IOException {
        if (getContents().size() != 1) {
            throw new IOException(uri + " must hold exactly one object");
        }
        Objects.requireNonNull(content).write(text(getContents().get(0)).getBytes(StandardCharsets.UTF_8));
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

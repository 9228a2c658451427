package org.brume.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.brume.core.problem.Problem;
import org.brume.model.key.Draft;
import org.brume.model.strategy.Strategy;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;

/** A {@code .brume} file. Values out of range and choices that are not installed load and save as they are. */
public final class StrategyResource extends TypedResource {
    public StrategyResource(URI uri) {
        super(uri);
    }

    @Override
    EObject read(String file, InputStream content, List<Problem> problems) throws IOException {
        Draft draft = new Draft(List.of());
        StrategyReader.read(file, content, draft);
        problems.addAll(draft.problems());
        return draft.strategy();
    }

    @Override
    String text(EObject root) throws IOException {
        if (root instanceof Strategy strategy) {
            return StrategyWriter.text(strategy, Map.of());
        }
        throw new IOException(uri + " must hold a strategy");
    }
}

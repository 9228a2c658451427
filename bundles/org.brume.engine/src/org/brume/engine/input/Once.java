package org.brume.engine.input;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.brume.core.problem.Problem;
import org.brume.core.problem.ProblemException;

/** A value that the first thread to ask computes, while the others wait. A failure is thrown to all of them. */
public final class Once<T> {
    private final FutureTask<T> task;

    public Once(Callable<T> computation) {
        task = new FutureTask<>(computation);
    }

    /** Computes the value unless another thread has begun; a failure is kept for {@link #get}. */
    public void prepare() {
        task.run();
    }

    public T get() {
        task.run();
        return await(task);
    }

    /** The result of a task, or what it threw. */
    public static <T> T await(Future<T> task) {
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ProblemException(Problem.of("the run was interrupted", ""), e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RuntimeException failure) {
                throw failure;
            }
            if (e.getCause() instanceof Error failure) {
                throw failure;
            }
            throw new IllegalStateException(e.getCause());
        }
    }
}

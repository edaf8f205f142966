package org.dyck.work;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;

/** The library's one use of threads. The browser build replaces this class. */
final class Platform {
  private Platform() {}

  /** Returns the number of threads that the caller's work may use, its own included. */
  static int threads() {
    ForkJoinPool pool = ForkJoinTask.getPool();
    return pool != null ? pool.getParallelism() : Runtime.getRuntime().availableProcessors();
  }

  /** Leaves a task for another thread, which may take it at any time. */
  @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own end.
  static void offer(Runnable task) {
    ForkJoinTask.adapt(task).fork();
  }

  /** Runs both tasks, on two threads if the caller's pool, or else the common one, has one idle. */
  static void both(Runnable first, Runnable second) {
    ForkJoinTask<?> forked = ForkJoinTask.adapt(second).fork();
    try {
      first.run();
      if (forked.tryUnfork()) {
        second.run();
      } else {
        forked.get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Job.interrupted();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      forked.cancel(false);
    }
  }
}

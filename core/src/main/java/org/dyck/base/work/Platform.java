package org.dyck.base.work;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RecursiveAction;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The library's one use of threads. The browser build replaces this class.
 *
 * <p>A task never fails in the pool's eyes. The pool needs memory to record a failure, so a task
 * that had run out of it would never be marked as done, and its caller would wait for good.
 */
final class Platform {
  private Platform() {}

  /** Returns the number of threads that the caller's work may use, its own included. */
  static int threads() {
    ForkJoinPool pool = ForkJoinTask.getPool();
    return pool != null ? pool.getParallelism() : Runtime.getRuntime().availableProcessors();
  }

  /** Returns the most bytes that the heap may take. */
  static long memory() {
    return Runtime.getRuntime().maxMemory();
  }

  /**
   * Leaves a task for another thread, which may take it at any time. The task reports its own end.
   */
  @SuppressWarnings("FutureReturnValueIgnored")
  static void offer(Runnable task) {
    new Task(task).fork();
  }

  /** Runs both tasks, on two threads if the caller's pool, or else the common one, has one idle. */
  @SuppressWarnings("FutureReturnValueIgnored")
  static void both(Runnable first, Runnable second) {
    Task forked = new Task(second);
    forked.fork();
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
      throw new IllegalStateException(e);
    } catch (CancellationException e) {
      // The JDK gives a task up when there is no memory to wait for it.
      throw forked.isCancelled() ? fail(new OutOfMemoryError("Java heap space")) : e;
    } finally {
      forked.cancel(false);
    }
    if (forked.failure != null) {
      throw fail(forked.failure);
    }
  }

  /** Waits until a condition holds, which another thread tells by {@link #wake}. */
  static void await(Object monitor, BooleanSupplier condition) {
    synchronized (monitor) {
      try {
        while (!condition.getAsBoolean()) {
          monitor.wait();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw Job.interrupted();
      }
    }
  }

  static void wake(Object monitor) {
    synchronized (monitor) {
      monitor.notifyAll();
    }
  }

  private static RuntimeException fail(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return (RuntimeException) failure;
  }

  @SuppressWarnings("serial") // A task is never written out.
  private static final class Task extends RecursiveAction {
    private final Runnable work;
    volatile @Nullable Throwable failure;

    Task(Runnable work) {
      this.work = work;
    }

    @Override
    protected void compute() {
      try {
        work.run();
      } catch (RuntimeException | Error e) {
        failure = e;
      }
    }
  }
}

package org.dyck.base.work;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Works on a stream of tasks on all cores, and hands the results over in order, on the thread that
 * adds them. Tasks go in batches, which grow while they are quick. A slow or a large task is done
 * alone: it uses all cores itself, and may need all the memory.
 *
 * @param <T> a task
 * @param <R> its result
 */
public final class Pipeline<T, R> {
  private static final int BATCH_TASKS = 4096;
  private static final int BATCH_WEIGHT = 1 << 18;
  private static final long BATCH_NANOS = 10_000_000;
  private static final long SLOW_NANOS = 1_000_000_000;

  private final Function<T, R> work;
  private final BiConsumer<T, R> results;
  private final Supplier<@Nullable DoubleConsumer> listeners;
  private final int threads = Platform.threads();
  private final Deque<Batch> pending = new ArrayDeque<>();
  private List<T> filling = new ArrayList<>();
  private int weight;

  /** The tasks that the next batch may have; 0 to do the next one alone. */
  private int batchSize;

  /**
   * Prepares for tasks.
   *
   * @param work may run on any thread
   * @param listeners gives a listener for the progress of each task that is done alone
   */
  public Pipeline(
      Function<T, R> work, BiConsumer<T, R> results, Supplier<@Nullable DoubleConsumer> listeners) {
    this.work = work;
    this.results = results;
    this.listeners = listeners;
  }

  /** Adds a task that holds about so many bytes. */
  public void add(T task, int bytes) {
    if (batchSize == 0 || bytes > BATCH_WEIGHT || threads == 1) {
      drain();
      alone(task);
      return;
    }
    filling.add(task);
    weight += bytes;
    if (filling.size() >= batchSize || weight >= BATCH_WEIGHT) {
      Batch batch = seal();
      Platform.offer(batch::tryRun);
      while (pending.size() > 2 * threads) {
        finishFirst();
      }
    }
  }

  /** Hands over the results of all tasks so far. */
  public void drain() {
    if (!filling.isEmpty()) {
      seal();
    }
    while (!pending.isEmpty()) {
      finishFirst();
    }
  }

  private Batch seal() {
    Batch batch = new Batch(filling);
    pending.add(batch);
    filling = new ArrayList<>();
    weight = 0;
    return batch;
  }

  private void alone(T task) {
    long start = System.nanoTime();
    R result = Progress.watch(listeners.get(), () -> work.apply(task));
    batchSize = System.nanoTime() - start > SLOW_NANOS ? 0 : Math.max(1, batchSize);
    results.accept(task, result);
  }

  private void finishFirst() {
    Batch first = pending.element();
    for (Iterator<Batch> others = pending.iterator(); !first.finished && others.hasNext(); ) {
      others.next().tryRun();
    }
    Platform.await(pending.remove(), () -> first.finished);
    int size = first.done.size();
    batchSize =
        first.nanos > SLOW_NANOS
            ? 0
            : Math.min(
                BATCH_TASKS, first.nanos < BATCH_NANOS ? Math.max(batchSize, 2 * size) : size);
    try {
      for (int i = 0; i < first.tasks.size(); i++) {
        if (i < size) {
          results.accept(first.tasks.get(i), first.done.get(i));
        } else {
          alone(first.tasks.get(i));
        }
      }
    } catch (RuntimeException | Error e) {
      // Nothing may be handed over after a failure.
      pending.forEach(batch -> batch.claimed.set(true));
      pending.clear();
      filling.clear();
      throw e;
    }
  }

  /** Some tasks, which the first thread to claim them does. */
  private final class Batch {
    final List<T> tasks;
    final List<R> done = new ArrayList<>();
    final AtomicBoolean claimed = new AtomicBoolean();
    volatile boolean finished;
    long nanos;

    Batch(List<T> tasks) {
      this.tasks = tasks;
    }

    void tryRun() {
      if (!claimed.getAndSet(true)) {
        try {
          Progress.unwatched(this::run);
        } finally {
          finished = true;
          Platform.wake(this);
        }
      }
    }

    /** Stops early if the tasks turn out slow, so that their results do not pile up. */
    private List<R> run() {
      long start = System.nanoTime();
      try {
        for (int i = 0; i < tasks.size() && nanos < 10 * BATCH_NANOS; i++) {
          done.add(work.apply(tasks.get(i)));
          nanos = System.nanoTime() - start;
        }
      } catch (RuntimeException | OutOfMemoryError | AssertionError e) {
        // The task is done again alone, so that its failure comes after the results before it.
        nanos = Long.MAX_VALUE;
      }
      return done;
    }
  }
}

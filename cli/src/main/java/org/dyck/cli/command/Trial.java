package org.dyck.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.dyck.base.text.Quote;
import org.dyck.cases.Cases;
import org.dyck.cli.io.Tested;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program on the cases and the near misses of a rule, on all cores, and shrinks each
 * disagreement.
 */
final class Trial {
  /**
   * Each run that hangs takes the whole timeout. So after this many, no more cases are started, and
   * a shrink gives up.
   */
  private static final int MOST_HANGS = 4;

  /** A string on which the program does not do as the rule says. */
  record Failure(Tested.Outcome outcome, String word) {}

  private final Cases cases;
  private final Tested program;
  private final int threads;
  private final AtomicInteger hangs = new AtomicInteger();
  private final AtomicInteger tried = new AtomicInteger();
  private final Set<Tested.Outcome> outcomes = ConcurrentHashMap.newKeySet();

  /** What short strings have come to, since different failures shrink through the same ones. */
  private final Map<String, Tested.Outcome> known = new ConcurrentHashMap<>();

  Trial(Cases cases, Tested program, int threads) {
    this.cases = cases;
    this.program = program;
    this.threads = threads;
  }

  /** Returns the different shrunk failures, in the order of the strings that showed them. */
  List<Failure> failures(List<String> valid, List<String> misses, DoubleConsumer progress) {
    List<String> all = new ArrayList<>(valid);
    all.addAll(misses);
    List<Failure> found =
        eachOf(
            all.size(),
            i -> {
              if (hangs.get() >= MOST_HANGS) {
                return null;
              }
              Tested.Outcome outcome = outcome(all.get(i), hangs);
              outcomes.add(outcome);
              progress.accept(0.8 * tried.incrementAndGet() / all.size());
              return outcome == (i < valid.size() ? Tested.Outcome.ACCEPTS : Tested.Outcome.REJECTS)
                  ? null
                  : new Failure(outcome, all.get(i));
            });
    AtomicInteger shrinkHangs = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    return eachOf(
            found.size(),
            i -> {
              Failure shrunk = shrunk(found.get(i), shrinkHangs);
              progress.accept(0.8 + 0.2 * done.incrementAndGet() / found.size());
              return shrunk;
            })
        .stream()
        .distinct()
        .toList();
  }

  private Failure shrunk(Failure failure, AtomicInteger hung) {
    Predicate<String> persists =
        word ->
            word.equals(failure.word)
                || ((hung.get() < MOST_HANGS || failure.outcome != Tested.Outcome.HANGS)
                    && outcome(word, hung) == failure.outcome);
    return new Failure(failure.outcome, cases.shrink(failure.word, persists));
  }

  private Tested.Outcome outcome(String word, AtomicInteger hung) {
    Tested.Outcome outcome = known.get(word);
    if (outcome == null) {
      outcome = program.run(word);
      hung.addAndGet(outcome == Tested.Outcome.HANGS ? 1 : 0);
      if (word.length() < 200 && known.size() < 100_000) {
        known.put(word, outcome);
      }
    }
    return outcome;
  }

  /** Returns the results that are not null, in their order. */
  private List<Failure> eachOf(int count, IntFunction<@Nullable Failure> work) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<Optional<Failure>>> results = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        int own = i;
        results.add(pool.submit(() -> Optional.ofNullable(work.apply(own))));
      }
      List<Failure> failures = new ArrayList<>();
      for (Future<Optional<Failure>> result : results) {
        result.get().ifPresent(failures::add);
      }
      return failures;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
  }

  /** Returns what else the user should know, given the strings that there were to try. */
  List<String> notes(int strings) {
    List<String> notes = new ArrayList<>();
    if (tried.get() < strings) {
      notes.add(
          "the program hung on "
              + hangs.get()
              + " strings, so "
              + Quote.count(strings - (long) tried.get())
              + " more were not tried");
    }
    if (program.hasFlooded()) {
      notes.add(
          "the program flooded its output with over 1 MB for one string; only its exit status counts");
    }
    if (outcomes.size() == 1 && tried.get() > 1 && !outcomes.contains(Tested.Outcome.HANGS)) {
      notes.add(
          "the program "
              + Quote.name(outcomes.iterator().next())
              + " every string, so it may never read its input; it gets that on standard input, or as a file for an argument {}"
              + (program.said().isEmpty() ? "" : "; it wrote: " + program.said()));
    }
    return notes;
  }
}

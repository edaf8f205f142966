package org.dyck.cli.command;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.dyck.base.work.Progress;
import org.dyck.cli.io.Json;
import org.dyck.cli.io.Terminal;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.dialect.Sizes;
import org.dyck.input.option.Choice;
import org.dyck.input.option.Common;
import org.dyck.input.option.Message;
import org.dyck.input.option.Parameter;
import org.dyck.input.option.Problem;
import org.dyck.input.option.Selection;
import org.dyck.input.option.Type;
import org.dyck.notation.Numerals;
import org.dyck.picture.Picture;
import org.jspecify.annotations.Nullable;

/**
 * What all commands share: the options {@code --json} and {@code --threads}, and how they are run.
 */
public abstract class Subcommand {
  private static final int MAX_THREADS = 4096;
  private static final int KEY_WIDTH = 15;

  private static final Parameter<Integer> THREADS =
      Parameter.of("threads", Type.integer("N"), "", "Use at most N threads. Default: all cores.");

  /** The values of the options that only the command line knows, and of the operands. */
  Selection own = Selection.NONE;

  boolean json;

  private final Set<Section> sections;
  private Selection selection = Selection.NONE;
  private Catalogue catalogue = Catalogue.STANDARD;

  /** Takes the sections whose usual parameters the command has. */
  Subcommand(Section... sections) {
    this.sections = Set.of(sections);
  }

  /** Returns what the help says about it. */
  public abstract Usage usage();

  /** Returns the options that belong to this command alone. */
  List<Parameter<?>> ownOptions() {
    return List.of();
  }

  /** Returns the options under a heading that only the command line knows. */
  public List<Parameter<?>> options(Section section) {
    return switch (section) {
      case OWN -> ownOptions();
      case OUTPUT -> draws() ? List.of(Options.FORMAT) : List.of();
      case EVERY_COMMAND -> List.of(Common.JSON, THREADS);
      default -> List.of();
    };
  }

  /** Whether it can print a picture. */
  boolean draws() {
    return false;
  }

  final Picture.Format format() {
    return own.has(Options.FORMAT)
        ? Choice.among(List.of(Picture.Format.values()), own.value(Options.FORMAT))
        : Picture.Format.TEXT;
  }

  /** Returns the parameters under a heading that the library reads. */
  public List<Parameter<?>> parameters(Section section, Catalogue families) {
    return !sections.contains(section)
        ? List.of()
        : section == Section.FAMILY
            ? families.parameters()
            : section == Section.INPUT ? Common.READING : Common.WRITING;
  }

  /** Takes the values of the options, and those of the parameters. */
  public final void select(Selection ofOptions, Selection ofParameters) {
    own = ofOptions;
    selection = ofParameters;
    json = Boolean.TRUE.equals(own.get(Common.JSON));
  }

  final Selection selection() {
    return printsWords() ? selection.with(Common.JSON, json) : selection;
  }

  /** Whether the output has words or trees in it. */
  boolean printsWords() {
    return true;
  }

  final Catalogue catalogue() {
    return catalogue;
  }

  /** Returns the family with its notations, and notes what else the options may mean. */
  final Dialect<?> dialect(Terminal terminal) {
    Dialect<?> dialect = catalogue.dialect(selection());
    for (Message doubt : dialect.doubts(statistics())) {
      terminal.note(Message.of("note: ", doubt));
    }
    for (Parameter<String> pattern : List.of(Common.MARK, Common.WEIGHT)) {
      for (String text :
          dialect.recipe.hasLetters() || dialect.hasTrees()
              ? own.all(pattern)
              : List.<String>of()) {
        for (Message doubt : dialect.doubts(pattern, text)) {
          terminal.note(Message.of("note: ", doubt));
        }
      }
    }
    String caveat = usesCounts() ? dialect.numbering.caveat() : null;
    if (caveat != null) {
      terminal.note("note: " + caveat);
    }
    return dialect;
  }

  /** Whether a doubt about the counts of a grammar matters to it. */
  boolean usesCounts() {
    return true;
  }

  /**
   * Returns the sizes of {@code -n}. With none given, they are the number of the taxa, or all those
   * of a series that ends.
   */
  final Sizes sizes(Terminal terminal, Dialect<?> dialect) {
    List<String> taxa = dialect.selection.get(Common.TAXA);
    Sizes sizes;
    if (own.has(Options.SIZES)) {
      sizes = Sizes.parse(own.value(Options.SIZES), dialect);
    } else {
      sizes =
          taxa != null
              ? new Sizes(taxa.size(), taxa.size(), Sizes.Given.ONE)
              : Sizes.all(dialect.numbering);
    }
    if (sizes != null && sizes.given() == Sizes.Given.ALL && own.has(Common.STRIDE)) {
      int stride = dialect.counting(own).stride();
      sizes =
          new Sizes(
              Math.min(sizes.last() / stride, (sizes.first() + stride - 1) / stride),
              sizes.last() / stride,
              Sizes.Given.ALL);
    }
    if (sizes == null) {
      throw Problem.usage(
          "-n or --size is needed: the number of " + catalogue.row(dialect.selection).unit);
    } else if (taxa != null && sizes.first() < taxa.size()) {
      terminal.note(
          "note: size " + sizes.first() + " takes only the first of the " + taxa.size() + " taxa");
    }
    return sizes;
  }

  /** Returns the names of the statistics that the command prints. */
  List<String> statistics() {
    return List.of();
  }

  /** Returns the threads that it may use. */
  final int threads() {
    return Objects.requireNonNullElse(own.get(THREADS), Runtime.getRuntime().availableProcessors());
  }

  /** Runs the command. */
  public final void execute(Catalogue families, Terminal terminal) {
    catalogue = families;
    Integer threads = own.get(THREADS);
    if (threads == null) {
      watch(terminal);
      return;
    }
    Problem.refuse(
        threads < 1 || threads > MAX_THREADS,
        "--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    // The library forks into the pool that it is called in. This one may not add spare threads.
    ForkJoinPool pool =
        new ForkJoinPool(
            threads,
            ForkJoinPool.defaultForkJoinWorkerThreadFactory,
            null,
            false,
            0,
            threads,
            1,
            full -> true,
            1,
            TimeUnit.MINUTES);
    // The task keeps its own failure, since the pool needs memory to keep one, and may have none.
    Throwable[] failure = new Throwable[1];
    CountDownLatch done = new CountDownLatch(1);
    pool.execute(
        () -> {
          try {
            watch(terminal);
          } catch (RuntimeException | Error e) {
            failure[0] = e;
          } finally {
            done.countDown();
          }
        });
    try {
      done.await();
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    } finally {
      pool.shutdown();
    }
    if (failure[0] instanceof Error error) {
      throw error;
    } else if (failure[0] instanceof RuntimeException exception) {
      throw exception;
    }
  }

  abstract void run(Terminal terminal);

  private void watch(Terminal terminal) {
    Progress.watch(
        terminal.progress(),
        () -> {
          run(terminal);
          return this;
        });
  }

  /** Returns an object's members with {@code --json}, and else only the last one's value. */
  final String line(@Nullable Object... keysAndValues) {
    return json ? object(keysAndValues) : plain(keysAndValues[keysAndValues.length - 1]);
  }

  /** Prints a {@link #line}. */
  final void answer(Terminal terminal, @Nullable Object... keysAndValues) {
    terminal.out().line(line(keysAndValues));
  }

  /** Computes a number and writes it, which is given a share of the progress. */
  static String digits(double share, Supplier<BigInteger> work) {
    BigInteger number = Progress.part(0, 1 - share, work);
    return Progress.part(1 - share, 1, () -> Numerals.format(number));
  }

  /** Prints an object's members with {@code --json}, and else each on a line of its own. */
  final void describe(Terminal terminal, @Nullable Object... keysAndValues) {
    if (json) {
      answer(terminal, keysAndValues);
      return;
    }
    for (int i = 0; i < keysAndValues.length; i += 2) {
      String key = plain(keysAndValues[i]).replace('-', ' ');
      terminal.out().line(key + " ".repeat(KEY_WIDTH - key.length()) + plain(keysAndValues[i + 1]));
    }
  }

  final void show(Terminal terminal, Picture picture, Picture.Format format) {
    show(terminal, picture.render(format));
  }

  final void show(Terminal terminal, String text) {
    answer(terminal, "picture", json ? text : text.substring(0, text.length() - 1));
  }

  private static String object(@Nullable Object[] keysAndValues) {
    Json object = new Json();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put(plain(keysAndValues[i]), keysAndValues[i + 1]);
    }
    return object.toString();
  }

  static String plain(@Nullable Object value) {
    return value instanceof BigInteger number
        ? Numerals.format(number)
        : Objects.toString(value, "none");
  }
}

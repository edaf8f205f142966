package org.dyck.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.dyck.base.text.Quote;
import org.dyck.base.work.Notice;
import org.dyck.cli.command.Commands;
import org.dyck.cli.command.Subcommand;
import org.dyck.cli.io.Output;
import org.dyck.cli.io.Terminal;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.option.Problem;
import org.dyck.input.reader.Fault;
import org.jspecify.annotations.Nullable;

/** The entry point. */
public final class Main {
  private static final int FAILED = 1;
  private static final int BAD_USAGE = 2;

  /** Memory that is let go when the heap is full, so that there is room to say so. */
  @SuppressWarnings("UnusedVariable")
  private static byte @Nullable [] reserve = new byte[1 << 20];

  private Main() {}

  /** Runs the program and exits. */
  public static void main(String[] args) {
    Terminal terminal =
        new Terminal(
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err));
    // A worker's failure reaches the main thread with its task. One between tasks loses no work.
    Thread.setDefaultUncaughtExceptionHandler(new Silence());

    int status = FAILED;
    try {
      status = run(args, Catalogue.STANDARD, terminal);
      System.exit(status);
    } finally {
      // An orderly exit needs memory too.
      Runtime.getRuntime().halt(status);
    }
  }

  static int run(String[] given, Catalogue catalogue, Terminal terminal) {
    String[] args = given.length > 0 && given[0].equals("help") ? asHelpOption(given) : given;
    try {
      try {
        Notice.listen(terminal::notice);
        dispatch(List.of(args), catalogue, terminal);
      } catch (OutOfMemoryError e) {
        reserve = null;
        throw e;
      } finally {
        Notice.listen(null);
        terminal.finish();
      }
      return terminal.hasFailed() ? FAILED : 0;
    } catch (Problem e) {
      if (e.kind() == Problem.Kind.USAGE) {
        String help =
            args.length > 0 && Commands.create(args[0]) != null ? args[0] + " --help" : "--help";
        terminal.report(Terminal.worded(e.message()) + " (see 'dyck " + help + "')");
        return BAD_USAGE;
      }
      terminal.report(Terminal.worded(e.message()));
    } catch (Fault.Fatal e) {
      terminal.report(Terminal.worded(e.fault().message()));
    } catch (Output.ClosedPipeException e) {
      return terminal.hasFailed() ? FAILED : 0;
    } catch (IllegalArgumentException | UncheckedIOException e) {
      terminal.report(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      terminal.report(
          "out of memory with a heap of "
              + megabytes
              + " MB; raise it, as in JAVA_OPTS=-Xmx"
              + Math.max(4, megabytes / 512 + 1)
              + "g");
    } catch (RuntimeException | Error e) {
      terminal.report("internal error; please report it with the command that caused it: " + e);
    }
    return FAILED;
  }

  private static void dispatch(List<String> args, Catalogue catalogue, Terminal terminal) {
    Subcommand command = args.isEmpty() ? null : Commands.create(args.get(0));
    List<Flag> flags = command == null ? List.of() : Flag.of(command, catalogue);
    if (command == null && !args.isEmpty() && !args.get(0).startsWith("-")) {
      throw Problem.usage(
          "unknown command "
              + Quote.excerpt(args.get(0), 0)
              + "; allowed: "
              + String.join(", ", Commands.names()));
    } else if (Parser.asksFor('h', "--help", args, flags)) {
      terminal
          .out()
          .print(
              command == null
                  ? HelpText.ofProgram()
                  : HelpText.of(args.get(0), command.usage(), flags));
    } else if (Parser.asksFor('V', "--version", args, flags)) {
      terminal.out().line(HelpText.version());
    } else if (command == null) {
      throw Problem.usage(
          "a command is needed"
              + (args.isEmpty() ? "" : " before the options")
              + ": "
              + String.join(", ", Commands.names()));
    } else {
      new Parser(flags, args.subList(1, args.size())).parse(command, terminal);
      command.execute(catalogue, terminal);
    }
  }

  /** {@code help COMMAND} is {@code COMMAND --help}. */
  private static String[] asHelpOption(String[] args) {
    String[] moved = Arrays.copyOfRange(args, 1, args.length + 1);
    moved[args.length - 1] = "--help";
    return args.length > 1 && (args[1].equals("help") || args[1].startsWith("-"))
        ? new String[] {"--help"}
        : moved;
  }

  private static final class Silence implements Thread.UncaughtExceptionHandler {
    @Override
    public void uncaughtException(Thread thread, Throwable error) {}
  }
}

package org.dyck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.dyck.cli.io.Terminal;
import org.dyck.input.catalogue.Catalogue;

/** One run of the program, in this process. */
record Run(int status, String out, String err) {
  /** Runs a command line whose arguments hold no spaces. */
  static Run of(String commandLine) {
    return of(commandLine, "");
  }

  static Run of(String commandLine, String input) {
    return of(
        input.getBytes(UTF_8), commandLine.isEmpty() ? new String[0] : commandLine.split(" "));
  }

  static Run of(byte[] input, String... args) {
    return of(Catalogue.STANDARD, input, args);
  }

  static Run of(Catalogue catalogue, byte[] input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(args, catalogue, new Terminal(new ByteArrayInputStream(input), out, err));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The lines of a run that must have succeeded. */
  List<String> lines() {
    assertThat(status).as(err).isZero();
    return out.lines().toList();
  }

  /** Cuts a command line as a shell does, where single quotes are the only ones. */
  static List<String> words(String commandLine) {
    return Pattern.compile("'([^']*)'|(\\S+)")
        .matcher(commandLine)
        .results()
        .map(word -> word.group(word.group(1) != null ? 1 : 2))
        .toList();
  }

  /** Runs such a command line. */
  static Run quoted(String commandLine, String input) {
    return of(input.getBytes(UTF_8), words(commandLine).toArray(new String[0]));
  }
}

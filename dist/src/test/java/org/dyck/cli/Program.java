package org.dyck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import org.dyck.cli.io.Terminal;
import org.dyck.input.catalogue.Catalogue;

/** The command line, run in this process, which the page and the manual are held against. */
public final class Program {
  private Program() {}

  /** Returns the output for a command line whose arguments hold no spaces. It must succeed. */
  public static String print(String commandLine) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(InputStream.nullInputStream(), out, err);
    int status = Main.run(commandLine.split(" +"), Catalogue.STANDARD, terminal);
    assertThat(status).as("%s: %s", commandLine, err).isZero();
    return out.toString(UTF_8);
  }
}

package org.dyck.cli.command;

import org.dyck.cli.io.Json;
import org.dyck.cli.io.Terminal;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.reader.Fault;

/** The command {@code check}. */
final class CheckCommand extends ItemCommand {

  CheckCommand() {
    super(Section.FAMILY, Section.INPUT);
  }

  @Override
  public Usage usage() {
    return Usage.ofItems(
        "Print ok, or which rule each word breaks and where; exit 1 if any does.",
        "'(())()'",
        "--brackets '()[]' '([])'");
  }

  @Override
  void run(Terminal terminal) {
    run(terminal, dialect(terminal));
  }

  private <W> void run(Terminal terminal, Dialect<W> dialect) {
    String ok = json ? new Json().put("ok", true).toString() : "ok";
    answerEach(
        terminal,
        dialect.syntax(),
        item -> {
          dialect.read(item);
          return ok;
        });
  }

  @Override
  void onBadItem(Terminal terminal, Fault bad) {
    terminal.fail();
    String place =
        (own.all(INPUT).size() > 1 ? bad.source() + ", " : "")
            + (items().isEmpty() ? "line " + bad.line() + ", " : "")
            + "position "
            + bad.column();
    String reason = Terminal.worded(bad.reason());
    Json object =
        new Json()
            .put("ok", false)
            .put("line", bad.line())
            .put("position", bad.column())
            .put("reason", reason);
    terminal
        .out()
        .line(
            json
                ? (own.all(INPUT).size() > 1 ? object.put("file", bad.source()) : object).toString()
                : place + ": " + reason);
  }

  @Override
  boolean printsWords() {
    return false;
  }

  @Override
  boolean usesCounts() {
    return false;
  }
}

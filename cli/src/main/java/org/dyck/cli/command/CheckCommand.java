package org.dyck.cli.command;

import org.dyck.cli.io.BadItem;
import org.dyck.cli.io.Json;
import org.dyck.cli.io.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Print ok, or which rule each word breaks and where; exit 1 if any does.",
    footer = {"  dyck check '(())()'", "  dyck check --brackets '()[]' '([])'"})
final class CheckCommand extends ItemCommand {
  @Mixin private final SeriesOptions series = new SeriesOptions();
  @Mixin private final ReadOptions read = new ReadOptions();

  @Override
  void run(Terminal terminal) {
    forEachWord(
        terminal,
        series.dialect(terminal, read, new WriteOptions()),
        word -> terminal.out().line(json ? new Json().put("ok", true).toString() : "ok"));
  }

  @Override
  void onBadItem(Terminal terminal, BadItem bad) {
    terminal.fail();
    String place =
        (items.isEmpty() ? "line " + bad.line() + ", " : "") + "position " + bad.column();
    answer(
        terminal,
        "ok",
        false,
        "line",
        bad.line(),
        "position",
        bad.column(),
        "reason",
        json ? bad.reason() : place + ": " + bad.reason());
  }
}

package org.dyck.cli.command;

import org.dyck.cli.io.Terminal;
import org.dyck.picture.Picture;

/** A command that can answer each word with a picture. */
abstract class PictureCommand extends ItemCommand {

  private boolean answered;

  PictureCommand(Section... sections) {
    super(sections);
  }

  /** Keeps one answer apart from the one before it. */
  final void separate(Terminal terminal) {
    if (answered && !json) {
      if (format() == Picture.Format.SVG) {
        throw new IllegalArgumentException(
            "found a second word, but an SVG file holds one picture; use --json for several");
      }
      terminal.out().line("");
    }
    answered = true;
  }

  @Override
  final boolean draws() {
    return true;
  }
}

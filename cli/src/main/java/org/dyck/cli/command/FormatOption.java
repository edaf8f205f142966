package org.dyck.cli.command;

import org.dyck.picture.Picture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Asks for a picture. */
final class FormatOption {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "Print a picture: ${COMPLETION-CANDIDATES}.")
  Picture.@Nullable Format value;

  Picture.Format orText() {
    return value == null ? Picture.Format.TEXT : value;
  }
}

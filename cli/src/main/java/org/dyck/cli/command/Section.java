package org.dyck.cli.command;

/** The headings of a command's options, in the order of its help. */
public enum Section {
  OWN("Options"),
  FAMILY("The family"),
  INPUT("Input"),
  OUTPUT("Output"),
  EVERY_COMMAND("Every command");

  /** The heading. */
  public final String heading;

  Section(String heading) {
    this.heading = heading;
  }
}

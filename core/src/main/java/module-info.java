/**
 * Gives every balanced-bracket word, and so every tree shape, its exact number and back. Start with
 * {@link org.dyck.series}.
 */
@SuppressWarnings("module") // The command line is compiled after this module.
module org.dyck {
  requires static org.jspecify;

  exports org.dyck.notation;
  exports org.dyck.picture;
  exports org.dyck.series;
  exports org.dyck.structure;
  exports org.dyck.triangle;
  exports org.dyck.word;
  exports org.dyck.text to
      org.dyck.cli;
}

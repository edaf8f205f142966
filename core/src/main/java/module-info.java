/**
 * Gives every balanced-bracket word and every tree its exact number and back. Start with {@link
 * org.dyck.series}.
 */
@SuppressWarnings("module") // The command line is compiled after this module.
module org.dyck {
  requires static org.jspecify;

  exports org.dyck.cases;
  exports org.dyck.formula;
  exports org.dyck.input;
  exports org.dyck.limit;
  exports org.dyck.notation;
  exports org.dyck.picture;
  exports org.dyck.series;
  exports org.dyck.structure;
  exports org.dyck.tree;
  exports org.dyck.triangle;
  exports org.dyck.word;
  exports org.dyck.catalogue to
      org.dyck.cli;
  exports org.dyck.census to
      org.dyck.cli;
  exports org.dyck.dialect to
      org.dyck.cli;
  exports org.dyck.family to
      org.dyck.cli;
  exports org.dyck.figure to
      org.dyck.cli;
  exports org.dyck.option to
      org.dyck.cli;
  exports org.dyck.reader to
      org.dyck.cli;
  exports org.dyck.reader.feed to
      org.dyck.cli;
  exports org.dyck.literal to
      org.dyck.cli;
  exports org.dyck.newick to
      org.dyck.cli;
  exports org.dyck.rule to
      org.dyck.cli;
  exports org.dyck.text to
      org.dyck.cli;
  exports org.dyck.work to
      org.dyck.cli;
}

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
  exports org.dyck.input.catalogue to
      org.dyck.cli;
  exports org.dyck.input.census to
      org.dyck.cli;
  exports org.dyck.input.dialect to
      org.dyck.cli;
  exports org.dyck.series.family to
      org.dyck.cli;
  exports org.dyck.picture.figure to
      org.dyck.cli;
  exports org.dyck.input.option to
      org.dyck.cli;
  exports org.dyck.input.reader to
      org.dyck.cli;
  exports org.dyck.input.reader.feed to
      org.dyck.cli;
  exports org.dyck.word.literal to
      org.dyck.cli;
  exports org.dyck.tree.newick to
      org.dyck.cli;
  exports org.dyck.series.rule to
      org.dyck.cli;
  exports org.dyck.base.text to
      org.dyck.cli;
  exports org.dyck.base.work to
      org.dyck.cli;
}

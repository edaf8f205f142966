/** The command line. A module, so that the compiler holds it to the library's exports. */
module org.dyck.cli {
  requires info.picocli;
  requires org.dyck;
  requires static org.jspecify;

  opens org.dyck.cli to
      info.picocli;
  opens org.dyck.cli.command to
      info.picocli;
}

/** The command line. A module, so that the compiler holds it to the library's exports. */
module org.dyck.cli {
  requires org.dyck;
  requires static org.jspecify;
}

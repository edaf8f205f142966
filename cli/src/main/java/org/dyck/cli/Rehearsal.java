package org.dyck.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.dyck.cli.io.Terminal;
import org.dyck.input.catalogue.Catalogue;

/**
 * Runs a small job of each usual kind. The launcher notes which classes that loads, and puts them
 * in an archive that later commands start from.
 */
public final class Rehearsal {
  /** Each is a command's arguments, with blanks between them, and then its input after a bar. */
  static final List<String> JOBS =
      List.of(
          "help|",
          "word --help|",
          "word 1329 1e9999|",
          "word --order close-first --json|1329",
          "index (())()|",
          "index|(a,(b,c));",
          "rank --threads 2|UUDD",
          "unrank -n 5 7|",
          "next (())|",
          "check (())|",
          "count -n 12 --avoid (((|",
          "count -n 0..9 --steps U=1,H=0:2,D=-1 --forbid <0>H|",
          "count -n 1e9 --mod 7 --regex (a|bb)*|",
          "count -n 9 --family shape|",
          "count -n 9 --family motzkin --max-depth 2|",
          "list -n 4 --to newick|",
          "list -n 1..4 --start 5 --like (*|",
          "list -n 4|",
          "random -n 8 --count 3|",
          "random --regex [A-Z]{2}-\\d{4}|",
          "random -n 6 --family binary-topology --seed 1|",
          "cases --regex a(b|c+)? --count 9|",
          "tally -n 6 --by peaks|",
          "tally -n 0..6 --mark UDU|",
          "formula --avoid UUDD --forbid <0>UD|",
          "formula --family motzkin --mark UHD|",
          "formula --steps U=1,D=-1 --stride 2 --prove A=1+x*A^2|",
          "count -n 3000 --avoid UUU|",
          "stats (())()|",
          "convert --to newick (())()|",
          "census --rooted|((a,b),c);\n(a,(b,c));",
          "draw (())()|",
          "explain (())()|",
          "triangle 8|");

  private Rehearsal() {}

  /** Runs the jobs, and ends as every command does. */
  public static void main(String[] args) {
    for (String job : JOBS) {
      run(job);
    }
    Main.main(new String[] {"word", "1329"});
  }

  /** Returns the job's exit status. */
  static int run(String job) {
    int bar = job.lastIndexOf('|');
    InputStream input = new ByteArrayInputStream(job.substring(bar + 1).getBytes(UTF_8));
    OutputStream nowhere = OutputStream.nullOutputStream();
    return Main.run(
        job.substring(0, bar).split(" ", -1),
        Catalogue.STANDARD,
        new Terminal(input, nowhere, nowhere));
  }
}

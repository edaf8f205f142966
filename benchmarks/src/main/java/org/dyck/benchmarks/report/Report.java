package org.dyck.benchmarks.report;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Prints the tables behind docs/performance.md. The script {@code benchmarks/run} starts it. */
public final class Report {
  private Report() {}

  /** Takes the names of sections, or none for all. */
  public static void main(String[] args) {
    Map<String, Runnable> sections = new LinkedHashMap<>();
    sections.put("start", ProgramTimes::start);
    sections.put("short", LibraryTimes::shortWords);
    sections.put("many", LibraryTimes::manyWords);
    sections.put("long", LibraryTimes::longWords);
    sections.put("borders", LibraryTimes::borders);
    sections.put("products", LibraryTimes::products);
    sections.put("commands", ProgramTimes::commands);
    sections.put("growth", ProgramTimes::growth);
    sections.put("families", FamilyTimes::words);
    sections.put("trees", FamilyTimes::trees);
    sections.put("files", FamilyTimes::files);
    sections.put("limits", UnitTimes::limits);
    sections.put("genes", UnitTimes::genes);
    sections.put("rules", RuleTimes::print);
    sections.put("paths", PathTimes::print);
    sections.put("counts", CountTimes::print);
    sections.put("tallies", ProgramTimes::tallies);
    sections.put("spark", ProgramTimes::spark);
    sections.put("page", ProgramTimes::page);
    sections.put("cutoffs", Cutoffs::print);

    List<String> asked = args.length == 0 ? List.copyOf(sections.keySet()) : List.of(args);
    if (!sections.keySet().containsAll(asked)) {
      System.err.println("found " + asked + "; the sections are " + sections.keySet());
      System.exit(2);
    }
    System.out.println(
        "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors() + " cores");
    asked.forEach(name -> requireNonNull(sections.get(name)).run());
  }
}

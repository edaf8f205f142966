package org.dyck.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dyck.input.catalogue.Catalogue;
import org.dyck.input.catalogue.FamilyRow;
import org.dyck.input.dialect.Dialect;
import org.dyck.input.option.Common;
import org.dyck.input.option.Parameter;

/** Puts the page's sources and the compiled worker into one file. */
public final class Bundler {
  private static final List<String> SCRIPTS =
      List.of(
          "dom.js",
          "math.js",
          "address.js",
          "engine.js",
          "view.js",
          "chooser.js",
          "jumps.js",
          "formula.js",
          "series.js",
          "words.js",
          "triangle.js",
          "census.js",
          "distribution.js",
          "main.js");

  private Bundler() {}

  /** Takes the folder of sources, the worker's script, and the file to write. */
  public static void main(String[] args) throws IOException, NoSuchAlgorithmException {
    Catalogue catalogue = Catalogue.STANDARD;
    Path sources = Path.of(args[0]);
    StringBuilder script = new StringBuilder("\"use strict\";\n");
    for (String name : SCRIPTS) {
      script.append(Files.readString(sources.resolve(name)));
    }
    byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.toString().getBytes(UTF_8));
    String worker = Files.readString(Path.of(args[1]));
    if (worker.contains("</script") || worker.contains("<!--")) {
      throw new IOException("the worker's script holds text that would end its element");
    }
    Files.writeString(
        Path.of(args[2]),
        Files.readString(sources.resolve("page.html"))
            .replace("@HASH@", Base64.getEncoder().encodeToString(digest))
            .replace("<!-- CHOOSER -->", chooser(sources, ""))
            .replace("<!-- TALLY CHOOSER -->", chooser(sources, "tally-"))
            .replace(
                "<!-- TREE FAMILIES -->",
                Fields.families(catalogue.rows().stream().filter(FamilyRow::isUnordered)))
            .replace("<!-- FROM FIELD -->", Fields.fields("", List.of(Common.FROM)))
            .replace("<!-- MARK FIELD -->", Fields.fields("tally-", List.of(Common.MARK)))
            .replace("<!-- FORMULA FIELDS -->", Fields.fields("", RuleView.COUNTING))
            .replace("<!-- CENSUS FIELDS -->", Fields.fields("census-", CensusView.PARAMETERS))
            .replace(
                "<!-- STATISTICS -->",
                Dialect.statistics().stream()
                    .map(name -> "<option>" + name + "</option>")
                    .collect(Collectors.joining()))
            .replace("@CENSUS_BYTES@", Integer.toString(PickedFile.MAX_BYTES))
            .replace("/* STYLE */", Files.readString(sources.resolve("page.css")))
            .replace("/* SCRIPT */", script)
            .replace("/* WORKER */", worker + "\nmain();"));
  }

  /** Returns the controls that choose a series, with a prefix before each of their ids. */
  private static String chooser(Path sources, String prefix) throws IOException {
    List<FamilyRow> rows = Catalogue.STANDARD.rows();
    Map<Boolean, List<Parameter<?>>> byUse =
        Catalogue.STANDARD.parameters().stream()
            .filter(parameter -> !Fields.NARROWING.contains(parameter))
            .collect(
                Collectors.partitioningBy(
                    parameter ->
                        rows.stream()
                            .anyMatch(
                                row -> !Fields.isOwn(row) && row.parameters.contains(parameter))));
    return Files.readString(sources.resolve("chooser.html"))
        .replace("@ID@", prefix)
        .replace(
            "<!-- FAMILIES -->", Fields.families(rows.stream().filter(row -> !Fields.isOwn(row))))
        .replace("<!-- OWN FAMILIES -->", Fields.families(rows.stream().filter(Fields::isOwn)))
        .replace("<!-- FIELDS -->", Fields.fields(prefix, requireNonNull(byUse.get(true))))
        .replace("<!-- OWN FIELDS -->", Fields.fields(prefix, requireNonNull(byUse.get(false))))
        .replace("<!-- NARROWING FIELDS -->", Fields.fields(prefix, Fields.NARROWING));
  }
}

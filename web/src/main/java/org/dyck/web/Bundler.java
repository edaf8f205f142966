package org.dyck.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import org.dyck.catalogue.Catalogue;
import org.dyck.catalogue.FamilyRow;
import org.dyck.structure.Statistic;

/** Puts the page's sources and the compiled worker into one file. */
public final class Bundler {
  private static final List<String> SCRIPTS =
      List.of(
          "dom.js",
          "address.js",
          "engine.js",
          "words.js",
          "series.js",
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
            .replace("<!-- FAMILIES -->", Fields.families(catalogue.rows().stream()))
            .replace(
                "<!-- TREE FAMILIES -->",
                Fields.families(catalogue.rows().stream().filter(FamilyRow::isUnordered)))
            .replace(
                "<!-- FIELDS -->",
                Fields.fields(
                    "",
                    catalogue.parameters().stream()
                        .filter(parameter -> !Fields.isRule(parameter))
                        .toList()))
            .replace(
                "<!-- RULE FIELDS -->",
                Fields.fields("", catalogue.parameters().stream().filter(Fields::isRule).toList()))
            .replace("<!-- CENSUS FIELDS -->", Fields.fields("census-", CensusView.PARAMETERS))
            .replace(
                "<!-- STATISTICS -->",
                Arrays.stream(Statistic.values())
                    .map(name -> "<option>" + name + "</option>")
                    .collect(Collectors.joining()))
            .replace("@CENSUS_BYTES@", Integer.toString(PickedFile.MAX_BYTES))
            .replace("/* STYLE */", Files.readString(sources.resolve("page.css")))
            .replace("/* SCRIPT */", script)
            .replace("/* WORKER */", worker + "\nmain();"));
  }
}

package org.dyck.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;

/** Puts the page's sources and the compiled worker into one file. */
public final class Bundler {
  private static final List<String> SCRIPTS =
      List.of("dom.js", "address.js", "engine.js", "words.js", "triangle.js", "main.js");

  private Bundler() {}

  /** Takes the folder of sources, the worker's script, and the file to write. */
  public static void main(String[] args) throws IOException, NoSuchAlgorithmException {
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
            .replace("/* STYLE */", Files.readString(sources.resolve("page.css")))
            .replace("/* SCRIPT */", script)
            .replace("/* WORKER */", worker + "\nmain();"));
  }
}

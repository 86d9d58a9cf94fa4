package org.ensent.cli.dist;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes the licence and notice of each library on the class path into one file. It fails the build
 * for a library whose terms are neither in its jar nor in the folder of notices.
 */
public final class Notices {
  private static final Pattern TERMS =
      Pattern.compile(
          "(?i)(META-INF/)?[^/]*(licen[cs]e|notice)[^/]*(?<!\\.class)|META-INF/resources/.*/LICENSE");

  private Notices() {}

  /** The arguments are the folder of notices, the Apache licence, and the file to write. */
  public static void main(String[] arguments) throws IOException {
    Map<String, Set<String>> librariesByText = new LinkedHashMap<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      String library = new File(entry).getName().replaceFirst("\\.jar$", "");
      if (entry.endsWith(".jar") && !library.startsWith("ensent-")) {
        for (String text : terms(entry, library, Path.of(arguments[0]))) {
          librariesByText.computeIfAbsent(text.strip(), unused -> new TreeSet<>()).add(library);
        }
      }
    }
    librariesByText
        .computeIfAbsent(Files.readString(Path.of(arguments[1])).strip(), unused -> new TreeSet<>())
        .add("Ensent");
    StringBuilder notices =
        new StringBuilder("The terms of Ensent and of the libraries in its jar.\n");
    librariesByText.forEach(
        (text, libraries) ->
            notices.append("\n==== " + String.join(", ", libraries) + "\n\n" + text + "\n"));
    Path file = Path.of(arguments[2]);
    Files.createDirectories(file.getParent());
    Files.writeString(file, notices);
  }

  private static List<String> terms(String jarPath, String library, Path folder)
      throws IOException {
    List<String> texts = new ArrayList<>();
    try (ZipFile jar = new ZipFile(jarPath)) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (TERMS.matcher(entry.getName()).matches()) {
          texts.add(
              new String(jar.getInputStream(entry).readAllBytes(), UTF_8).replace("\r\n", "\n"));
        }
      }
    }
    String artifact = library.replaceFirst("-\\d.*", "");
    Path own = folder.resolve(artifact + ".txt");
    if (Files.exists(own)) {
      texts.add(Files.readString(own));
    } else if (Files.readAllLines(folder.resolve("apache-2.0.list")).contains(artifact)) {
      texts.add("Licensed under the Apache License, Version 2.0, whose text is in this file.");
    } else if (texts.isEmpty()) {
      throw new IllegalStateException(library + " states no terms in its jar; add " + own);
    }
    return texts;
  }
}

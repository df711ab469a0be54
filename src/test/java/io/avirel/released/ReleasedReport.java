package io.avirel.released;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.testing.Client;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A report as the released build exported it, with the figures that its pages showed then. */
record ReleasedReport(String name, JsonNode export) {
  private static final Path FOLDER = Path.of("src/test/resources/released/reports");

  static ReleasedReport named(String name) throws IOException {
    return new ReleasedReport(name, Client.json(Files.readString(FOLDER.resolve(name + ".json"))));
  }

  /** Each release that changes the format adds its own, and none is ever removed. */
  static List<ReleasedReport> all() throws IOException {
    List<ReleasedReport> reports = new ArrayList<>();
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".json")).sorted().toList()) {
        reports.add(named(file.getFileName().toString().replace(".json", "")));
      }
    }
    return reports;
  }

  int format() {
    return export.at("/overview/format").asInt();
  }

  /** By the page's path under the report, the numbers on it in order. */
  Map<String, List<String>> figuresShown() throws IOException {
    return Files.readAllLines(FOLDER.resolve(name + ".figures.txt")).stream()
        .map(line -> line.split(": ", 2))
        .collect(toMap(parts -> parts[0], parts -> List.of(parts[1].split(" \\| "))));
  }

  @Override
  public String toString() {
    return name;
  }
}

package io.avirel.testing;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A fleet of a test's own, with shorthand for importing its maintenance records. */
public final class Logbook {
  private static final Map<String, String> HEADERS =
      Map.of(
          "utilisation", "tail,month,fh",
          "removals", "date,tail,pn,sn,position,tsi,reason,finding",
          "installations", "tail,pn,sn,position,installed,tsi");

  public final Hangar hangar = new Hangar();
  public final String name = Client.ADMIN.get("/fleets/" + hangar.fleet).get("name").asText();
  public final List<String> tails;
  private final Map<String, StringBuilder> unsent = new TreeMap<>();
  private int serials;

  public Logbook(int aircraft) {
    String prefix = Client.unique("X");
    tails = IntStream.range(0, aircraft).mapToObj(number -> prefix + "-" + number).toList();
    Client.ok(
        Client.ADMIN.upload(
            "aircraft",
            tails.stream()
                .map(tail -> tail + "," + name)
                .collect(joining("\n", "tail,fleet\n", ""))));
  }

  public static String partNumberOf(long type) {
    return Client.ADMIN.get("/lru-types/" + type).get("partNumber").asText();
  }

  /** Every aircraft flies so many hours in each of the months. */
  public Logbook fly(String firstMonth, int months, double hours) {
    for (String tail : tails) {
      IntStream.range(0, months)
          .forEach(
              month ->
                  row("utilisation", tail, YearMonth.parse(firstMonth).plusMonths(month), hours));
    }
    return this;
  }

  /**
   * Removals from the first aircraft, one in each month in turn. {@code outcome} is such as
   * "U,confirmed".
   */
  public Logbook remove(String part, int count, String firstMonth, int months, String outcome) {
    IntStream.range(0, count)
        .forEach(
            index ->
                row(
                    "removals",
                    YearMonth.parse(firstMonth).plusMonths(index % months).atDay(20),
                    tails.get(0),
                    part,
                    serial(),
                    "",
                    "",
                    outcome));
    return this;
  }

  public Logbook install(int aircraft, String part, String serial, String position, String date) {
    return row("installations", tails.get(aircraft), part, serial, position, date, 1_000);
  }

  /** A row of the kind's file, in the order of {@link #HEADERS}. */
  public Logbook row(String kind, Object... cells) {
    unsent
        .computeIfAbsent(kind, unused -> new StringBuilder(HEADERS.get(kind)))
        .append(Stream.of(cells).map(String::valueOf).collect(joining(",", "\n", "")));
    return this;
  }

  public String serial() {
    return "S" + ++serials;
  }

  /** Imports the rows that were added since the last call. */
  public Logbook send() {
    unsent.forEach((kind, file) -> Client.ok(Client.ADMIN.upload(kind, file.toString())));
    unsent.clear();
    return this;
  }

  public void setComplete(String from, String to) {
    Client.ok(
        Client.ADMIN.put(
            "/fleets/" + hangar.fleet + "/complete-period",
            quality().at("/entered/version").asLong(),
            Map.of("from", from, "to", to)));
  }

  /** {@code fields} are those of a record of the kind quantities. */
  public void enter(String part, String fields) {
    Client.ADMIN.create(
        "/records/quantities",
        "{'fleet': '%s', 'part_number': '%s', %s}".formatted(name, part, fields));
  }

  public JsonNode quality() {
    return Client.ADMIN.get("/fleets/" + hangar.fleet + "/data-quality");
  }
}

package io.avirel.programme;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.testing.Client;
import io.avirel.testing.Hangar;
import java.time.YearMonth;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A fleet of one aircraft that flies 500 hours and 250 flights a month, and files for it. */
public final class TechLog {
  public static final YearMonth LAST = YearMonth.of(2025, 6);

  public final Hangar hangar;
  public final String tail = Client.unique("XX");
  public final String path;
  private final Client api;

  public TechLog(Client api) {
    this.api = api;
    hangar = new Hangar(api);
    path = "/fleets/" + hangar.fleet + "/programme";
    store("aircraft", "registration,fleet\n" + tail + "," + fleetName());
    store(
        "utilisation",
        monthly(
            "registration,month,flight_hours,flights",
            -26,
            12,
            month -> "#," + month + ",500,250"));
  }

  public String fleetName() {
    return api.get("/fleets/" + hangar.fleet).get("name").asText();
  }

  /** A # in the file stands for the aircraft. */
  public JsonNode store(String kind, String file) {
    return Client.ok(api.upload(kind, file.replace("#", tail)));
  }

  /** The months are counted from {@link #LAST}. */
  public static String monthly(
      String headers, int first, int last, Function<YearMonth, String> rows) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(LAST::plusMonths)
        .map(rows)
        .collect(joining("\n", headers + "\n", "\n"));
  }

  /** So many pilot reports in each month, each on another section of chapter 34. */
  public static String pilotReports(int first, int last, int count) {
    return monthly(
        "date,registration,ata,reported_by",
        first,
        last,
        month ->
            IntStream.range(10, 10 + count)
                .mapToObj(section -> month + "-10,#,34" + section + ",pilot")
                .collect(joining("\n")));
  }

  public JsonNode month(int offset) {
    return api.get(path + "?month=" + LAST.plusMonths(offset));
  }
}

package io.avirel;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.avirel.testing.Client;
import io.avirel.testing.Hangar;
import io.avirel.testing.Organisation;
import io.avirel.testing.PackagedApp;
import io.avirel.testing.Visitor;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.SynchronizedDescriptiveStatistics;

/**
 * Loads a seeded organisation into the packaged app, and times everyday use of it. The argument is
 * its scale.
 */
public final class ScaleBenchmark {
  private static final String LARGE_INSTALLATION =
      "-Xms1g -Xmx1g -XX:+UseG1GC -XX:MaxGCPauseMillis=30";
  private static final int USERS = 20;
  private static final int PAUSE_MILLIS = 500;
  private static final int EXPERTS = 200;
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).executor(Runnable::run).build();

  /** What one more user does again and again while the others read. */
  private record Change(Consumer<Random> make, Duration pause) {}

  private final PackagedApp app;
  private final Organisation organisation;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final Map<String, Function<Random, String>> pages = new LinkedHashMap<>();

  private int edits;

  private ScaleBenchmark(PackagedApp app, Organisation organisation) {
    this.app = app;
    this.organisation = organisation;
    add("/fleets", 1);
    add("/fleets/%d", organisation.fleets());
    Stream.of("", "/model", "/plan", "/history")
        .forEach(tab -> add("/systems/%d" + tab, organisation.systems()));
    add("/units/new?system=%d", organisation.systems());
    add("/failures/%d/logic", organisation.systems());
    Stream.of(
            "/lru-types?q=PN-%d",
            "/lru-types/%d",
            "/reliability/%d",
            "/records/removals?part=PN-%d",
            "/records/removals?q=S%d00")
        .forEach(page -> add(page, organisation.types()));
    add("/reliability?fleet=%d", organisation.fleets());
    Stream.of(
            "/lru-types",
            "/reliability",
            "/records/removals",
            "/surveys",
            "/reports",
            "/reports/1",
            "/history")
        .forEach(page -> add(page, 1));
  }

  public static void main(String[] arguments) throws Exception {
    Organisation organisation = new Organisation(Integer.parseInt(arguments[0]));
    // The data is kept, so that a second run starts at once.
    Path folder =
        Files.createDirectories(
            Path.of(System.getProperty("java.io.tmpdir"), "avirel-scale-" + organisation.scale()));
    try (PackagedApp app =
        PackagedApp.startForBenchmark(
            Map.of(
                "AVIREL_HOME",
                folder.toString(),
                "JAVA_OPTS",
                Optional.ofNullable(System.getenv("JAVA_OPTS")).orElse(LARGE_INSTALLATION)))) {
      if (app.api().get("/fleets").get("total").asInt() == 0) {
        organisation.enter(app.api());
      }
      ScaleBenchmark benchmark = new ScaleBenchmark(app, organisation);
      try {
        benchmark.run();
      } finally {
        benchmark.threads.shutdownNow();
      }
    }
  }

  private void run() throws Exception {
    Change everyday = new Change(this::edit, Duration.ofSeconds(2));
    Change flying = new Change(unused -> importFlyingOfAll(), Duration.ofSeconds(30));
    openEachOnce();
    browse("Straight after the start", Duration.ofSeconds(30), PAUSE_MILLIS, everyday);
    browse("Warming up, with no pause", Duration.ofSeconds(90), 0, everyday);
    browse(
        "Warm, with an edit or import every two seconds",
        Duration.ofMinutes(2),
        PAUSE_MILLIS,
        everyday);
    browse(
        "Around a month's flying of every aircraft", Duration.ofSeconds(30), PAUSE_MILLIS, flying);
    browse("With no pause", Duration.ofSeconds(15), 0, everyday);
    changeRates();
    answerAtOnce();
  }

  private void add(String pattern, int ids) {
    pages.put(pattern, random -> pattern.replace("%d", String.valueOf(1 + random.nextInt(ids))));
  }

  private void openEachOnce() throws Exception {
    String cookie = new Visitor(app.base()).loggedIn("admin").cookieHeader();
    Random random = new Random(1);
    System.out.println("The first view after the start");
    for (String kind : pages.keySet()) {
      System.out.printf("%-32s %5.0f ms%n", kind, millisToOpen(kind, cookie, random));
    }
  }

  private double millisToOpen(String kind, String cookie, Random random) throws Exception {
    URI page = URI.create(app.base() + pages.get(kind).apply(random));
    long start = System.nanoTime();
    send(HttpRequest.newBuilder(page).header("Cookie", cookie));
    return (System.nanoTime() - start) / 1e6;
  }

  private void browse(String title, Duration length, int meanPauseMillis, Change change)
      throws Exception {
    String cookie = new Visitor(app.base()).loggedIn("admin").cookieHeader();
    Map<String, DescriptiveStatistics> times = new LinkedHashMap<>();
    pages.keySet().forEach(page -> times.put(page, new SynchronizedDescriptiveStatistics()));
    List<String> kinds = List.copyOf(pages.keySet());
    long end = System.nanoTime() + length.toNanos();
    together(
        USERS + 1,
        user ->
            () -> {
              Random random = new Random(user + 100L * length.toSeconds());
              while (System.nanoTime() < end) {
                if (user == USERS) {
                  change.make().accept(random);
                  Thread.sleep(change.pause().toMillis());
                  continue;
                }
                Thread.sleep(random.nextInt(2 * meanPauseMillis + 1));
                String kind = kinds.get(random.nextInt(kinds.size()));
                times.get(kind).addValue(millisToOpen(kind, cookie, random));
              }
              return true;
            });
    System.out.printf(
        "%n%s: %d pages a second%n",
        title,
        times.values().stream().mapToLong(DescriptiveStatistics::getN).sum() / length.toSeconds());
    times.forEach(
        (page, millis) ->
            System.out.printf(
                "%-32s median %5.0f ms, 95th percentile %5.0f ms, slowest %5.0f ms%n",
                page, millis.getPercentile(50), millis.getPercentile(95), millis.getMax()));
  }

  /** In turn: a system, a removal, an import of 200 removals, and one aircraft's flying. */
  private void edit(Random random) {
    String mark = Client.unique("Edit");
    Client.ok(
        switch (edits++ % 4) {
          case 0 ->
              app.api()
                  .change(
                      "/systems/" + (1 + random.nextInt(organisation.systems())),
                      "{'description': '" + mark + "'}");
          case 1 ->
              app.api()
                  .change(
                      "/records/removals/" + (1 + random.nextInt(1_000)),
                      "{'note': '" + mark + "'}");
          case 2 -> app.api().upload("removals", organisation.removals(200, mark, random));
          default ->
              app.api()
                  .upload(
                      "utilisation",
                      flying(IntStream.of(random.nextInt(organisation.aircraftCount()))));
        });
  }

  private void importFlyingOfAll() {
    Client.ok(
        app.api().upload("utilisation", flying(IntStream.range(0, organisation.aircraftCount()))));
  }

  /** Unseeded hours, so that a second run on the same data changes them too. */
  private static String flying(IntStream aircraft) {
    return aircraft
        .mapToObj(number -> "XX-" + number + ",2025-12," + (200 + 99 * Math.random()))
        .collect(joining("\n", "registration,month,flight_hours\n", ""));
  }

  private void changeRates() {
    Map.of(organisation.commonType(), "300 systems", 1L, "one system")
        .forEach(
            (type, users) -> {
              double[] millis =
                  IntStream.range(0, 5)
                      .mapToDouble(
                          round -> {
                            long start = System.nanoTime();
                            Client.ok(
                                app.api()
                                    .change(
                                        "/lru-types/" + type,
                                        "{'failureRate': " + (1 + Math.random()) * 1e-5 + "}"));
                            return (System.nanoTime() - start) / 1e6;
                          })
                      .toArray();
              System.out.printf(
                  "Changing a rate that %s use: slowest of five %.0f ms%n",
                  users, DoubleStream.of(millis).max().orElseThrow());
            });
  }

  private void answerAtOnce() throws Exception {
    long failure =
        new Hangar(app.api())
            .failure(1 + new Random().nextInt(organisation.systems()), null, "null");
    List<String> links = Organisation.invite(app.api(), failure, EXPERTS);
    JsonNode sheet = app.api().get(links.get(0));
    int questions = sheet.get("questions").size();
    long start = System.nanoTime();
    together(
        EXPERTS,
        expert ->
            () -> {
              for (int question = 0; question < questions; question++) {
                send(
                    HttpRequest.newBuilder(URI.create(app.base() + "/api/v1" + links.get(expert)))
                        .header("Content-Type", "application/json")
                        .POST(
                            HttpRequest.BodyPublishers.ofString(
                                Organisation.answer(sheet, question))));
              }
              return true;
            });
    double seconds = (System.nanoTime() - start) / 1e9;
    long stored = links.stream().mapToLong(link -> app.api().get(link).get("answers").size()).sum();
    System.out.printf(
        "%d experts at once: %d of %d answers stored, in %.1f s%n",
        EXPERTS, stored, EXPERTS * questions, seconds);
  }

  private void together(int count, IntFunction<Callable<Boolean>> work) throws Exception {
    for (Future<Boolean> done :
        threads.invokeAll(IntStream.range(0, count).mapToObj(work).toList())) {
      assertThat(done.get()).isTrue();
    }
  }

  private static void send(HttpRequest.Builder builder) throws IOException, InterruptedException {
    HttpRequest request = builder.build();
    assertThat(HTTP.send(request, HttpResponse.BodyHandlers.discarding()).statusCode())
        .as(request.uri().getPath())
        .isEqualTo(200);
  }
}

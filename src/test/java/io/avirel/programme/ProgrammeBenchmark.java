package io.avirel.programme;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.avirel.testing.PackagedApp;
import io.avirel.testing.Visitor;
import java.time.Duration;
import java.time.YearMonth;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * Times the month's page of one fleet of 300 aircraft that has a million defects in three years.
 */
public final class ProgrammeBenchmark {
  private static final int AIRCRAFT = 300;

  /** The latest month that the fleet has flown, which is the one that people open. */
  private static final YearMonth LAST = TechLog.LAST.plusMonths(12);

  private final PackagedApp app;
  private final TechLog log;

  private ProgrammeBenchmark(PackagedApp app) {
    this.app = app;
    log = new TechLog(app.api());
  }

  public static void main(String[] arguments) throws Exception {
    try (PackagedApp app = PackagedApp.startForBenchmark()) {
      ProgrammeBenchmark benchmark = new ProgrammeBenchmark(app);
      benchmark.enter();
      benchmark.run();
    }
  }

  private void enter() {
    String fleet = log.fleetName();
    log.store(
        "aircraft", "registration,fleet\n" + rows(AIRCRAFT, tail -> "B-" + tail + "," + fleet));
    log.store(
        "utilisation",
        TechLog.monthly(
            "registration,month,flight_hours,flights",
            -23,
            12,
            month -> rows(AIRCRAFT, tail -> "B-" + tail + "," + month + ",250,120")));
    Random random = new Random(1);
    log.store(
        "defects",
        "date,registration,ata,reported_by,reference\n"
            + rows(
                1_000_000,
                number ->
                    "%s,B-%d,%d%d,%s,%d"
                        .formatted(
                            LAST.minusMonths(random.nextInt(36)).atDay(1 + random.nextInt(28)),
                            random.nextInt(AIRCRAFT),
                            21 + random.nextInt(18),
                            10 + random.nextInt(30),
                            random.nextBoolean() ? "pilot" : "maintenance",
                            number)));
  }

  private void run() {
    Visitor reader = new Visitor(app.base()).loggedIn("admin");
    // The app counts a large log in the background after an import.
    LockSupport.parkNanos(Duration.ofSeconds(15).toNanos());
    time("The first time, 15 s after the import", 1, round -> LAST, reader);
    time("Again", 30, round -> LAST, reader);
    time(
        "A month of the last year, the first time",
        6,
        round -> LAST.minusMonths(1 + round),
        reader);
    time("An older month, the first time", 6, round -> LAST.minusMonths(13 + round), reader);
    time(
        "Straight after a new defect",
        10,
        round -> {
          log.store(
              "defects",
              "date,registration,ata,reported_by,reference\n"
                  + LAST
                  + "-10,B-1,3410,pilot,new"
                  + round);
          return LAST;
        },
        reader);
  }

  private void time(String what, int rounds, IntFunction<YearMonth> prepared, Visitor reader) {
    DescriptiveStatistics millis = new DescriptiveStatistics();
    for (int round = 0; round < rounds; round++) {
      String page = log.path + "?month=" + prepared.apply(round);
      long start = System.nanoTime();
      assertThat(reader.get(page).asString()).contains("Repeat defects");
      millis.addValue((System.nanoTime() - start) / 1e6);
    }
    System.out.printf(
        "%s: median %.0f ms, slowest %.0f ms%n", what, millis.getPercentile(50), millis.getMax());
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.range(0, count).mapToObj(row).collect(joining("\n"));
  }
}

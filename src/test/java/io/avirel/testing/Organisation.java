package io.avirel.testing;

import static java.util.stream.Collectors.joining;

import java.time.YearMonth;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A seeded organisation. At scale 1 it has 100 aircraft, 2,000 LRU types and 100,000 removals. */
public record Organisation(int scale) {
  private static final YearMonth FIRST = YearMonth.of(2023, 1);
  private static final int MONTHS = 36;

  public int fleets() {
    return 5 * scale;
  }

  public int types() {
    return 2_000 * scale;
  }

  public String aircraft() {
    return file(
        "registration,fleet", 100 * scale, index -> "XX-" + index + ",Fleet " + index % fleets());
  }

  public String lruTypes() {
    return file(
        "part_number,name,ata,mtbf_hours,price",
        types(),
        index -> "PN-%d,Unit %d,34,%d,20000".formatted(index, index, 8_000 + index % 97 * 500));
  }

  public String utilisation() {
    return file(
        "registration,month,flight_hours",
        100 * scale * MONTHS,
        index -> "XX-" + index / MONTHS + "," + FIRST.plusMonths(index % MONTHS) + ",230");
  }

  /** Each fleet has its own share of the types. */
  public String removals() {
    Random random = new Random(1);
    return file(
        "date,registration,part_number,serial_number,position,hours_since_installation,reason,finding,note",
        100_000 * scale,
        index -> {
          int aircraft = random.nextInt(100 * scale);
          return "%s,XX-%d,PN-%d,S%d,1,%d.5,unscheduled,%s,Synthetic removal"
              .formatted(
                  FIRST.plusMonths(random.nextInt(MONTHS)).atDay(1 + random.nextInt(28)),
                  aircraft,
                  aircraft % fleets() + fleets() * random.nextInt(types() / fleets()),
                  index,
                  random.nextInt(9_000),
                  random.nextBoolean() ? "confirmed" : "no fault found");
        });
  }

  private static String file(String header, int rows, IntFunction<String> row) {
    return IntStream.range(0, rows).mapToObj(row).collect(joining("\n", header + "\n", "\n"));
  }
}

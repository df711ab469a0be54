package io.avirel.fielddata.matching;

import static io.avirel.testing.Client.ADMIN;
import static io.avirel.testing.Client.ok;

import io.avirel.testing.Client;
import io.avirel.testing.Logbook;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Four years of a fleet, followed unit by unit. Its records have the usual flaws: the removals
 * start later than the utilisation, aircraft join late, months of utilisation are missing, types
 * are on only some aircraft or are changed for another, some removals lack their hours, and the
 * latest findings have not come.
 */
final class UntidyFleet {
  private static final YearMonth FIRST = YearMonth.of(2022, 1);
  private static final int MONTHS = 48;
  private static final int AIRCRAFT = 10;

  /** A campaign changes the part on every aircraft within this many months. */
  private static final int CAMPAIGN_MONTHS = 3;

  private record Part(String number, double rate) {}

  private final Random random;
  private final Logbook book = new Logbook(AIRCRAFT);
  private final Map<String, Double> trueRates = new HashMap<>();
  private final StringBuilder partsList = new StringBuilder("pn,name,qpa");
  private final double[][] hours = new double[AIRCRAFT][MONTHS];
  private final int[] joins = new int[AIRCRAFT];
  private final int removalsKeptFrom;

  UntidyFleet(Random random, int types) {
    this.random = random;
    removalsKeptFrom = random.nextInt(18);
    IntStream.range(0, AIRCRAFT).forEach(this::fly);
    IntStream.range(0, types).forEach(type -> fit(1 + random.nextInt(2)));
    book.fly(YearMonth.now(ZoneOffset.UTC).plusYears(1).toString(), 1, 250);
    ok(ADMIN.upload("lru-types", partsList.toString()));
    book.send();
  }

  long id() {
    return book.hangar.fleet;
  }

  double trueRate(String partNumber) {
    return trueRates.get(partNumber);
  }

  private void fly(int aircraft) {
    joins[aircraft] = aircraft < 7 ? 0 : random.nextInt(6, 20);
    for (int month = joins[aircraft]; month < MONTHS; month++) {
      hours[aircraft][month] = Math.rint(random.nextDouble(120, 330));
      if (random.nextDouble() > 0.05) {
        book.row(
            "utilisation",
            book.tails.get(aircraft),
            FIRST.plusMonths(month),
            hours[aircraft][month]);
      }
    }
  }

  private Part newPart(int quantity) {
    Part part = new Part(Client.unique("PN"), Math.pow(10, random.nextDouble(-3.6, -3)));
    trueRates.put(part.number(), part.rate());
    partsList.append("\n%s,Box,%d".formatted(part.number(), quantity));
    return part;
  }

  private void fit(int quantity) {
    Part part = newPart(quantity);
    Part successor = random.nextInt(4) == 0 ? newPart(quantity) : null;
    int campaign = random.nextInt(28, 36);
    int carriers = successor == null && random.nextInt(4) == 0 ? 4 : AIRCRAFT;
    for (int aircraft = 0; aircraft < carriers; aircraft++) {
      int changed = successor == null ? MONTHS : campaign + random.nextInt(CAMPAIGN_MONTHS);
      for (int position = 1; position <= quantity; position++) {
        serve(part, aircraft, position, joins[aircraft], changed);
        if (successor != null) {
          serve(successor, aircraft, position, changed, MONTHS);
        }
      }
    }
  }

  /** One position, from the start of one month to the start of another. */
  private void serve(Part part, int aircraft, int position, int from, int until) {
    String serial = book.serial();
    LocalDate installed = FIRST.plusMonths(from).atDay(1);
    double age = 0;
    for (int month = from; month < until; month++) {
      double left = hours[aircraft][month];
      for (double wait = nextRemoval(part); wait < left; wait = nextRemoval(part)) {
        left -= wait;
        installed =
            FIRST.plusMonths(month).atDay(1 + (int) (27 * (1 - left / hours[aircraft][month])));
        if (month >= removalsKeptFrom) {
          book.row(
              "removals",
              installed,
              book.tails.get(aircraft),
              part.number(),
              serial,
              position,
              random.nextInt(5) == 0 ? "" : Math.rint(age + wait),
              outcome(MONTHS - month));
        }
        serial = book.serial();
        age = 0;
      }
      age += left;
    }
    if (until < MONTHS) {
      book.row(
          "removals",
          FIRST.plusMonths(until - 1).atEndOfMonth(),
          book.tails.get(aircraft),
          part.number(),
          serial,
          position,
          Math.rint(age),
          "S,nff");
    } else {
      book.row(
          "installations",
          book.tails.get(aircraft),
          part.number(),
          serial,
          position,
          installed,
          Math.rint(age));
    }
  }

  /** Half of all removals are failures. */
  private double nextRemoval(Part part) {
    return random.nextExponential() / (2 * part.rate());
  }

  private String outcome(int monthsAgo) {
    double draw = random.nextDouble();
    if (draw >= 0.9) {
      return draw < 0.95 ? "robbery,pending" : "U,induced";
    } else if (draw < 0.05) {
      return "S,confirmed";
    }
    // A finding takes up to four months to come.
    return random.nextInt(5) >= monthsAgo ? "U,pending" : draw < 0.5 ? "U,confirmed" : "U,nff";
  }
}

package io.avirel.demo;

import io.avirel.fielddata.imports.ImportService;
import io.avirel.fielddata.kinds.RecordKind;
import io.avirel.fleet.Fleet;
import io.avirel.fleet.FleetService;
import io.avirel.fleet.lrutypes.LruTypeService;
import io.avirel.platform.persistence.Stored;
import io.avirel.systems.SystemService;
import io.avirel.systems.units.UnitService;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * Three years of synthetic records. Each installed unit is followed through its flying, and fails
 * or is wrongly removed at its type's true rate.
 */
@Singleton
class DemoRecords {
  static final int MONTHS = 36;

  /** The VHF transceiver comes off this many times as often in the last three months. */
  private static final double ALERT_FACTOR = 3.5;

  /** The radar fails this many times as often as its data sheet says. */
  private static final double DRIFT_FACTOR = 2;

  private static final long SEED = 1;

  @Inject ImportService imports;
  @Inject FleetService fleets;
  @Inject SystemService systems;
  @Inject UnitService units;
  @Inject LruTypeService types;
  @Inject Clock clock;

  void enter() {
    Flying flying = new Flying(YearMonth.now(clock).minusMonths(MONTHS));
    for (Stored<Fleet> fleet : fleets.all()) {
      List<DemoType> fitted =
          systems.inFleet(fleet.id()).stream()
              .flatMap(system -> units.inSystem(system.id()).stream())
              .map(
                  unit ->
                      DemoType.withPartNumber(
                          types.get(unit.data().lruTypeId()).data().partNumber()))
              .toList();
      if (fitted.contains(DemoType.HEAD_UP)) {
        flying.add(
            RecordKind.QUANTITIES,
            fleet.data().name(),
            DemoType.HEAD_UP.partNumber(),
            1,
            YearMonth.now(clock).minusMonths(2),
            "",
            "");
      }
      for (int number = 0; number < fleet.data().aircraft(); number++) {
        flying.aircraft(registration(fleet.data(), number), fleet.data(), fitted);
      }
    }
    flying.rogue();
    flying.flaws();
    flying.files.storeIn(imports);
  }

  static String registration(Fleet fleet, int number) {
    return "XX-" + fleet.name().charAt(0) + "A" + (char) ('A' + number);
  }

  private static final class Flying {
    private final DemoFiles files = new DemoFiles();
    private final Random random = new Random(SEED);
    private final YearMonth first;
    private int serials = 1_000;

    Flying(YearMonth first) {
      this.first = first;
    }

    void aircraft(String registration, Fleet fleet, List<DemoType> fitted) {
      add(RecordKind.AIRCRAFT, registration, fleet.name());
      double[] hours =
          random
              .doubles(MONTHS, 0.85, 1.15)
              .map(share -> Math.rint(share * fleet.flightHoursPerYear() / 12))
              .toArray();
      for (int month = 0; month < MONTHS; month++) {
        add(
            RecordKind.UTILISATION,
            registration,
            first.plusMonths(month),
            hours[month],
            Math.round(hours[month] / fleet.flightHours()));
      }
      for (int index = 0; index < fitted.size(); index++) {
        if (fitted.get(index).failureRate() > 0) {
          position(
              registration,
              fitted.get(index),
              1 + Collections.frequency(fitted.subList(0, index), fitted.get(index)),
              hours);
        }
      }
    }

    private void position(String registration, DemoType type, int position, double[] hours) {
      int serial = serials++;
      double age = 0;
      LocalDate installed = first.atDay(1);
      for (int month = 0; month < MONTHS; month++) {
        boolean recent = month >= MONTHS - 3;
        double failures = type.failureRate() * (type == DemoType.RADAR ? DRIFT_FACTOR : 1);
        double removals =
            (failures + type.falseRemovalRate())
                * (recent && type == DemoType.VHF ? ALERT_FACTOR : 1);
        double left = hours[month];
        for (double wait = waitAt(removals); wait < left; wait = waitAt(removals)) {
          left -= wait;
          installed = first.plusMonths(month).atDay(1 + (int) (27 * (1 - left / hours[month])));
          String finding =
              month == MONTHS - 1 && random.nextBoolean()
                  ? "pending"
                  : random.nextDouble() * (failures + type.falseRemovalRate()) < failures
                      ? "confirmed"
                      : "no fault found";
          add(
              RecordKind.REMOVALS,
              installed,
              registration,
              type.partNumber(),
              "S" + serial,
              position,
              Math.rint(age + wait),
              "unscheduled",
              finding,
              "Synthetic");
          serial = serials++;
          age = 0;
        }
        age += left;
      }
      add(
          RecordKind.INSTALLATIONS,
          registration,
          type.partNumber(),
          "S" + serial,
          position,
          installed,
          Math.rint(age));
    }

    /** A receiver with an intermittent fault that the shop never finds. */
    void rogue() {
      for (int visit = 0; visit < 10; visit++) {
        add(
            RecordKind.REMOVALS,
            first.plusMonths(2 + 3L * visit).atDay(9),
            "XX-RA" + (char) ('A' + visit),
            DemoType.ADF.partNumber(),
            "S0413",
            1,
            40 + 15 * visit,
            "unscheduled",
            "no fault found",
            "Synthetic: needle wanders");
      }
    }

    /** A little for the data-quality page to find, and the outcomes that count in no rate. */
    void flaws() {
      // The turboprops' utilisation starts half a year before their removals do.
      for (int month = 1; month <= 6; month++) {
        add(RecordKind.UTILISATION, "XX-TAA", first.minusMonths(month), 150, 136);
      }
      add(RecordKind.UTILISATION, "XX-RAB", first.plusMonths(MONTHS + 11L), 230, 115);
      LocalDate day = first.plusMonths(MONTHS - 4L).atDay(12);
      add(
          RecordKind.REMOVALS,
          day,
          "XX-RAC",
          DemoType.HF.partNumber(),
          "S0501",
          1,
          "",
          "robbery",
          "pending",
          "Synthetic");
      add(
          RecordKind.REMOVALS,
          day,
          "XX-RAD",
          DemoType.HF.alternatePartNumber(),
          "S0502",
          1,
          "",
          "unscheduled",
          "induced damage",
          "Synthetic: dropped");
    }

    private double waitAt(double rate) {
      return -Math.log(1 - random.nextDouble()) / rate;
    }

    private void add(RecordKind kind, Object... cells) {
      files.add(kind, cells);
    }
  }
}

package io.avirel.demo;

import static io.avirel.calc.indicators.SituationClass.CATASTROPHIC;
import static io.avirel.calc.indicators.SituationClass.HAZARDOUS;
import static io.avirel.calc.indicators.SituationClass.MAJOR;
import static io.avirel.calc.indicators.SituationClass.MINOR;
import static io.avirel.calc.indicators.SituationClass.NO_EFFECT;
import static io.avirel.demo.DemoSystemBuilder.all;
import static io.avirel.demo.DemoSystemBuilder.any;
import static io.avirel.demo.DemoSystemBuilder.lost;
import static io.avirel.demo.DemoSystemBuilder.misleading;
import static io.avirel.demo.DemoSystemBuilder.told;
import static io.avirel.demo.DemoSystemBuilder.untold;
import static io.avirel.systems.Consequence.IN_USE;
import static io.avirel.systems.failures.FlightPhase.APPROACH;
import static io.avirel.systems.failures.FlightPhase.CRUISE;
import static io.avirel.systems.failures.FlightPhase.LANDING;
import static io.avirel.systems.failures.FlightPhase.TAKE_OFF;

import io.avirel.calc.economy.Strategy;
import io.avirel.calc.structure.Logic;
import io.avirel.systems.units.MelCategory;
import java.util.List;
import java.util.stream.Stream;

/** The demo's redundant sensors, which show common causes, rulings and deferral. */
final class DemoSensors {
  private final DemoFleet fleet;

  DemoSensors(DemoFleet fleet) {
    this.fleet = fleet;
  }

  long inertialReference() {
    DemoSystemBuilder system =
        fleet.system(
            DemoSystems.INERTIAL,
            DemoType.INERTIAL,
            IN_USE,
            "Three units give attitude and heading, and vote.");
    List<Logic> units =
        Stream.of("IRU 1", "IRU 2", "IRU 3")
            .map(label -> system.evident(label, DemoType.INERTIAL))
            .toList();
    system.confirm(
        system.loss(
            "Loss of all attitude data",
            Logic.all(units),
            told(CRUISE, CATASTROPHIC, "Control is lost in cloud.")));
    system.commonCause("Shared alignment software", 4e-4, DemoType.MISLEADING, units);
    long outvoted =
        system.loss(
            "Misleading attitude outvotes the good unit",
            Logic.atLeast(2, units.stream().map(DemoSystemBuilder::misleading).toList()),
            untold(TAKE_OFF, CATASTROPHIC, "No height in which to recover."),
            untold(CRUISE, HAZARDOUS, "An upset before the crew cross-checks."));
    system.confirm(outvoted);
    system.rule(outvoted, "Synthetic example: the standby attitude indicator has other software.");
    system.failure(
        "Loss of one unit",
        false,
        Logic.any(units),
        told(CRUISE, MINOR, "The crew selects another source."));
    system.plan(Strategy.VENDOR, DemoType.INERTIAL, null);
    return system.id();
  }

  long radioAltimeter() {
    DemoSystemBuilder system =
        fleet.system(
            DemoSystems.ALTIMETER,
            DemoType.ALTIMETER,
            IN_USE,
            "Two altimeters, with a comparator whose own failure is hidden.");
    Logic left = system.underMel("RA 1", DemoType.ALTIMETER, "34-44-01", MelCategory.B);
    Logic right = system.underMel("RA 2", DemoType.ALTIMETER, "34-44-01", MelCategory.B);
    Logic comparator =
        system.unit(
            system
                .newUnit("Comparator", DemoType.COMPARATOR)
                .checkEveryFlights(300)
                .maxCheckEveryFlights(600));
    system.confirm(
        system.loss(
            "Loss of height data",
            all(lost(left), lost(right)),
            told(CRUISE, NO_EFFECT, "Not in use."),
            told(APPROACH, MAJOR, "Go-around and diversion in low visibility.")));
    system.confirm(
        system.loss(
            "Misleading height, not detected",
            any(
                all(misleading(left), any(right, comparator)),
                all(misleading(right), any(left, comparator))),
            untold(LANDING, HAZARDOUS, "Early or late flare in an automatic landing.")));
    return system.id();
  }

  long airData() {
    DemoSystemBuilder system =
        fleet.system(
            "Air data",
            DemoType.AIR_DATA,
            IN_USE,
            "Two of three computers are needed to isolate a fault.");
    List<Logic> units =
        Stream.of("ADC 1", "ADC 2", "ADC 3")
            .map(label -> system.evident(label, DemoType.AIR_DATA))
            .toList();
    system.commonCause("Shared software", 2e-4, null, units);
    system.confirm(
        system.loss(
            "Loss of two air data sources",
            Logic.atLeast(2, units),
            told(CRUISE, MAJOR, "Descent out of reduced-separation airspace."),
            told(APPROACH, HAZARDOUS, "Unreliable airspeed near the ground.")));
    return system.id();
  }
}

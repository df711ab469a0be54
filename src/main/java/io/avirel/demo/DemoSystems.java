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
import static io.avirel.systems.Consequence.DEFERRABLE;
import static io.avirel.systems.Consequence.IN_USE;
import static io.avirel.systems.Consequence.STANDBY;
import static io.avirel.systems.failures.FlightPhase.APPROACH;
import static io.avirel.systems.failures.FlightPhase.CRUISE;
import static io.avirel.systems.failures.FlightPhase.LANDING;
import static io.avirel.systems.failures.FlightPhase.TAKE_OFF;
import static java.util.Objects.requireNonNull;

import io.avirel.calc.economy.Strategy;
import io.avirel.calc.structure.Logic;
import io.avirel.systems.AvionicsSystem;
import io.avirel.systems.Consequence;
import io.avirel.systems.failures.FunctionalFailure;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The systems of the demo's main fleet. */
final class DemoSystems {
  static final String POWER = "Essential DC power";
  static final String HF = "HF communication";
  static final String MOVING_MAP = "Airport moving map";
  static final String AUTOPILOT = "Autopilot";
  static final String ALTIMETER = "Radio altimeter";
  static final String INERTIAL = "Inertial reference";
  static final String MLS = "MLS (microwave landing system)";
  static final String VHF = "VHF communication";
  static final String ADF = "ADF (automatic direction finder)";

  private final DemoSystemBuilder.Services services;
  private final long fleetId;
  private final Map<DemoType, Long> typeIds = new EnumMap<>(DemoType.class);
  private final Map<String, Long> systemIds = new HashMap<>();

  DemoSystems(DemoSystemBuilder.Services services, long fleetId) {
    this.services = services;
    this.fleetId = fleetId;
  }

  long idOf(String system) {
    return requireNonNull(systemIds.get(system));
  }

  void enter() {
    for (DemoType type : DemoType.values()) {
      typeIds.put(type, services.types.create(type.toType()).id());
    }
    DemoSystemBuilder power =
        system(
            POWER,
            DemoType.BUS,
            IN_USE,
            "Two buses feed the essential avionics, whose logic shares them.");
    Logic bus1 = power.evident("Bus 1", DemoType.BUS);
    Logic bus2 = power.evident("Bus 2", DemoType.BUS);
    power.confirm(
        power.loss(
            "Loss of both essential buses",
            all(bus1, bus2),
            told(CRUISE, CATASTROPHIC, "No flight instruments in cloud.")));

    long inertial = inertialReference();
    long altimeter = radioAltimeter();
    long airData = airData();
    vhf(power.id(), bus1, bus2);
    mls(power.id(), bus1);
    autopilot(inertial, airData, altimeter);
    warnings(altimeter, airData);
    weatherRadar();
    deferrables(inertial);
    unfinished();
  }

  private long inertialReference() {
    DemoSystemBuilder system =
        system(
            INERTIAL,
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
    system.confirm(
        system.loss(
            "Misleading attitude outvotes the good unit",
            Logic.atLeast(2, units.stream().map(DemoSystemBuilder::misleading).toList()),
            untold(TAKE_OFF, CATASTROPHIC, "No height in which to recover."),
            untold(CRUISE, HAZARDOUS, "An upset before the crew cross-checks.")));
    system.failure(
        "Loss of one unit",
        false,
        Logic.any(units),
        told(CRUISE, MINOR, "The crew selects another source."));
    system.plan(Strategy.VENDOR, DemoType.INERTIAL, null);
    return system.id();
  }

  private long radioAltimeter() {
    DemoSystemBuilder system =
        system(
            ALTIMETER,
            DemoType.ALTIMETER,
            IN_USE,
            "Two altimeters, with a comparator whose own failure is hidden.");
    Logic left = system.evident("RA 1", DemoType.ALTIMETER);
    Logic right = system.evident("RA 2", DemoType.ALTIMETER);
    Logic comparator = system.hidden("Comparator", DemoType.COMPARATOR, 300);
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

  private long airData() {
    DemoSystemBuilder system =
        system(
            "Air data",
            DemoType.AIR_DATA,
            IN_USE,
            "Two of three computers are needed to isolate a fault.");
    List<Logic> units =
        Stream.of("ADC 1", "ADC 2", "ADC 3")
            .map(label -> system.evident(label, DemoType.AIR_DATA))
            .toList();
    system.commonCause("Shared software", 2e-4, units);
    system.confirm(
        system.loss(
            "Loss of two air data sources",
            Logic.atLeast(2, units),
            told(CRUISE, MAJOR, "Descent out of reduced-separation airspace."),
            told(APPROACH, HAZARDOUS, "Unreliable airspeed near the ground.")));
    return system.id();
  }

  private void vhf(long power, Logic bus1, Logic bus2) {
    DemoSystemBuilder system =
        system(
            VHF,
            DemoType.VHF,
            IN_USE,
            "Two radios on separate buses. One may be deferred for three days.",
            power);
    Logic first = system.deferred("VHF 1", DemoType.VHF, 24);
    Logic second = system.deferred("VHF 2", DemoType.VHF, 24);
    system.confirm(
        system.loss(
            "Loss of all VHF voice",
            all(any(first, bus1), any(second, bus2)),
            told(CRUISE, MAJOR, "Lost-communication procedure."),
            told(APPROACH, MAJOR, "No clearances in busy airspace.")));
    system.plan(Strategy.SCREEN, DemoType.VHF, 5);
  }

  private void mls(long power, Logic bus) {
    DemoSystemBuilder system =
        system(
            MLS,
            DemoType.MLS,
            IN_USE,
            "Rahulin’s example 2.1. Both receivers are fed by one bus.",
            power);
    Logic first = system.evident("Receiver 1", DemoType.MLS);
    Logic second = system.evident("Receiver 2", DemoType.MLS);
    system.confirm(
        system.loss(
            "Loss of landing guidance",
            any(all(lost(first), lost(second)), bus),
            told(APPROACH, MINOR, "Another approach aid is used."),
            told(LANDING, MAJOR, "Go-around from low height.")));
    system.confirm(
        system.loss(
            "Misleading guidance on both sides",
            all(misleading(first), misleading(second)),
            untold(LANDING, HAZARDOUS, "Touchdown off the runway centre line.")));
    system.plan(Strategy.VENDOR, DemoType.MLS, 5);
  }

  private void autopilot(Long... sources) {
    DemoSystemBuilder system =
        system(
            AUTOPILOT,
            DemoType.AUTOPILOT,
            IN_USE,
            "Its monitor’s failure is hidden, so the verdict turns on how often that is tested.",
            sources);
    Logic computer = system.evident("Computer", DemoType.AUTOPILOT);
    Logic monitor = system.hidden("Monitor", DemoType.AUTOPILOT_MONITOR, 600);
    system.confirm(
        system.loss(
            "Autopilot disconnects", computer, told(CRUISE, MINOR, "The crew flies by hand.")));
    system.confirm(
        system.loss(
            "Hardover not arrested",
            all(misleading(computer), monitor),
            untold(CRUISE, MAJOR, "Sudden manoeuvre."),
            untold(APPROACH, HAZARDOUS, "Height loss near the ground.")));
    system.plan(Strategy.VENDOR, DemoType.AUTOPILOT, null);
  }

  private void warnings(long altimeter, long airData) {
    DemoSystemBuilder terrain =
        standby(
            "Terrain warning",
            DemoType.TERRAIN,
            "Warns of terrain ahead. Its self-test is run every 25 flights.",
            altimeter,
            airData);
    Logic computer = terrain.hidden("Computer", DemoType.TERRAIN, 25);
    terrain.confirm(
        terrain.loss(
            "No warning function", computer, untold(APPROACH, MINOR, "A safety net is gone.")));
    terrain.confirm(
        terrain.failure(
            "No alert when needed",
            false,
            all(computer, terrain.condition("Terrain conflict", 1e-5)),
            untold(APPROACH, HAZARDOUS, "Late escape manoeuvre.")));

    DemoSystemBuilder traffic =
        standby(
            "Collision avoidance (TCAS)",
            DemoType.TRAFFIC,
            "Advises the crew how to avoid other aircraft.",
            altimeter,
            airData);
    traffic.loss(
        "No resolution advisories",
        traffic.evident("Computer", DemoType.TRAFFIC),
        told(CRUISE, MINOR, "Separation rests on air traffic control."));
  }

  private void weatherRadar() {
    DemoSystemBuilder system =
        system("Weather radar", DemoType.RADAR, IN_USE, "One transceiver and its antenna drive.");
    Logic failed =
        any(
            system.evident("Transceiver", DemoType.RADAR),
            system.evident("Antenna drive", DemoType.RADAR_DRIVE));
    system.confirm(
        system.loss("Loss of weather display", failed, told(CRUISE, MINOR, "Routing by reports.")));
    long inStorms =
        system.failure(
            "Loss of display among storms",
            false,
            all(failed, system.condition("Embedded storms on route", 0.02)),
            told(CRUISE, MINOR, "Wider deviations."));
    system.override(
        inStorms,
        MAJOR,
        "Synthetic example: summer routes leave no room to deviate, so the flight diverts.");
  }

  private void deferrables(long inertial) {
    DemoSystemBuilder adf =
        system(
            ADF,
            DemoType.ADF,
            DEFERRABLE,
            "Rahulin’s example 2.2. Other aids give the same information.");
    adf.confirm(
        adf.loss(
            "Loss of bearing",
            any(
                adf.evident("Receiver", DemoType.ADF),
                adf.evident("Antenna", DemoType.ADF_ANTENNA)),
            told(CRUISE, NO_EFFECT, "Not needed en route.", inertial),
            told(APPROACH, MINOR, "Another approach is flown.")));
    adf.plan(Strategy.VENDOR, DemoType.ADF, 3);

    DemoSystemBuilder datalink =
        enter(
            new AvionicsSystem(
                fleetId,
                "Passenger datalink",
                DemoType.DATALINK.ataCode(),
                "Sales are lost while it is down.",
                DEFERRABLE,
                true,
                false,
                null,
                85.0,
                List.of()));
    datalink.confirm(
        datalink.loss(
            "No cabin connection",
            datalink.deferred("Modem", DemoType.DATALINK, 80),
            told(CRUISE, NO_EFFECT, "Passengers only.")));

    DemoSystemBuilder recorder =
        system(
            "Quick access recorder",
            DemoType.RECORDER,
            DEFERRABLE,
            "Feeds flight data monitoring. A failure shows at the weekly download.");
    recorder.confirm(
        recorder.loss(
            "Flights not recorded",
            recorder.hidden("Recorder", DemoType.RECORDER, 28),
            untold(CRUISE, NO_EFFECT, "The crash recorder is separate.")));
  }

  private void unfinished() {
    DemoSystemBuilder headUp =
        system(
            "Head-up display",
            DemoType.HEAD_UP,
            IN_USE,
            "Newly fitted: it has a class, but no failure rate yet.");
    headUp.loss(
        "Loss of guidance symbols",
        headUp.evident("Computer", DemoType.HEAD_UP),
        told(LANDING, MAJOR, "Go-around in low visibility."));

    DemoSystemBuilder hf =
        system(
            HF,
            DemoType.HF,
            DEFERRABLE,
            "It has a probability, but its effects have not been assessed.");
    hf.loss("Loss of HF voice", hf.evident("Transceiver", DemoType.HF));

    DemoSystemBuilder map =
        enter(
            new AvionicsSystem(
                fleetId,
                MOVING_MAP,
                "3460",
                "It has no failure statistics, so its class comes from surveys alone.",
                DEFERRABLE,
                false,
                false,
                null,
                null,
                List.of()));
    services.failures.create(
        new FunctionalFailure(
            map.id(),
            "Own position shown wrongly",
            "The aircraft’s symbol is drawn up to 200 m from where it is, with no flag.",
            true,
            null,
            List.of()));
  }

  private DemoSystemBuilder system(
      String name,
      DemoType mainUnit,
      Consequence consequence,
      String description,
      Long... sources) {
    return enter(
        new AvionicsSystem(
            fleetId,
            name,
            mainUnit.ataCode(),
            description,
            consequence,
            false,
            false,
            null,
            null,
            List.of(sources)));
  }

  private DemoSystemBuilder standby(
      String name, DemoType mainUnit, String description, Long... sources) {
    return enter(
        new AvionicsSystem(
            fleetId,
            name,
            mainUnit.ataCode(),
            description,
            STANDBY,
            false,
            false,
            0.05,
            null,
            List.of(sources)));
  }

  private DemoSystemBuilder enter(AvionicsSystem system) {
    DemoSystemBuilder entry = new DemoSystemBuilder(services, typeIds, system);
    systemIds.put(system.name(), entry.id());
    return entry;
  }
}

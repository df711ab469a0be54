package io.avirel.library;

import static java.util.stream.Collectors.joining;

import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A synthetic airline's exports: six aircraft, their parts, what is on wing, two years' flying and
 * the removals.
 */
final class AirlineFiles {
  static final String FLEET = "Narrow-bodies";

  private static final int AIRCRAFT = 6;
  private static final int MONTHS = 24;

  /** Each part's name, ATA code and quantity per aircraft. */
  private static final List<String> PARTS =
      List.of(
          "FLIGHT CONTROL COMPUTER;22-11;2",
          "AUTOPILOT ACTUATOR;22-11;2",
          "MODE CONTROL PANEL;22-11;1",
          "AUTOTHROTTLE COMPUTER;22-31;1",
          "AUTOTHROTTLE SERVO;22-31;1",
          "YAW DAMPER COUPLER;22-23;2",
          "YAW DAMPER ACTUATOR;22-23;2",
          "VHF TRANSCEIVER;23-12;3",
          "VHF ANTENNA;23-12;3",
          "RADIO TUNING PANEL;23-12;3",
          "HF TRANSCEIVER;23-11;2",
          "HF ANTENNA COUPLER;23-11;2",
          "ACARS MANAGEMENT UNIT;23-27;1",
          "AUDIO CONTROL PANEL;23-51;3",
          "PASSENGER ADDRESS AMPLIFIER;23-31;1",
          "COCKPIT VOICE RECORDER;23-71;1",
          "FLIGHT DATA RECORDER;31-31;1",
          "FLIGHT DATA ACQUISITION UNIT;31-31;1",
          "QUICK ACCESS RECORDER;31-35;1",
          "DISPLAY ELECTRONICS UNIT;31-62;2",
          "DISPLAY UNIT;31-62;6",
          "CLOCK;31-25;2",
          "ADIRU;34-21;2",
          "PITOT PROBE;34-11;3",
          "INTEGRATED STANDBY FLIGHT DISPLAY;34-24;1",
          "RADIO ALTIMETER TRANSCEIVER;34-33;2",
          "RADIO ALTIMETER ANTENNA;34-33;4",
          "MULTI-MODE RECEIVER;34-31;2",
          "LOCALIZER ANTENNA;34-31;1",
          "GPS ANTENNA;34-58;2",
          "VOR/MB RECEIVER;34-51;2",
          "DME INTERROGATOR;34-55;2",
          "DME ANTENNA;34-55;2",
          "ADF RECEIVER;34-57;1",
          "ADF ANTENNA;34-57;1",
          "ATC TRANSPONDER;34-53;2",
          "TCAS COMPUTER;34-45;1",
          "EGPWS COMPUTER;34-46;1",
          "WEATHER RADAR TRANSCEIVER;34-43;1",
          "FLIGHT MANAGEMENT COMPUTER;34-61;2",
          "CONTROL DISPLAY UNIT;34-61;2");

  private final YearMonth first = YearMonth.now(ZoneOffset.UTC).minusMonths(MONTHS);
  private final Random random = new Random(16);

  String aircraft() {
    return lines(
        "Registration,Fleet",
        IntStream.range(0, AIRCRAFT).mapToObj(aircraft -> tail(aircraft) + "," + FLEET));
  }

  String parts() {
    return lines(
        "Part No.;Description;ATA Chapter;QPA;Manufacturer;MTBF;Avg. Price",
        IntStream.range(0, PARTS.size())
            .mapToObj(
                part ->
                    "%s;%s;Example Avionics;%d;%d.500,00"
                        .formatted(
                            number(part), PARTS.get(part), mtbf(part), 2 + random.nextInt(90))));
  }

  String onWing() {
    List<String> rows = new ArrayList<>();
    eachPosition(
        (aircraft, part, position) ->
            rows.add(
                "%s,%s,W%05d,%d,%d"
                    .formatted(
                        tail(aircraft),
                        number(part),
                        rows.size(),
                        position,
                        100 + random.nextInt(900))));
    return lines("A/C,P/N,S/N,Pos,TSI", rows.stream());
  }

  String utilisation() {
    DateTimeFormatter month = DateTimeFormatter.ofPattern("MMM-yy", Locale.ENGLISH);
    return lines(
        "AC,MONTH,FLIGHT_HOURS,CYCLES",
        IntStream.range(0, AIRCRAFT * MONTHS)
            .mapToObj(
                row ->
                    "%s,%s,%d:%02d,%d"
                        .formatted(
                            tail(row / MONTHS),
                            month.format(first.plusMonths(row % MONTHS)),
                            230 + random.nextInt(60),
                            random.nextInt(60),
                            110 + random.nextInt(30))));
  }

  String removals() {
    List<String> rows = new ArrayList<>();
    eachPosition(
        (aircraft, part, position) -> {
          for (int month = 0; month < MONTHS; month++) {
            if (random.nextDouble() < 1.5 * 260 / mtbf(part)) {
              rows.add(
                  "%s;%s;%s;R%05d;%d;U;%s"
                      .formatted(
                          first.plusMonths(month).atDay(1 + random.nextInt(28)),
                          tail(aircraft),
                          number(part),
                          rows.size(),
                          position,
                          random.nextInt(3) == 0 ? "NFF" : "Confirmed"));
            }
          }
        });
    return lines(
        "Removal Date;A/C;Part No.;Serial No.;Position;Sched/Unsched;Shop Finding", rows.stream());
  }

  private interface PositionVisitor {
    void visit(int aircraft, int part, int position);
  }

  private static void eachPosition(PositionVisitor visitor) {
    for (int aircraft = 0; aircraft < AIRCRAFT; aircraft++) {
      for (int part = 0; part < PARTS.size(); part++) {
        for (int position = 1;
            position <= Integer.parseInt(PARTS.get(part).replaceAll(".*;", ""));
            position++) {
          visitor.visit(aircraft, part, position);
        }
      }
    }
  }

  private static int mtbf(int part) {
    return PARTS.get(part).contains("ANTENNA") ? 150_000 : 14_000 + 1_000 * (part * 7 % 23);
  }

  private static String number(int part) {
    return "SYN-" + (8_200 + part) + "-001";
  }

  private static String tail(int aircraft) {
    return "XX-SA" + (char) ('A' + aircraft);
  }

  private static String lines(String header, Stream<String> rows) {
    return rows.collect(joining("\r\n", header + "\r\n", "\r\n"));
  }
}

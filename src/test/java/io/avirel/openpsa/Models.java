package io.avirel.openpsa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes small models. */
public final class Models {
  private Models() {}

  /** A model whose top gate holds the formula, over events A, B, C … of these probabilities. */
  public static String of(String formula, double... probabilities) {
    StringBuilder events = new StringBuilder();
    for (int index = 0; index < probabilities.length; index++) {
      events.append(event(String.valueOf((char) ('A' + index)), number(probabilities[index])));
    }
    return model(gate("Top", formula) + events);
  }

  public static String model(String definitions) {
    return "<opsa-mef>\n<define-fault-tree name='FT'>\n"
        + definitions
        + "</define-fault-tree></opsa-mef>";
  }

  public static String gate(String name, String formula) {
    return "<define-gate name='%s'>%s</define-gate>\n".formatted(name, formula);
  }

  public static String event(String name, String expression) {
    return "<define-basic-event name='%s'>%s</define-basic-event>\n".formatted(name, expression);
  }

  /** An element whose children are given as XML, or as the names of events. */
  public static String tag(String opening, String... children) {
    return Stream.of(children)
        .map(child -> child.startsWith("<") ? child : "<event name='" + child + "'/>")
        .collect(joining("", "<" + opening + ">", "</" + opening.replaceFirst(" .*", "") + ">"));
  }

  public static String number(double value) {
    return "<float value='" + value + "'/>";
  }

  public static FaultTree read(String... files) {
    return OpenPsaReader.read(
        IntStream.range(0, files.length)
            .mapToObj(index -> new OpenPsaFile("file" + index, files[index].getBytes(UTF_8)))
            .toList(),
        8_760,
        null);
  }

  /** Any of many random sets of four events, which no order of the variables makes small. */
  public static String tangled(int events) {
    Random random = new Random(1);
    String[] sets =
        Stream.generate(
                () ->
                    tag(
                        "and",
                        random
                            .ints(0, events)
                            .distinct()
                            .limit(4)
                            .mapToObj(event -> "E" + event)
                            .toArray(String[]::new)))
            .limit(6L * events)
            .toArray(String[]::new);
    return model(
        gate("Top", tag("or", sets))
            + IntStream.range(0, events)
                .mapToObj(event -> event("E" + event, number(0.01)))
                .collect(joining()));
  }
}

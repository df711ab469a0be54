package io.avirel.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.avirel.platform.persistence.StoredJson;
import io.avirel.platform.validation.RefusedException;
import io.avirel.reports.frozen.FrozenFormat;
import io.avirel.reports.frozen.ReportOverview;
import io.avirel.reports.frozen.SystemSection;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FrozenFormatTest {
  /** Catches a field that was renamed, or a required one that was added, with no upgrade step. */
  @ParameterizedTest
  @MethodSource("io.avirel.released.ReleasedReport#all")
  void readingAReleasedReportLosesNothingAndLeavesNoRequiredFieldEmpty(ReleasedReport report)
      throws ReflectiveOperationException {
    JsonNode overview = report.export().get("overview");
    ReportOverview readOverview = FrozenFormat.readOverview(overview.toString());
    assertThat(numbersIn(StoredJson.tree(readOverview))).containsAll(numbersIn(overview));
    assertComplete("overview", readOverview);
    for (JsonNode section : report.export().get("systems")) {
      SystemSection read = FrozenFormat.readSection(section.toString(), report.format());
      assertThat(numbersIn(StoredJson.tree(read))).containsAll(numbersIn(section));
      assertComplete("system", read);
      assertThat(
              FrozenFormat.readSummary(section.at("/results/summary").toString(), report.format()))
          .isEqualTo(read.results().summary());
    }
  }

  @Test
  void aSectionWithoutTheListsThatWereAddedLaterOpens() throws IOException {
    ObjectNode section = sectionOf("Autopilot");
    section.withObject("/inputs").remove(List.of("commonCauses", "struckUnits", "conditions"));
    section.withObject("/results/failures/0").remove("findings");

    SystemSection read = FrozenFormat.readSection(section.toString(), 1);

    assertThat(read.inputs().elements().causes()).isEmpty();
    assertThat(read.failures().get(0).result().findings()).isEmpty();
    assertThat(read.failures().get(0).diagram()).isNotNull();
  }

  @Test
  void format1KeepsTheCommonCauseRateThatItsProbabilitiesCameFrom() throws IOException {
    SystemSection read = FrozenFormat.readSection(sectionOf("Radio altimeter").toString(), 1);

    // A share of 0.0002 of the comparator's 4e-6, the smallest of the three units' rates.
    assertThat(read.causeRates().values())
        .singleElement(InstanceOfAssertFactories.DOUBLE)
        .isCloseTo(8e-10, within(1e-20));
    assertThat(read.failures().get(0).diagram().description()).contains("Shared cooling");
  }

  @Test
  void aFormatFromALaterReleaseIsRefusedByItsNumber() {
    assertThatThrownBy(() -> FrozenFormat.readOverview("{\"format\": 99}"))
        .isInstanceOf(RefusedException.class)
        .hasMessageContaining("format 99");
  }

  private static ObjectNode sectionOf(String system) throws IOException {
    return (ObjectNode)
        ReleasedReport.named("format-1-english")
            .export()
            .get("systems")
            .valueStream()
            .filter(section -> section.at("/inputs/system/name").asText().equals(system))
            .findFirst()
            .orElseThrow();
  }

  private static List<Double> numbersIn(JsonNode json) {
    return json.isNumber()
        ? List.of(json.doubleValue())
        : json.valueStream().flatMap(part -> numbersIn(part).stream()).toList();
  }

  private static void assertComplete(String path, Object value)
      throws ReflectiveOperationException {
    if (value instanceof Record) {
      for (RecordComponent field : value.getClass().getRecordComponents()) {
        Object part = field.getAccessor().invoke(value);
        if (!field.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
          assertThat(part).as(path + "." + field.getName()).isNotNull();
        }
        assertComplete(path + "." + field.getName(), part);
      }
    } else if (value instanceof Map<?, ?> map) {
      assertComplete(path, map.values());
    } else if (value instanceof Collection<?> items) {
      for (Object item : items) {
        assertComplete(path + "[]", item);
      }
    }
  }
}

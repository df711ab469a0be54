package io.avirel.assessment.probability;

import io.avirel.platform.persistence.Stored;
import io.avirel.platform.text.Text;
import io.avirel.platform.web.form.FormField;
import io.avirel.systems.failures.FunctionalFailure;
import io.avirel.systems.logic.UnitWithType;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An input that a result is waiting for, and the page on which it is entered. Its kind is null in
 * earlier reports.
 */
public record MissingInput(String what, String link, @Nullable InputKind inputKind) {
  public static MissingInput inType(UnitWithType unit, String field, InputKind kind) {
    String what =
        Text.of("gap_typeField", Text.of(FormField.key("lruType", field)), unit.type().title());
    return new MissingInput(
        what, "/lru-types/" + unit.unit().lruTypeId() + "/edit#" + field.replace('.', '-'), kind);
  }

  static MissingInput rateOf(UnitWithType unit) {
    MissingInput rate = inType(unit, "failureRate", InputKind.RATES);
    return unit.type().failureRate() == null
        ? rate
        : new MissingInput(
            Text.of("gap_zeroRate", unit.type().title()), rate.link(), InputKind.RATES);
  }

  static MissingInput logicOf(Stored<FunctionalFailure> failure) {
    return new MissingInput(
        Text.of("gap_logic", failure.data().name()),
        "/failures/" + failure.id() + "/logic",
        InputKind.LOGIC);
  }

  @SafeVarargs
  public static List<MissingInput> merge(List<MissingInput>... lists) {
    Set<MissingInput> merged = new LinkedHashSet<>();
    for (List<MissingInput> list : lists) {
      merged.addAll(list);
    }
    return List.copyOf(merged);
  }
}

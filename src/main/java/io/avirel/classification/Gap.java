package io.avirel.classification;

import io.avirel.database.Stored;
import io.avirel.systems.FittedUnit;
import io.avirel.systems.FunctionalFailure;
import io.avirel.text.Text;
import io.avirel.web.Field;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** An input that a result is waiting for, and the page on which it is entered. */
public record Gap(String what, String link) {
  static Gap inType(FittedUnit unit, String field) {
    String what =
        Text.of("gap_typeField", Text.of(Field.key("lruType", field)), unit.type().title());
    return new Gap(
        what, "/lru-types/" + unit.unit().lruTypeId() + "/edit#" + field.replace('.', '-'));
  }

  static Gap logicOf(Stored<FunctionalFailure> failure) {
    return new Gap(
        Text.of("gap_logic", failure.data().name()), "/failures/" + failure.id() + "/logic");
  }

  @SafeVarargs
  static List<Gap> merge(List<Gap>... lists) {
    Set<Gap> merged = new LinkedHashSet<>();
    for (List<Gap> list : lists) {
      merged.addAll(list);
    }
    return List.copyOf(merged);
  }
}

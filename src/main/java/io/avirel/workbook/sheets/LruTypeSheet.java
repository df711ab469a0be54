package io.avirel.workbook.sheets;

import static io.avirel.workbook.sheets.ModelColumn.ColumnRole.NAME;
import static io.avirel.workbook.sheets.ModelColumn.number;
import static io.avirel.workbook.sheets.ModelColumn.text;
import static io.avirel.workbook.sheets.ModelColumn.yesNo;

import io.avirel.calc.economy.CostItem;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.fleet.lrutypes.LruTypeService;
import io.avirel.platform.text.Language;
import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.form.Form;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The LRU types that the fleet's systems use. */
@Singleton
public class LruTypeSheet extends ModelSheet {
  public static final String PART_NUMBER = "partNumber";

  private static final String KIND = "lruType";
  private static final String ALTERNATES = "alternatePartNumbers";

  @Inject LruTypeService types;

  LruTypeSheet() {
    super(
        "LRU types",
        Stream.concat(
                Stream.of(
                    text(KIND, PART_NUMBER).as(NAME),
                    text(KIND, "name"),
                    text(KIND, "ataCode"),
                    text(KIND, "manufacturer"),
                    text(KIND, ALTERNATES),
                    number(KIND, "quantityPerAircraft"),
                    number(KIND, "makersMtbf"),
                    number(KIND, "guaranteedMtbur"),
                    number("sheetColumn", "failureRate"),
                    number("sheetColumn", "failureRateLower"),
                    number("sheetColumn", "failureRateUpper"),
                    text(KIND, "rateSource"),
                    number("sheetColumn", "falseRemovalRate"),
                    number(KIND, "falseAlarm"),
                    number(KIND, "missedFailure"),
                    text("sheetColumn", "modes"),
                    yesNo(KIND, "placeholderShares"),
                    text(KIND, "deferredMode"),
                    number(KIND, "replaceHours"),
                    number(KIND, "loanHours"),
                    number(KIND, "checkHours")),
                Stream.of(CostItem.values()).map(item -> number(KIND, "costs." + item.field())))
            .toList());
  }

  @Override
  public boolean sharedByFleets() {
    return true;
  }

  @Override
  void eachRow(FleetModel model, BiConsumer<Object, Form> rows) {
    model
        .types()
        .forEach(
            (id, type) ->
                rows.accept(
                    id,
                    Form.of(type)
                        .with(ALTERNATES, ListCell.of(type.alternatePartNumbers().stream()))
                        .with(
                            "modes",
                            ListCell.ofPairs(
                                type.modes(), LruType.Mode::name, LruType.Mode::share))));
  }

  @Override
  public void store(@Nullable String id, Form row, FleetModel model) {
    ListCell.spreadPairs(row, "modes", "name", "share");
    if (id != null) {
      dropOldEvidence(
          row, Language.ENGLISH.during(() -> Form.of(types.get(Long.parseLong(id)).data())));
    }
    save(types, id, binder.bind(row.with(ALTERNATES, ListCell.in(row, ALTERNATES)), LruType.class));
  }

  @Override
  public Optional<String> remark(@Nullable String id, Form row, FleetModel model) {
    return id == null || model.types().containsKey(Long.valueOf(id))
        ? Optional.empty()
        : Optional.of(Text.of("workbook_typeOfOthers", row.value(PART_NUMBER)));
  }

  /** A new rate must not stand under the source and the bounds of the old one. */
  private static void dropOldEvidence(Form row, Form stored) {
    Predicate<String> unchanged = field -> row.value(field).equals(stored.value(field));
    if (unchanged.test("failureRate") || stored.value("failureRate").isEmpty()) {
      return;
    }
    if (!row.value("failureRate").isEmpty()
        && !row.value("rateSource").isEmpty()
        && unchanged.test("rateSource")) {
      throw RefusedException.invalid("rateSource", Text.of("grid_oldSource"));
    }
    Stream.of("failureRateLower", "failureRateUpper")
        .filter(unchanged)
        .forEach(bound -> row.with(bound, ""));
  }
}

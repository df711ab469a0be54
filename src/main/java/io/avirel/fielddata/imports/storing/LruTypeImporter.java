package io.avirel.fielddata.imports.storing;

import io.avirel.fielddata.imports.files.TableFile;
import io.avirel.fielddata.imports.reading.ImportPreview;
import io.avirel.fleet.lrutypes.AlternatePartNumbers;
import io.avirel.fleet.lrutypes.LruCostsBuilder;
import io.avirel.fleet.lrutypes.LruType;
import io.avirel.fleet.lrutypes.LruTypeBuilder;
import io.avirel.fleet.lrutypes.LruTypeService;
import io.avirel.platform.jobs.Progress;
import io.avirel.platform.persistence.EditTransaction;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.text.Text;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Adds LRU types through their service. A type that exists is left alone: its rate may be relied
 * on.
 */
@Singleton
class LruTypeImporter {
  private static final int MAX_TYPES = 25_000;

  @Inject LruTypeService types;
  @Inject EntityManager entities;
  @Inject Sql sql;
  @Inject AlternatePartNumbers alternates;

  ImportDestination destination() {
    Set<String> known =
        new HashSet<>(
            sql.list(
                "select part_number from lru_type",
                row -> row.getString("part_number").toUpperCase(Locale.ROOT)));
    known.addAll(alternates.typeIds().keySet());
    List<Map<String, @Nullable Object>> fresh = new ArrayList<>();
    return new ImportDestination() {
      private long unchanged;

      @Override
      public void add(Map<String, @Nullable Object> values) {
        if (known.contains(String.valueOf(values.get("part_number")).toUpperCase(Locale.ROOT))) {
          unchanged++;
        } else if (fresh.size() < MAX_TYPES) {
          fresh.add(values);
        } else {
          throw TableFile.unreadable("file_tooLong", MAX_TYPES);
        }
      }

      @Override
      public ImportPreview.ChangeCounts compare() {
        return new ImportPreview.ChangeCounts(fresh.size(), 0, unchanged);
      }

      @Override
      public void store(long importId, String fileName, Progress progress) {
        create(importId, fresh.stream().map(values -> toType(values, fileName)).toList(), progress);
      }
    };
  }

  @EditTransaction
  void create(long importId, List<LruType> fresh, Progress progress) {
    for (int index = 0; index < fresh.size(); index++) {
      sql.update(
          "insert into import_change values (?, ?)", importId, types.create(fresh.get(index)).id());
      // Otherwise Hibernate would check all the earlier types for changes at every flush.
      entities.clear();
      progress.reached((double) index / fresh.size());
    }
  }

  /** Types that have been edited since are kept. */
  @EditTransaction
  void undo(long importId) {
    for (long id :
        sql.list(
            "select t.id from import_change c join lru_type t on t.id = c.record_id where c.import_id = ? and t.version = 1",
            row -> row.getLong("id"),
            importId)) {
      types.delete(id);
      entities.clear();
    }
  }

  private static LruType toType(Map<String, @Nullable Object> values, String fileName) {
    Function<String, @Nullable String> text =
        column -> "".equals(values.get(column)) ? null : (String) values.get(column);
    LruTypeBuilder type =
        LruTypeBuilder.builder()
            .partNumber(text.apply("part_number"))
            .name(text.apply("name"))
            .ataCode(text.apply("ata"))
            .manufacturer(text.apply("manufacturer"))
            .quantityPerAircraft((Integer) values.get("quantity_per_aircraft"))
            .costs(LruCostsBuilder.builder().price((Double) values.get("price")).build());
    if (values.get("mtbf_hours") instanceof Double mtbf) {
      type.makersMtbf(mtbf)
          .failureRate(1 / mtbf)
          .rateSource(Text.of("import_rateSource", fileName));
    }
    return type.build();
  }
}

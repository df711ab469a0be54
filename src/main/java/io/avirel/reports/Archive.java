package io.avirel.reports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import io.avirel.classification.Approval;
import io.avirel.classification.Approvals;
import io.avirel.classification.SystemSummary;
import io.avirel.database.Refusal;
import io.avirel.database.Secrets;
import io.avirel.database.Sql;
import io.avirel.database.StoredJson;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Keeps what was frozen, exactly as it was written. */
@Singleton
class Archive implements Approvals {
  private static final String LAST_APPROVED =
      """
      select distinct on (system_id) system_id, report_id, decided ->> 'at', %s
      from report_system join report r on r.id = report_id
      where status = 'APPROVED' and system_id = any(?) order by system_id, submitted ->> 'at' desc, r.id desc
      """;

  /** The stored texts, with the systems in the order of their ids. */
  record Texts(String overview, List<String> systems) {
    String digest() {
      return Secrets.digest(overview + systems.stream().map(Secrets::digest).collect(joining()));
    }
  }

  @Inject Sql sql;

  void freeze(long id, Contents contents, Signature submitted) {
    List<String> systems = new ArrayList<>();
    for (SystemSection section :
        contents.systems().stream()
            .sorted(Comparator.comparingLong(one -> one.inputs().id()))
            .toList()) {
      String content = StoredJson.write(section);
      systems.add(content);
      sql.update(
          "insert into report_system values (?, ?, ?::jsonb, ?)",
          id,
          section.inputs().id(),
          StoredJson.write(section.summary()),
          content);
    }
    Texts texts = new Texts(StoredJson.write(contents.overview()), systems);
    sql.update(
        "update report set status = 'SUBMITTED', submitted = ?::jsonb, overview = ?, digest = ? where id = ?",
        StoredJson.write(submitted),
        texts.overview(),
        texts.digest(),
        id);
  }

  Texts texts(long id) {
    return new Texts(
        overviewText(id),
        sql.list(
            "select content from report_system where report_id = ? order by system_id",
            row -> row.getString(1),
            id));
  }

  Overview overview(long id) {
    return StoredJson.read(overviewText(id), Overview.class);
  }

  /** With the systems in the overview's order. */
  Contents contents(long id) {
    Texts texts = texts(id);
    Overview overview = StoredJson.read(texts.overview(), Overview.class);
    Map<Long, SystemSection> sections =
        texts.systems().stream()
            .map(text -> StoredJson.read(text, SystemSection.class))
            .collect(toMap(section -> section.inputs().id(), section -> section));
    return new Contents(
        overview,
        overview.systems().stream()
            .map(system -> sections.get(system.id()))
            .filter(Objects::nonNull)
            .toList());
  }

  Optional<SystemSection> section(long id, long systemId) {
    return sql.first(
        "select content from report_system where report_id = ? and system_id = ?",
        row -> StoredJson.read(row.getString(1), SystemSection.class),
        id,
        systemId);
  }

  /** Each of the systems as it stands in the latest approved report that has it. */
  List<SystemSection> lastApproved(Collection<Long> systemIds) {
    return sql.list(
        LAST_APPROVED.formatted("content"),
        row -> StoredJson.read(row.getString(4), SystemSection.class),
        (Object) systemIds.toArray(Long[]::new));
  }

  @Override
  public Map<Long, Approval> of(List<SystemSummary> today) {
    Map<Long, SystemSummary> byId =
        today.stream().collect(toMap(SystemSummary::id, system -> system));
    return sql
        .list(
            LAST_APPROVED.formatted("summary"),
            row -> {
              SystemSummary approved = StoredJson.read(row.getString(4), SystemSummary.class);
              return new Approval(
                  row.getLong(2),
                  Instant.parse(row.getString(3)),
                  approved,
                  requireNonNull(byId.get(approved.id())).shiftFrom(approved));
            },
            (Object) byId.keySet().toArray(Long[]::new))
        .stream()
        .collect(toMap(approval -> approval.summary().id(), approval -> approval));
  }

  private String overviewText(long id) {
    return sql.first("select overview from report where id = ?", row -> row.getString(1), id)
        .orElseThrow(Refusal::notFound);
  }
}

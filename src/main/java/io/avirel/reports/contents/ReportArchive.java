package io.avirel.reports.contents;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import io.avirel.assessment.summaries.ApprovedSummaries;
import io.avirel.assessment.summaries.ApprovedSummary;
import io.avirel.assessment.summaries.SystemSummary;
import io.avirel.platform.persistence.Secrets;
import io.avirel.platform.persistence.Sql;
import io.avirel.platform.persistence.StoredJson;
import io.avirel.platform.validation.RefusedException;
import io.avirel.reports.Signature;
import io.avirel.reports.frozen.ReportContents;
import io.avirel.reports.frozen.ReportOverview;
import io.avirel.reports.frozen.SystemSection;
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
public class ReportArchive implements ApprovedSummaries {
  private static final String LAST_APPROVED =
      """
      select distinct on (system_id) system_id, report_id, decided ->> 'at', %s
      from report_system join report r on r.id = report_id
      where status = 'APPROVED' and system_id = any(?) order by system_id, submitted ->> 'at' desc, r.id desc
      """;

  /** The stored texts, with the systems in the order of their ids. */
  public record Texts(String overview, List<String> systems) {
    public String digest() {
      return Secrets.digest(overview + systems.stream().map(Secrets::digest).collect(joining()));
    }
  }

  @Inject Sql sql;

  public void freeze(long id, ReportContents contents, Signature submitted) {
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

  public Texts texts(long id) {
    return new Texts(
        overviewText(id),
        sql.list(
            "select content from report_system where report_id = ? order by system_id",
            row -> row.getString(1),
            id));
  }

  ReportOverview overview(long id) {
    return StoredJson.read(overviewText(id), ReportOverview.class);
  }

  /** With the systems in the overview's order. */
  public ReportContents contents(long id) {
    Texts texts = texts(id);
    ReportOverview overview = StoredJson.read(texts.overview(), ReportOverview.class);
    Map<Long, SystemSection> sections =
        texts.systems().stream()
            .map(text -> StoredJson.read(text, SystemSection.class))
            .collect(toMap(section -> section.inputs().id(), section -> section));
    return new ReportContents(
        overview,
        overview.systems().stream()
            .map(system -> sections.get(system.id()))
            .filter(Objects::nonNull)
            .toList());
  }

  public Optional<SystemSection> section(long id, long systemId) {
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
  public Map<Long, ApprovedSummary> of(List<SystemSummary> today) {
    Map<Long, SystemSummary> byId =
        today.stream().collect(toMap(SystemSummary::id, system -> system));
    return sql
        .list(
            LAST_APPROVED.formatted("summary"),
            row -> {
              SystemSummary approved = StoredJson.read(row.getString(4), SystemSummary.class);
              return new ApprovedSummary(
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
        .orElseThrow(RefusedException::notFound);
  }
}

package io.avirel.reports;

import io.avirel.platform.persistence.VersionedRow;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Table;
import org.hibernate.annotations.DynamicUpdate;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/** The frozen overview is left unmapped, so that lists never load it. */
@Entity
@DynamicUpdate
@Table(name = "report")
class ReportRow extends VersionedRow<ReportDefinition> {
  @Embedded private ReportDefinition data;

  @Enumerated(EnumType.STRING)
  private Report.ReportStatus status = Report.ReportStatus.DRAFT;

  private int number = 1;
  private @Nullable Long previousId;
  private String author = "";

  @JdbcTypeCode(SqlTypes.JSON)
  private @Nullable Signature submitted;

  @JdbcTypeCode(SqlTypes.JSON)
  private @Nullable Signature decided;

  private @Nullable String digest;

  @Override
  public ReportDefinition data() {
    return data;
  }

  @Override
  protected void hold(ReportDefinition data) {
    this.data = data;
  }

  Report report() {
    return new Report(
        id(),
        stored().version(),
        data,
        status,
        number,
        previousId,
        author,
        submitted,
        decided,
        digest);
  }

  void creditTo(String username) {
    author = username;
  }

  void follow(Report returned) {
    previousId = returned.id();
    number = returned.number() + 1;
  }

  void decide(Report.ReportStatus outcome, Signature signature) {
    status = outcome;
    decided = signature;
  }
}

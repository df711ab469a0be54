package io.avirel.reports;

import io.avirel.database.Refusal;
import io.avirel.text.Text;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;

/** Holds a report against another one, or against a fresh computation from its own inputs. */
@Singleton
class ComparisonService {
  @Inject Reports reports;
  @Inject Compiler compiler;
  @Inject Archive archive;

  List<SystemChange> compare(long earlier, long later) {
    return Changes.between(
        compiler.contents(reports.report(earlier)).systems(),
        compiler.contents(reports.report(later)).systems());
  }

  Verification verify(long id) {
    Report report = reports.report(id);
    if (!report.frozen()) {
      throw Refusal.conflict(Text.of("report_notSubmitted"));
    }
    Contents contents = archive.contents(id);
    boolean intact = archive.texts(id).digest().equals(report.digest());
    return contents
        .overview()
        .language()
        .during(() -> Verification.of(contents, intact, compiler.software()));
  }
}

package io.avirel.reports.comparison;

import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.reports.Report;
import io.avirel.reports.ReportService;
import io.avirel.reports.contents.ChangeFinder;
import io.avirel.reports.contents.ReportArchive;
import io.avirel.reports.contents.ReportAssembler;
import io.avirel.reports.frozen.FrozenFormat;
import io.avirel.reports.frozen.ReportOverview;
import io.avirel.reports.frozen.SystemChange;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;

/** Holds a report against another one, or against a fresh computation from its own inputs. */
@Singleton
class ComparisonService {
  @Inject ReportService reports;
  @Inject ReportAssembler assembler;
  @Inject ReportArchive archive;

  List<SystemChange> compare(long earlier, long later) {
    return ChangeFinder.between(
        assembler.contents(reports.report(earlier)).systems(),
        assembler.contents(reports.report(later)).systems());
  }

  Verification verify(long id) {
    Report report = reports.report(id);
    if (!report.frozen()) {
      throw RefusedException.conflict(Text.of("report_notSubmitted"));
    }
    ReportArchive.FrozenTexts texts = archive.texts(id);
    boolean intact = texts.digest().equals(report.digest());
    ReportOverview overview = FrozenFormat.readOverview(texts.overview());
    overview.useItsCurrency();
    return overview.language().during(() -> Verification.of(texts, intact, assembler.software()));
  }
}

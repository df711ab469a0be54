package io.avirel.reports.frozen;

import java.util.List;

/** All that a report says. */
public record ReportContents(ReportOverview overview, List<SystemSection> systems) {}

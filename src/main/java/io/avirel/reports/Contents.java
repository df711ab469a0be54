package io.avirel.reports;

import java.util.List;

/** All that a report says. */
public record Contents(Overview overview, List<SystemSection> systems) {}

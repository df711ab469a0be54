package io.avirel.assessment.probability;

/** The kinds of input that a result can wait for. Each is entered in a place of its own. */
public enum InputKind {
  UNITS,
  EFFECTS,
  LOGIC,
  RATES,
  TIMES_AND_COSTS,
  PRICES,
  DELAY_COST,
  /** A figure of one system, such as a condition's probability or its mission time. */
  SYSTEM_FIGURES,
  EQUIPMENT
}

package io.avirel.assessment.setup;

import io.avirel.platform.text.Text;
import java.util.List;

/**
 * One thing to enter.
 *
 * @param link the page on which it is entered
 * @param waiting how many results wait for it
 * @param unlocks how many of those appear once this step and the ones before it are done
 * @param systems those whose results wait for it
 */
public record SetupStep(
    String key, String text, String link, int waiting, int unlocks, List<WaitingSystem> systems) {
  public record WaitingSystem(long id, String name) {}

  /** A step that no result waits for. */
  static SetupStep advised(String key, String link, Object... details) {
    return new SetupStep(key, Text.of("setup_" + key, details), link, 0, 0, List.of());
  }
}

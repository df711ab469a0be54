package io.avirel.systems;

import io.avirel.audit.RecordPages;
import io.avirel.database.Stored;
import io.avirel.web.Form;
import jakarta.inject.Inject;

/** What the pages of units, conditions and failures share: they lead back to their system. */
abstract class PartPages<T extends Record & SystemPart> extends RecordPages<T> {
  @Inject protected Systems systems;

  public static String modelAddress(long systemId) {
    return "/systems/" + systemId + "/model";
  }

  protected Stored<AvionicsSystem> systemOf(Form form) {
    return systems.get(form.id("systemId"));
  }

  @Override
  protected String home(Stored<T> part) {
    return parent(part);
  }

  @Override
  protected String parent(Stored<T> part) {
    return modelAddress(part.data().systemId());
  }
}

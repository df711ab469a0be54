package io.avirel.systems;

import io.avirel.platform.crud.CrudPages;
import io.avirel.platform.persistence.Stored;
import io.avirel.platform.web.form.Form;
import jakarta.inject.Inject;

/** What the pages of units, conditions and failures share: they lead back to their system. */
public abstract class SystemPartPages<T extends Record & SystemPart> extends CrudPages<T> {
  @Inject protected SystemService systems;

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

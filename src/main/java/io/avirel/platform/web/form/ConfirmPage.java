package io.avirel.platform.web.form;

import io.avirel.platform.text.Text;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

/** Asks before something is done that cannot be undone. The answer is a POST to the same path. */
public final class ConfirmPage {
  @CheckedTemplate(basePath = "web")
  static class Templates {
    static native TemplateInstance confirm(
        String question, String consequence, String action, String back, Form form);
  }

  private ConfirmPage() {}

  public static TemplateInstance delete(String name, String back, Form form) {
    return of(
        Text.of("delete_question", name),
        Text.of("delete_consequence"),
        Text.of("delete"),
        back,
        form);
  }

  public static TemplateInstance of(
      String question, String consequence, String action, String back, Form form) {
    return Templates.confirm(question, consequence, action, back, form);
  }
}

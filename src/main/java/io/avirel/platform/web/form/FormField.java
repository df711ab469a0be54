package io.avirel.platform.web.form;

import io.avirel.platform.text.Money;
import io.avirel.platform.text.Numbers;
import io.avirel.platform.text.Text;
import java.util.List;
import java.util.Optional;

/**
 * One field of a form. Its texts are {@code <kind>_<name>} and that key with {@code _help} and
 * {@code _unit}; the indexes in a name such as {@code modes[0].share} do not count. A group of
 * fields borrows the texts of the group that its {@code _like} key names.
 */
public record FormField(String kind, String name, List<String> values, String error) {
  public static String key(String kind, String name) {
    String path = name.replaceAll("\\[\\d+]", "");
    int dot = path.indexOf('.');
    Optional<String> shared =
        dot < 0 ? Optional.empty() : Text.find(kind + "_" + path.substring(0, dot) + "_like");
    return shared
        .map(other -> other + path.substring(dot))
        .orElse(kind + "_" + path)
        .replace('.', '_');
  }

  public String id() {
    return name.replaceAll("[^A-Za-z0-9]+", "-");
  }

  public String value() {
    return values.isEmpty() ? "" : values.get(0);
  }

  public boolean holds(String value) {
    return values.contains(value) || values.contains(Numbers.local(value));
  }

  public String label() {
    return Text.of(key(kind, name));
  }

  /** The label, or nothing for an error that belongs to no field. */
  public String caption() {
    return Text.find(key(kind, name)).orElse("");
  }

  public String help() {
    return Text.find(key(kind, name) + "_help").orElse("");
  }

  public String unit() {
    return Money.inUnit(Text.find(key(kind, name) + "_unit").orElse(""));
  }
}

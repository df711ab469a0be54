package io.avirel.library;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import io.avirel.platform.text.Text;
import io.avirel.platform.validation.RefusedException;
import io.avirel.platform.web.form.Form;
import io.avirel.platform.web.form.Option;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The form on which systems are ticked and their roles filled. Its fields are {@code add}, {@code
 * variant.<family>}, and for each role {@code part.<family>.<role>} and {@code
 * typed.<family>.<role>}.
 */
public final class LibraryForm {
  private static final String NOT_FITTED = "none";
  private static final Pattern REFUSED_FIELD =
      Pattern.compile("systems\\[(\\d+)](?:\\.lruTypes\\.(.+))?.*");

  /** One role's controls. */
  public record RoleRow(String name, String field, List<Option> options) {}

  /**
   * One system's controls. {@code present} is whether the fleet has a system of one of its names.
   */
  public record FamilyRow(
      LibraryItem first,
      String name,
      String summary,
      List<Option> variants,
      List<RoleRow> roles,
      boolean present) {}

  private final Form form;

  LibraryForm(Form form) {
    this.form = form;
  }

  /** One row for each system. A form that has not been sent yet gets the sure suggestions. */
  List<FamilyRow> rows(
      List<LibraryItem> items,
      PartSuggestions suggestions,
      Set<String> namesInFleet,
      boolean tickSuggested) {
    boolean fresh = form.names().isEmpty();
    List<FamilyRow> rows = new ArrayList<>();
    List<String> ticked = new ArrayList<>();
    for (List<LibraryItem> variants :
        items.stream()
            .collect(groupingBy(LibraryItem::family, LinkedHashMap::new, Collectors.toList()))
            .values()) {
      LibraryItem first = variants.get(0);
      List<PartSuggestions.Suggested> suggested =
          first.entry().roles().stream().map(suggestions::of).toList();
      boolean present =
          variants.stream().anyMatch(variant -> namesInFleet.contains(variant.name()));
      if (fresh && preset(variants, suggested) && !present) {
        ticked.add(first.family());
      }
      Optional<GenericSystem> generic =
          GenericSystems.variant(first.key()).map(GenericVariant::generic);
      rows.add(
          new FamilyRow(
              first,
              generic.map(system -> system.name().current()).orElse(first.name()),
              generic
                  .map(system -> system.description().current())
                  .orElse(Text.of("library_saved")),
              variants.stream()
                  .map(
                      variant ->
                          Option.of(variant.key(), requireNonNullElse(variant.variant(), "")))
                  .toList(),
              IntStream.range(0, suggested.size())
                  .mapToObj(index -> roleRow(first, first.roles().get(index), suggested.get(index)))
                  .toList(),
              present));
    }
    if (fresh && tickSuggested) {
      form.with("add", ticked);
    }
    return rows;
  }

  /**
   * Returns whether the main role has a sure part. The variant follows how many of it an aircraft
   * carries.
   */
  private boolean preset(List<LibraryItem> variants, List<PartSuggestions.Suggested> suggested) {
    LibraryItem first = variants.get(0);
    for (int index = 0; index < suggested.size(); index++) {
      PartSuggestions.Candidate sure = suggested.get(index).sure();
      if (sure != null) {
        form.with("part." + first.family() + "." + first.roles().get(index).key(), sure.id());
      }
    }
    PartSuggestions.Candidate main = suggested.isEmpty() ? null : suggested.get(0).sure();
    variants.stream()
        .filter(variant -> main != null && variant.roles().get(0).units() == main.perAircraft())
        .findFirst()
        .ifPresent(variant -> form.with("variant." + first.family(), variant.key()));
    return main != null;
  }

  private static RoleRow roleRow(
      LibraryItem item, LibraryItem.RoleToFill role, PartSuggestions.Suggested suggested) {
    List<Option> options =
        new ArrayList<>(
            suggested.candidates().stream().map(PartSuggestions.Candidate::option).toList());
    if (role.optional()) {
      options.add(Option.of(NOT_FITTED, Text.of("library_notFitted")));
    }
    return new RoleRow(role.name(), item.family() + "." + role.key(), options);
  }

  /** The ticked systems, or a refusal with every open choice at once. */
  LibraryService.ChosenSystems read(
      Function<String, Optional<LibraryItem>> items,
      Function<String, Optional<Long>> typeNumbered) {
    if (form.values("add").isEmpty()) {
      throw RefusedException.invalid(RefusedException.WHOLE_RECORD, Text.of("library_noneTicked"));
    }
    Map<String, String> errors = new HashMap<>();
    List<LibraryService.ChosenSystem> chosen = new ArrayList<>();
    for (String family : form.values("add")) {
      items
          .apply(form.value("variant." + family))
          .ifPresentOrElse(
              item -> chosen.add(choice(item, typeNumbered, errors)),
              () -> errors.put("variant." + family, Text.of("library_needsVariant")));
    }
    if (!errors.isEmpty()) {
      throw RefusedException.invalid(errors);
    }
    return new LibraryService.ChosenSystems(chosen);
  }

  private LibraryService.ChosenSystem choice(
      LibraryItem item, Function<String, Optional<Long>> typeNumbered, Map<String, String> errors) {
    Map<String, Long> types = new HashMap<>();
    List<String> notFitted = new ArrayList<>();
    for (LibraryItem.RoleToFill role : item.roles()) {
      String part = "part." + item.family() + "." + role.key();
      String typed = form.value("typed." + item.family() + "." + role.key());
      if (!typed.isEmpty()) {
        typeNumbered
            .apply(typed)
            .ifPresentOrElse(
                id -> types.put(role.key(), id),
                () -> errors.put(part, Text.of("cell_unknownType", typed)));
      } else if (form.value(part).equals(NOT_FITTED)) {
        notFitted.add(role.key());
      } else if (form.id(part) > 0) {
        types.put(role.key(), form.id(part));
      } else {
        errors.put(part, Text.of(role.optional() ? "library_typeOrNone" : "library_needsType"));
      }
    }
    String name = form.value("name." + item.family());
    return new LibraryService.ChosenSystem(
        item.key(), name.isEmpty() ? null : name, types, notFitted);
  }

  /** The form's field for one that {@link LibraryService#add} refuses. */
  String fieldFor(String refused) {
    Matcher field = REFUSED_FIELD.matcher(refused);
    if (!field.matches()) {
      return RefusedException.WHOLE_RECORD;
    }
    String family = form.values("add").get(Integer.parseInt(field.group(1)));
    return field.group(2) == null ? "name." + family : "part." + family + "." + field.group(2);
  }
}

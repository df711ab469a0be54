package io.avirel.released;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReleasedCalcTest {
  @Test
  void everyPublicTypeAndMemberOfTheMathematicsIsStillThere() throws IOException {
    List<String> today = new ArrayList<>();
    for (JavaClass found : new ClassFileImporter().importPath("target/classes/io/avirel/calc")) {
      Class<?> type = found.reflect();
      if (isPublic(type)) {
        today.add(type.getName());
        Stream.of(type.getDeclaredConstructors(), type.getDeclaredMethods())
            .<Executable>flatMap(Stream::of)
            .filter(ReleasedCalcTest::isPublic)
            .forEach(
                member -> today.add(type.getName() + ": " + signature(member.toGenericString())));
        Stream.of(type.getDeclaredFields())
            .filter(ReleasedCalcTest::isPublic)
            .forEach(
                field -> today.add(type.getName() + ": " + signature(field.toGenericString())));
      }
    }
    new GoldenFile("calc.txt").assertKeptBy(today);
  }

  private static boolean isPublic(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
  }

  private static boolean isPublic(Member member) {
    return Modifier.isPublic(member.getModifiers()) && !member.isSynthetic();
  }

  /** Without packages, and without the modifiers that a caller cannot notice. */
  private static String signature(String declaration) {
    return declaration.replaceAll("\\b(public |final |([a-z]+\\.)+(?=[A-Z]))", "");
  }
}

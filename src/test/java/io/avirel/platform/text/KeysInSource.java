package io.avirel.platform.text;

import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * What Java sources say of the bundles. They are parsed, so layout and comments play no part.
 *
 * @param passed the keys written in calls that take a key
 * @param literals every string, for the keys that travel through a map, a field or a helper
 */
record KeysInSource(Set<String> passed, Set<String> literals) {
  /** Arguments {@code first} to {@code last} of such a call are keys, after {@code prefix}. */
  private record KeyTaker(String callees, int first, int last, String prefix) {}

  private static final List<KeyTaker> TAKERS =
      List.of(
          new KeyTaker("Text.of|Sentence.of|unreadable|refuse", 0, 0, ""),
          new KeyTaker("Sheet.of|ResultTable", 0, 1, ""),
          new KeyTaker("UnreadableCellException", 0, 0, ""),
          new KeyTaker("HistorySnapshot.of", 1, 1, ""),
          new KeyTaker("redirect", 1, 1, "flash_"));

  static KeysInSource of(List<String> sources) throws IOException {
    List<JavaFileObject> files = new ArrayList<>();
    for (String source : sources) {
      files.add(
          new SimpleJavaFileObject(
              URI.create("string:///Source" + files.size()), JavaFileObject.Kind.SOURCE) {
            @Override
            public String getCharContent(boolean ignoreEncodingErrors) {
              return source;
            }
          });
    }
    JavacTask parser =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler().getTask(null, null, null, null, null, files);
    KeysInSource found = new KeysInSource(new TreeSet<>(), new TreeSet<>());
    new TreeScanner<Void, Void>() {
      @Override
      public Void visitLiteral(LiteralTree literal, Void unused) {
        stringsIn(literal).forEach(found.literals::add);
        return null;
      }

      @Override
      public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
        found.noteCall(call.getMethodSelect(), call.getArguments());
        return super.visitMethodInvocation(call, null);
      }

      @Override
      public Void visitNewClass(NewClassTree call, Void unused) {
        found.noteCall(call.getIdentifier(), call.getArguments());
        return super.visitNewClass(call, null);
      }
    }.scan(parser.parse(), null);
    return found;
  }

  private void noteCall(Tree callee, List<? extends ExpressionTree> arguments) {
    String name = "." + callee;
    for (KeyTaker taker : TAKERS) {
      if (Stream.of(taker.callees().split("\\|", -1)).anyMatch(one -> name.endsWith("." + one))) {
        arguments.stream()
            .limit(taker.last() + 1L)
            .skip(taker.first())
            .flatMap(KeysInSource::stringsIn)
            .filter(key -> !key.isEmpty())
            .forEach(key -> passed.add(taker.prefix() + key));
      }
    }
  }

  /** The whole strings that an argument can be or list; a concatenation gives none. */
  private static Stream<String> stringsIn(Tree tree) {
    Stream<? extends Tree> parts = Stream.empty();
    if (tree instanceof LiteralTree literal && literal.getValue() instanceof String text) {
      return Stream.of(text);
    } else if (tree instanceof ConditionalExpressionTree choice) {
      parts = Stream.of(choice.getTrueExpression(), choice.getFalseExpression());
    } else if (tree instanceof ParenthesizedTree brackets) {
      parts = Stream.of(brackets.getExpression());
    } else if (tree instanceof SwitchExpressionTree choice) {
      parts = choice.getCases().stream().map(branch -> branch.getBody());
    } else if (tree instanceof MethodInvocationTree call
        && call.getMethodSelect().toString().equals("List.of")) {
      parts = call.getArguments().stream();
    }
    return parts.flatMap(KeysInSource::stringsIn);
  }
}

package org.versta.tokenizer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.versta.models.ModelLine;

/** A rule: it applies to a chunk that matches the concatenation of its parts. */
record TokenRule(String name, List<Part> parts, ModelLine line) {

  /** An expression with its command: {@code _put} names a kind, and {@code _rec} has none. */
  record Part(Expression expression, @Nullable String kind) {}

  /** The concatenation of the parts from this one on. */
  Expression from(int first) {
    List<Expression> items = new ArrayList<>();
    for (Part part : parts.subList(first, parts.size())) {
      items.add(part.expression());
    }
    return new Expression.Sequence(items);
  }
}

package org.versta.tokenizer;

import java.util.List;

/** A regular expression over UTF-16 code units. */
sealed interface Expression {
  Expression NOTHING = new Sequence(List.of());

  /** The number of character positions in it, which bounds the work of compiling it. */
  int size();

  /** One character of a set. */
  record Single(CharacterSet characters) implements Expression {
    @Override
    public int size() {
      return 1;
    }
  }

  record Sequence(List<Expression> items, int size) implements Expression {
    Sequence(List<Expression> items) {
      this(List.copyOf(items), sizeOf(items));
    }
  }

  record Choice(List<Expression> options, int size) implements Expression {
    Choice(List<Expression> options) {
      this(List.copyOf(options), sizeOf(options));
    }
  }

  /** The body once or more. */
  record Repetition(Expression body) implements Expression {
    @Override
    public int size() {
      return body.size();
    }
  }

  static Expression optional(Expression body) {
    return new Choice(List.of(body, NOTHING));
  }

  private static int sizeOf(List<Expression> expressions) {
    int size = 0;
    for (Expression expression : expressions) {
      size += Math.max(1, expression.size());
    }
    return size;
  }
}

package org.versta.morphology.rules;

import java.util.List;

/** A compiled operator of a scheme. */
sealed interface Statement {
  Lexeme place();

  record Assignment(Lexeme place, int slot, Expression value) implements Statement {}

  record Emission(Lexeme place, Expression value, String list) implements Statement {}

  /** Passes over the next statement unless the condition has the wanted value. */
  record Guard(Lexeme place, Expression condition, boolean wanted) implements Statement {}

  /** The place is that of the label's name. */
  record Jump(Lexeme place, int target) implements Statement {}

  record Invocation(Lexeme place, Definition.Scheme scheme, List<Expression> arguments)
      implements Statement {}

  record Stop(Lexeme place) implements Statement {}
}

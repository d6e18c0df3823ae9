package org.versta.grammar;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A value of a grammatical category, with its name in Universal Dependencies. */
public sealed interface Category permits Case, Gender, GrammaticalNumber {

  /** The feature's name, such as {@code Case}. */
  String feature();

  /** The feature's value, such as {@code Gen}. */
  String value();

  /** The value as the command line and the model files spell it, such as {@code gen}. */
  default String code() {
    return value().toLowerCase(Locale.ROOT);
  }

  /** The member with this value in any letter case, or null. */
  static <C extends Category> @Nullable C find(C[] members, @Nullable String value) {
    for (C member : members) {
      if (member.value().equalsIgnoreCase(value)) {
        return member;
      }
    }
    return null;
  }

  /** The member with this value in any letter case; else an {@link IllegalArgumentException}. */
  static <C extends Category> C require(C[] members, String value) {
    C found = find(members, value);
    if (found == null) {
      String known = Arrays.stream(members).map(Category::code).collect(Collectors.joining(", "));
      String name = members[0].feature().toLowerCase(Locale.ROOT);
      throw new IllegalArgumentException("unknown " + name + " '" + value + "': use " + known);
    }
    return found;
  }
}

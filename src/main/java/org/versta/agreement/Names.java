package org.versta.agreement;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The spelling of enum members in model files: lower case, with hyphens. */
final class Names {
  private Names() {}

  static String of(Enum<?> member) {
    return member.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The member of this name; else an {@link IllegalArgumentException} that lists them all. */
  static <E extends Enum<E>> E find(E[] members, String name, String what) {
    for (E member : members) {
      if (of(member).equals(name)) {
        return member;
      }
    }
    String known = Arrays.stream(members).map(Names::of).collect(Collectors.joining(", "));
    throw new IllegalArgumentException("unknown " + what + " '" + name + "': use " + known);
  }
}

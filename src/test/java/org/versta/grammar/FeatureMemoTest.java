package org.versta.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FeatureMemoTest {
  @Test
  void asksOnceAboutEachBundle() {
    List<String> asked = new ArrayList<>();
    FeatureMemo<String> memo =
        new FeatureMemo<>(
            features -> {
              asked.add(features.toString());
              return "of " + features;
            });
    for (String text :
        List.of("Case=Gen", "", "Number=Plur|Case=Gen", "Case=Gen|Number=Plur", "")) {
      assertThat(memo.get(Features.parse(text))).isEqualTo("of " + Features.parse(text));
    }
    assertThat(asked).containsExactly("Case=Gen", "", "Case=Gen|Number=Plur");
  }
}

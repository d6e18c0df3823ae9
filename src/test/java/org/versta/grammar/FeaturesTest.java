package org.versta.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class FeaturesTest {
  @Test
  void readsAnyOrderAndWritesThatOfConllu() {
    Features features = Features.parse("NumType=Card|Number=Plur|Case=Gen");
    assertThat(features).hasToString("Case=Gen|Number=Plur|NumType=Card");
    assertThat(features.grammaticalCase()).isEqualTo(Case.GENITIVE);
    assertThat(features.without("Case").with("Person", "2").person()).isEqualTo(2);
    assertThat(Features.parse("_")).isEqualTo(Features.NONE);
  }

  @Test
  void refusesWhatIsNoFeature() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Features.parse("Case=Gen|plural"))
        .withMessageContaining("'plural'");
  }

  @Property(seed = "1")
  void survivesItsOwnSpelling(
      @ForAll @Size(max = 5)
          Map<
                  @CharRange(from = 'a', to = 'f') @StringLength(min = 1, max = 3) String,
                  @CharRange(from = 'A', to = 'F') @StringLength(min = 1, max = 3) String>
              values) {
    assertThat(Features.parse(Features.of(values).toString()).asMap()).isEqualTo(values);
  }

  @Test
  void findsANameInAnyLetterCase() {
    Features features = Features.parse("Case=Gen|Number=Plur");
    assertThat(features.get("case")).isEqualTo("Gen");
    assertThat(features.includes(Features.parse("NUMBER=Plur"))).isTrue();
    assertThat(features.includes(Features.parse("Number=plur"))).isFalse();
  }
}

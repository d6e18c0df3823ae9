package org.versta.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.versta.cli.CommandRunner.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.versta.cli.CommandRunner.Result;

class MorphologyCommandsTest {
  /** The shipped model calls «вот» a particle, so only a new model can get this right. */
  private static final String SENTENCE =
      """
      1\tВот\tвот\tINTJ\t_\t_\t_\t_\t_\t_
      2\tновые\tновый\tADJ\t_\tCase=Nom|Number=Plur\t_\t_\t_\t_
      3\tкниги\tкнига\tNOUN\t_\tCase=Nom|Gender=Fem|Number=Plur\t_\t_\t_\t_
      4\t.\t.\tPUNCT\t_\t_\t_\t_\t_\t_

      """;

  @TempDir Path folder;

  @Test
  void inflectPrintsOneFormInTheWordsLetterCase() {
    assertThat(run("inflect", "человек", "--features", "Case=Dat|Number=Plur").outLines())
        .containsExactly("людям");
    assertThat(run("inflect", "Нью-Йорк", "--features", "Case=Loc").outLines())
        .containsExactly("Нью-Йорке");
    assertThat(run("inflect", "--lang", "be", "рука", "--features", "Case=Loc").outLines())
        .containsExactly("руцэ");
  }

  @Test
  void inflectPrintsAParadigm() {
    assertThat(run("inflect", "печь", "--pos", "noun").outLines())
        .startsWith("печь\tпечь\tNOUN\tAnimacy=Inan|Case=Nom|Gender=Fem|Number=Sing")
        .contains("печами\tпечь\tNOUN\tAnimacy=Inan|Case=Ins|Gender=Fem|Number=Plur");
  }

  @Test
  void inflectExplainsAFailure() {
    Result absent = run("inflect", "стол", "--features", "Tense=Past");
    assertThat(absent.status()).isEqualTo(1);
    assertThat(absent.errLines()).containsExactly("'стол' has no form with Tense=Past");
    assertThat(run("inflect", "стол", "--features", "Gen").status()).isEqualTo(2);
    assertThat(run("inflect", "--lang", "en", "table").status()).isEqualTo(2);
  }

  @Test
  void trainingIsRepeatableAndItsModelIsUsed() throws IOException {
    Path treebank = Files.writeString(folder.resolve("own.conllu"), SENTENCE.repeat(16));
    for (String name : new String[] {"first", "second"}) {
      assertThat(run("train", "--lang", "ru", "-o", folder.resolve(name), treebank).status())
          .isZero();
    }
    assertThat(folder.resolve("first/morphology/ru/tagger.bin"))
        .hasSameBinaryContentAs(folder.resolve("second/morphology/ru/tagger.bin"));
    assertThat(run("evaluate", treebank, "--misses", 1).out())
        .containsPattern("UPOS +75.00  48 of 64")
        .contains("Вот: вот PART, not вот INTJ");
    assertThat(run("evaluate", "--models", folder.resolve("first"), treebank).out())
        .containsPattern("UPOS +100.00")
        .containsPattern("features +100.00  32 of 32");
  }

  @Test
  void untaggedTextIsRefused() throws IOException {
    Path bare = Files.writeString(folder.resolve("bare.conllu"), "1\tкот" + "\t_".repeat(8) + "\n");
    Result training = run("train", "--lang", "ru", "-o", folder, bare);
    assertThat(training.status()).isEqualTo(1);
    assertThat(training.err()).contains("part of speech");
    assertThat(run("evaluate", bare).err()).contains("bare.conllu: no word has a part of speech");
    assertThat(run("train", "-o", folder, bare).status()).isEqualTo(2);
  }
}

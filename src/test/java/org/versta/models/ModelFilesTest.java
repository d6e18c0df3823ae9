package org.versta.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelFilesTest {
  @TempDir Path folder;

  @Test
  void additionsComeFirstAndLinesKnowTheirPlace() throws IOException {
    Files.writeString(folder.resolve("list.txt"), "\uFEFF# comment\r\n\r\nпервая\r\n");
    Files.writeString(folder.resolve("list.extra.txt"), "своя");
    assertThat(ModelFiles.in(folder).lines("list.txt"))
        .map(line -> line.number() + " " + line.text())
        .containsExactly("1 своя", "3 первая");
  }

  @Test
  void shippedFilesShowThroughAFolder() {
    assertThat(ModelFiles.in(folder).text("languages/clues.txt"))
        .isEqualTo(ModelFiles.shipped().text("languages/clues.txt"));
  }

  @Test
  void namesTheLineThatIsNotUtf8() throws IOException {
    Files.writeString(folder.resolve("list.txt"), "fine\nслово", Charset.forName("windows-1251"));
    assertThatThrownBy(() -> ModelFiles.in(folder).lines("list.txt"))
        .hasMessageEndingWith("list.txt:2: a model file must be saved as UTF-8");
  }

  @Test
  void loadsAModelOnce() {
    ModelFiles files = ModelFiles.in(folder);
    assertThat(files.shared(Object.class, "ru", Object::new))
        .isSameAs(files.shared(Object.class, "ru", Object::new));
  }
}

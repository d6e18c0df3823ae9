package org.versta.ecosystem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.versta.cli.CommandRunner;
import org.versta.cli.CommandRunner.Result;

class HtmlFolderTest {
  @TempDir private Path folder;

  @Test
  void textAndIdsAreEscapedInThePageAndInTheIndex() throws IOException {
    Path input =
        write(
            "in.jsonl",
            """
            {"id": "</title><b id=\\"x\\">", "text": "Тег </template><u>жирный</u> & 5 км."}
            """);
    assertThat(annotate(input, "out").status()).isZero();

    Path page = folder.resolve("out").resolve(links("out").get(0));
    for (Path file : List.of(page, folder.resolve("out/index.html"))) {
      assertThat(Files.readString(file))
          .contains("&lt;/title&gt;&lt;b id=&quot;x&quot;&gt;")
          .doesNotContain("<b id=", "<u>", "http:", "https:", " src=");
    }
    assertThat(Files.readString(page).replaceAll("<[^>]*>", ""))
        .contains("Тег &lt;/template&gt;&lt;u&gt;жирный&lt;/u&gt; &amp; 5 км.");
  }

  @Test
  void theIndexListsPagesInInputOrderWithoutTheFailedOnes() throws IOException {
    writeCorpus();
    assertThat(annotate(folder.resolve("in"), "out").status()).isEqualTo(1);
    assertThat(links("out"))
        .containsExactly(
            "a%20%231.txt.html",
            "b.jsonl.d/000001-first.html",
            "b.jsonl.d/000004-last.html",
            "index%7E2.html",
            "more/empty.txt.html");
    assertThat(Files.readString(folder.resolve("out/index.html")))
        .contains(">a #1.txt</a><td>ru<td>4<", "<tr><td>5 documents<td><td>11<");
  }

  @Test
  void aResumedRunGivesTheSameIndex() throws IOException {
    writeCorpus();
    annotate(folder.resolve("in"), "out");
    String unbroken = Files.readString(folder.resolve("out/index.html"));
    Files.delete(folder.resolve("out/index.html"));
    Files.delete(folder.resolve("out/b.jsonl.d/000001-first.html"));

    annotate(folder.resolve("in"), "out", "--resume");
    assertThat(Files.readString(folder.resolve("out/index.html"))).isEqualTo(unbroken);
  }

  @Test
  void theIndexNeverReplacesAnInput() throws IOException {
    Path input = write("out/index.html", "Мой собственный файл.");
    Result result = annotate(input, "out");
    assertThat(result.status()).isNotZero();
    assertThat(result.err()).contains("index.html", "is an input");
    assertThat(Files.readString(input)).isEqualTo("Мой собственный файл.");
  }

  @Test
  void aTokenCostsFewBytes() {
    String sentence = "Старая дорога вела через лес к реке.\n";
    Result page = CommandRunner.pipe(sentence.repeat(1_000), "annotate", "--format", "html", "-");
    assertThat(page.out().length()).isBetween(37_000, 8_000 * 25);
  }

  private void writeCorpus() throws IOException {
    write("in/a #1.txt", "Мы прошли мост.");
    write(
        "in/b.jsonl",
        """
        {"id": "first", "text": "Идёт дождь."}
        {"id": "cut short
        {"id": "foreign", "lang": "ja", "text": "?"}
        {"id": "last", "text": "Тихо."}
        """);
    write("in/index", "Конец.");
    write("in/more/empty.txt", "");
  }

  private Path write(String name, String content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), content);
  }

  private Result annotate(Path input, String output, String... options) {
    Object[] call = {"annotate", input, "--format", "html", "-o", folder.resolve(output)};
    return CommandRunner.run(ArrayUtils.addAll(call, (Object[]) options));
  }

  private List<String> links(String output) throws IOException {
    String index = Files.readString(folder.resolve(output).resolve("index.html"));
    return Pattern.compile("href=\"(.*?)\"").matcher(index).results().map(m -> m.group(1)).toList();
  }
}

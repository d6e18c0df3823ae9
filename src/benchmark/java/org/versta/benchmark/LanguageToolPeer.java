package org.versta.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.languagetool.JLanguageTool;
import org.languagetool.Languages;
import org.languagetool.rules.Rule;

/** LanguageTool for Russian, with only its agreement rules, at the picky level. */
public final class LanguageToolPeer {
  private final JLanguageTool tool = new JLanguageTool(Languages.getLanguageForShortCode("ru"));

  LanguageToolPeer() throws IOException {
    List<String> wanted = Files.readAllLines(Path.of("src/benchmark/languagetool-rules.txt"));
    for (Rule rule : tool.getAllRules()) {
      if (wanted.contains(rule.getId())) {
        tool.enableRule(rule.getId());
      } else {
        tool.disableRule(rule.getId());
      }
    }
  }

  /** Checks the files below a folder, as a whole process to time. */
  public static void main(String[] arguments) throws IOException {
    LanguageToolPeer peer = new LanguageToolPeer();
    for (Path file : Corpus.files(Path.of(arguments[0]))) {
      System.out.println(file + ": " + peer.check(Files.readString(file)) + " matches");
    }
  }

  int check(String text) throws IOException {
    return tool.check(text, JLanguageTool.Level.PICKY).size();
  }

  int analyse(String text) throws IOException {
    return tool.analyzeText(text).size();
  }
}

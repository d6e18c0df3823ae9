package org.versta.morphology;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import morfologik.fsa.ByteSequenceIterator;
import morfologik.fsa.FSA;
import morfologik.stemming.Dictionary;
import org.junit.jupiter.api.Test;
import org.versta.grammar.Features;
import org.versta.grammar.Language;
import org.versta.grammar.Spelling;

/**
 * Declines every adjective of the Russian dictionary by rule. A cell of the dictionary counts as
 * right when the rules' first form for it is one that the dictionary has there, е and ё alike.
 */
class AdjectivesAgainstDictionaryTest {
  private static final Map<String, String> CASES =
      Map.of("Nom", "Nom", "Gen", "R", "Dat", "D", "Acc", "V", "Ins", "T", "Loc", "P");

  private final Adjectives adjectives = Adjectives.of(Language.RUSSIAN);
  private final Map<Features, String> cellNames = new HashMap<>();
  private final Tally full = new Tally("full forms");
  private final Tally shortForms = new Tally("short forms");

  /** The dictionary counts adverbs such as «братски» among the short forms. */
  private final Tally trueShortForms = new Tally("short forms without those in -ски");

  private final Tally comparatives = new Tally("comparatives");
  private FSA fsa;
  private Charset charset;

  @Test
  void theRulesGiveTheDictionarysForms() throws IOException {
    Dictionary dictionary =
        Dictionary.read(getClass().getResource("/org/languagetool/resource/ru/russian_synth.dict"));
    fsa = dictionary.fsa;
    charset = Charset.forName(dictionary.metadata.getEncoding());
    visit(fsa.getRootNode(), new byte[256], 0);
    System.out.printf("%s%n%s%n%s%n%s%n", full, shortForms, trueShortForms, comparatives);
    assertThat(full.total).isGreaterThan(500_000);
    assertThat(shortForms.total).isGreaterThan(20_000);
    assertThat(full.percent()).as("%s", full.misses).isGreaterThanOrEqualTo(99);
    assertThat(shortForms.percent()).as("%s", shortForms.misses).isGreaterThanOrEqualTo(90);
    assertThat(trueShortForms.percent()).isGreaterThanOrEqualTo(90);
    assertThat(comparatives.percent()).as("%s", comparatives.misses).isGreaterThanOrEqualTo(90);
  }

  /** Walks the lemmas; an entry is {@code lemma|tag+edit}. */
  private void visit(int node, byte[] lemma, int length) {
    for (int arc = fsa.getFirstArc(node); arc != 0; arc = fsa.getNextArc(arc)) {
      if (fsa.isArcTerminal(arc)) {
        continue;
      }
      if (fsa.getArcLabel(arc) != '|') {
        lemma[length] = fsa.getArcLabel(arc);
        visit(fsa.getEndNode(arc), lemma, length + 1);
      } else if (fsa.getArc(fsa.getEndNode(arc), (byte) 'A') != 0) {
        String word = new String(lemma, 0, length, charset);
        compare(word, cells(word, fsa.getEndNode(arc)));
      }
    }
  }

  private Map<String, Set<String>> cells(String lemma, int node) {
    Map<String, Set<String>> cells = new LinkedHashMap<>();
    for (ByteSequenceIterator entries = new ByteSequenceIterator(fsa, node); entries.hasNext(); ) {
      String entry = charset.decode(entries.next().duplicate()).toString();
      int plus = entry.indexOf('+');
      String tag = entry.substring(0, plus);
      if (tag.startsWith("ADJ:Posit:") || tag.startsWith("ADJ:Short:") || tag.equals("ADJ:Comp")) {
        int kept = lemma.length() + 1 + plus - (entry.charAt(plus + 1) - 'A');
        String form = lemma.substring(0, Math.max(0, kept)) + entry.substring(plus + 2);
        cells.computeIfAbsent(tag, key -> new HashSet<>()).add(Spelling.withoutYo(form));
      }
    }
    return cells;
  }

  /** In Russian the lemma's spelling gives the stress flag: a stressed ending is -ой. */
  private void compare(String lemma, Map<String, Set<String>> cells) {
    Map<String, String> made = new HashMap<>();
    for (Adjectives.Form form : adjectives.paradigm(lemma, lemma.endsWith("ой"))) {
      String cell =
          cellNames.computeIfAbsent(form.features(), AdjectivesAgainstDictionaryTest::tag);
      made.putIfAbsent(cell, Spelling.withoutYo(form.text()));
    }
    cells.forEach(
        (tag, forms) -> {
          Tally tally =
              tag.contains("Posit") ? full : tag.contains("Short") ? shortForms : comparatives;
          tally.count(made.get(tag), forms);
          if (tag.contains("Short") && !lemma.endsWith("ский") && !lemma.endsWith("цкий")) {
            trueShortForms.count(made.get(tag), forms);
          }
        });
  }

  private static String tag(Features form) {
    if (form.has("Degree", "Cmp")) {
      return "ADJ:Comp";
    }
    String gender = form.gender() == null ? "PL" : form.gender().value();
    return form.grammaticalCase() == null
        ? "ADJ:Short:" + gender
        : "ADJ:Posit:" + gender + ":" + CASES.get(form.grammaticalCase().value());
  }

  private static final class Tally {
    final String name;
    final List<String> misses = new ArrayList<>();
    int right;
    int total;

    Tally(String name) {
      this.name = name;
    }

    void count(String made, Set<String> wanted) {
      total++;
      if (wanted.contains(made)) {
        right++;
      } else if (misses.size() < 50) {
        misses.add(made + ", not " + wanted);
      }
    }

    double percent() {
      return 100.0 * right / total;
    }

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%s: %.2f%% of %d", name, percent(), total);
    }
  }
}

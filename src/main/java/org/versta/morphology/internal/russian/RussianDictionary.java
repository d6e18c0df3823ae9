package org.versta.morphology.internal.russian;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Spelling;
import org.versta.models.ModelFiles;
import org.versta.morphology.Analysis;
import org.versta.morphology.internal.lexicon.MorfologikAutomaton;
import org.versta.morphology.internal.lexicon.TagMap;
import org.versta.morphology.internal.lexicon.TaggedForm;

/** LanguageTool's Russian dictionaries, from form to lemma and back, with their tags mapped. */
final class RussianDictionary {
  static final String FOLDER = "/org/languagetool/resource/ru/";

  /** A reading without its lemma, and the edit that makes the lemma of the form. */
  private record Template(String edit, Analysis reading) {
    // Written out, since generating the two would cost each start some milliseconds.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Template template
          && edit.equals(template.edit)
          && reading.equals(template.reading);
    }

    @Override
    public int hashCode() {
      return edit.hashCode() * 31 + reading.hashCode();
    }
  }

  private final ModelFiles files;
  private final TagMap tags;
  private final MorfologikAutomaton forms = new MorfologikAutomaton(RussianLexicon.DICTIONARY);

  /** Bounded by the dictionary's inflection classes. */
  private final Map<Integer, Template[]> templatesByNode = new ConcurrentHashMap<>();

  /** Nodes share equal templates, which keeps the common ones in the processor's cache. */
  private final Map<Template, Template> templates = new ConcurrentHashMap<>();

  RussianDictionary(ModelFiles files) {
    this.files = files;
    this.tags = new TagMap(files.lines("morphology/ru/tags.txt"));
  }

  /** The readings of a normalised word, in a list that the caller may change. */
  List<Analysis> readings(String word) {
    List<Analysis> found = new ArrayList<>();
    int node = forms.find(word, '+');
    if (node != MorfologikAutomaton.NONE) {
      int key = node * 2 + (isReflexive(word) ? 1 : 0);
      Template[] known = templatesByNode.get(key);
      String edit = "";
      String lemma = word;
      for (Template template :
          known != null ? known : templatesByNode.computeIfAbsent(key, this::decode)) {
        if (!template.edit().equals(edit)) {
          edit = template.edit();
          lemma = apply(edit, word);
        }
        found.add(template.reading().withLemma(lemma));
      }
    }
    return found;
  }

  /** The forms of every word with exactly this lemma; variants follow the usual forms. */
  List<TaggedForm> cells(String lemma) {
    MorfologikAutomaton lemmas =
        files.shared(
            MorfologikAutomaton.class,
            FOLDER,
            () -> new MorfologikAutomaton(FOLDER + "russian_synth.dict"));
    int node = lemmas.find(lemma, '|');
    if (node == MorfologikAutomaton.NONE) {
      return List.of();
    }
    Map<String, List<String>> tagsByForm = new LinkedHashMap<>();
    for (String entry : lemmas.completions(node)) {
      int plus = entry.indexOf('+');
      String tag = entry.substring(0, plus);
      String form = apply(entry.substring(plus + 1), lemma + "|" + tag);
      tagsByForm.computeIfAbsent(form, key -> new ArrayList<>()).add(tag);
    }
    for (String form : List.copyOf(tagsByForm.keySet())) {
      if (form.indexOf('ё') >= 0) {
        tagsByForm
            .getOrDefault(Spelling.withoutYo(form), new ArrayList<>())
            .removeAll(tagsByForm.getOrDefault(form, List.of()));
      }
    }
    Set<TaggedForm> usual = new LinkedHashSet<>();
    Set<TaggedForm> variants = new LinkedHashSet<>();
    tagsByForm.forEach(
        (form, formTags) -> {
          for (String tag : formTags) {
            TagMap.Meaning meaning = meaning(tag, formTags, isReflexive(form));
            for (Analysis reading : meaning.readings()) {
              (meaning.variant() ? variants : usual)
                  .add(new TaggedForm(form, reading.withLemma(lemma)));
            }
          }
        });
    usual.removeAll(variants);
    usual.addAll(variants);
    return List.copyOf(usual);
  }

  private Template[] decode(int key) {
    Map<String, List<String>> tagsByEdit = new LinkedHashMap<>();
    for (String entry : forms.completions(key / 2)) {
      int plus = entry.indexOf('+', 1);
      tagsByEdit
          .computeIfAbsent(entry.substring(0, plus), edit -> new ArrayList<>())
          .add(entry.substring(plus + 1));
    }
    Set<Template> found = new LinkedHashSet<>();
    tagsByEdit.forEach(
        (edit, formTags) -> {
          for (String tag : formTags) {
            for (Analysis reading : meaning(tag, formTags, key % 2 == 1).readings()) {
              found.add(
                  templates.computeIfAbsent(new Template(edit.intern(), reading), same -> same));
            }
          }
        });
    return found.toArray(new Template[0]);
  }

  /** The dictionary does not say which accusative is the animate one: it is the genitive's twin. */
  private TagMap.Meaning meaning(String tag, List<String> tagsOfForm, boolean reflexive) {
    boolean likeGenitive =
        tag.endsWith(":V") && tagsOfForm.contains(tag.substring(0, tag.length() - 1) + "R");
    return tags.meaning(tag.concat(likeGenitive ? ":LikeR" : "").concat(reflexive ? ":Refl" : ""));
  }

  private static boolean isReflexive(String word) {
    return word.endsWith("ся") || word.endsWith("сь");
  }

  /** Morfologik's suffix code: a letter from A that counts the letters to cut, then a new end. */
  private static String apply(String edit, String word) {
    int cut = edit.charAt(0) - 'A';
    if (edit.length() == 1 && cut == 0) {
      return word;
    }
    int kept = cut < 0 || cut > word.length() ? 0 : word.length() - cut;
    return word.substring(0, kept).concat(edit.substring(1));
  }
}

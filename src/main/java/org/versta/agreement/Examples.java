package org.versta.agreement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.versta.agreement.Forms.Form;
import org.versta.grammar.Case;
import org.versta.grammar.Word;

/**
 * Makes training examples of correct, tagged sentences: each dependent word as it stands, and again
 * after the inflector has spoiled it or its head. The tags only tell which head is the true one.
 */
final class Examples {
  /**
   * A word's links with what is known of them.
   *
   * @param culprits for a spoiled word, a bit for each true link; 0 for a correct one
   * @param outcome for a spoiled word, which end of those links was changed
   */
  record Example(Evidence evidence, List<Link> links, long culprits, int outcome) {}

  private static final double SPOILED_HEADS = 0.35;

  private final Vocabulary vocabulary;
  private final List<Linker> linkers;
  private final Forms forms;
  private final Random random;
  private final Map<List<Object>, List<Form>> siblings = new HashMap<>();

  Examples(Vocabulary vocabulary, List<Linker> linkers, Forms forms, Random random) {
    this.vocabulary = vocabulary;
    this.linkers = linkers;
    this.forms = forms;
    this.random = random;
  }

  void make(List<Word> sentence, Consumer<Example> consumer) {
    Outline outline = new Outline(sentence, vocabulary);
    for (int at = 0; at < outline.size; at++) {
      for (int index = 0; index < linkers.size(); index++) {
        Linker linker = linkers.get(index);
        if (linker.applies(outline, at)) {
          List<Link> links = linker.links(outline, at);
          if (!linker.isSettled(outline, at) && linker.isDoubtful(outline, at, links)) {
            consumer.accept(new Example(new Evidence(outline, index, at, links), links, 0, 0));
          }
          List<Link> truths = truths(outline, at, links);
          double times = truths.isEmpty() ? 0 : times(outline, truths.get(0));
          for (double left = times; random.nextDouble() < left; left--) {
            spoil(outline, index, at, truths, consumer);
          }
        }
      }
    }
  }

  /** How often to spoil a link: the rare constructions more, the commonest and easiest less. */
  private static double times(Outline outline, Link truth) {
    boolean adjacent = truth.head() == truth.dependent() + 1;
    return switch (truth.construction()) {
      case ATTRIBUTE -> adjacent && !outline.is(truth.dependent(), Trait.DETERMINER) ? 0.5 : 1;
      case COORDINATED_SUBJECTS, SELECTION -> 4;
      case DETACHED, PREDICATE_ADJECTIVE, GENITIVE_SUBJECT, RELATIVE, FLOATING -> 2;
      case SUBJECT -> 1.5;
      default -> 1;
    };
  }

  /** The agreeing links of the best rank, of those that the tags allow. */
  private static List<Link> truths(Outline outline, int at, List<Link> links) {
    List<Link> truths = new ArrayList<>();
    int best = Integer.MAX_VALUE;
    for (Link link : links) {
      int rank = link.agreesStrictly() && isTaggedAs(outline, at) ? rank(outline, link) : -1;
      if (rank >= 0 && rank <= best) {
        if (rank < best) {
          truths.clear();
        }
        best = rank;
        truths.add(link);
      }
    }
    return truths;
  }

  /**
   * Whether the tags, if they say anything, agree that the word is of the kind it was taken for.
   */
  private static boolean isTaggedAs(Outline outline, int at) {
    Word word = outline.words.get(at);
    Kind tagged = Kind.of(word.lemma(), word.partOfSpeech(), word.features());
    return tagged == outline.kinds[at] || tagged == Kind.FOREIGN || outline.is(at, Trait.RELATIVE);
  }

  /** Lower for a likelier head; -1 for one that the tags rule out. */
  private static int rank(Outline outline, Link link) {
    Case head = outline.words.get(link.head()).features().grammaticalCase();
    Case dependent = outline.words.get(link.dependent()).features().grammaticalCase();
    boolean inside = outline.inOneClause(link.head(), link.dependent());
    int offset = link.head() - link.dependent();
    boolean subject =
        head == Case.NOMINATIVE || (head == null && outline.kinds[link.head()] != Kind.CONJUNCTION);
    return switch (link.construction()) {
      case SUBJECT, COORDINATED_SUBJECTS -> !subject ? -1 : inside ? 0 : offset < 0 ? 2 : -1;
      case GENITIVE_SUBJECT -> head == Case.GENITIVE ? 1 : -1;
      case CLAUSE_SUBJECT, COPULA -> 1;
      case PREDICATES -> 2;
      case PREDICATE_ADJECTIVE -> subject && inside ? 50 + Math.abs(offset) : -1;
      case ATTRIBUTE, DETACHED, FLOATING -> {
        boolean alike =
            head == dependent
                || head == null
                || dependent == null
                || outline.has(link.head(), Role.COUNTED);
        boolean apart = link.construction() == Construction.ATTRIBUTE && !inside;
        boolean detached = offset > 2 && outline.kind(link.dependent() - 1) == Kind.COMMA;
        yield !alike || apart ? -1 : Math.abs(offset) + (offset < 0 ? 20 : detached ? 40 : 0);
      }
      default -> Math.abs(offset);
    };
  }

  private void spoil(
      Outline outline, int index, int at, List<Link> truths, Consumer<Example> consumer) {
    Link truth = truths.get(0);
    boolean head =
        truth.headTarget() != 0
            && !outline.is(truth.head(), Trait.GUESSED)
            && random.nextDouble() < SPOILED_HEADS;
    boolean numeral =
        truth.construction() == Construction.COUNTED
            && outline.is(truth.head(), Trait.FEW)
            && !outline.is(truth.head(), Trait.DIGITS)
            && random.nextInt(3) == 0;
    int victim = head || numeral ? truth.head() : at;
    long cells = head || numeral ? outline.cells[victim] : truth.form() & truth.admitted();
    String wrong =
        pick(outline.words.get(victim).text(), cells, truth.construction(), head || numeral);
    if (wrong == null) {
      return;
    }
    Outline spoiled = new Outline(Variations.replace(outline.words, victim, wrong), vocabulary);
    Linker linker = linkers.get(index);
    if (!linker.applies(spoiled, at) || linker.isSettled(spoiled, at)) {
      return;
    }
    List<Link> links = linker.links(spoiled, at);
    int outcome = head ? 2 : 1;
    long culprits = 0;
    for (int position = 0; position < links.size(); position++) {
      Link link = links.get(position);
      boolean same =
          truths.stream()
              .anyMatch(other -> other.head() == link.head() || other.head() == link.dependent());
      if (same && Network.outcomes(link) > outcome) {
        culprits |= 1L << position;
      }
    }
    if (culprits != 0 && linker.isDoubtful(spoiled, at, links)) {
      consumer.accept(
          new Example(new Evidence(spoiled, index, at, links), links, culprits, outcome));
    }
  }

  /** A random other form; one that differs in a single feature is the likelier. */
  private @Nullable String pick(String text, long cells, Construction construction, boolean head) {
    List<Form> choices =
        siblings.computeIfAbsent(List.of(text, cells), key -> forms.siblings(text, cells));
    String picked = null;
    double total = 0;
    for (Form form : choices) {
      boolean row = Cells.meet(form.cells(), Cells.rows(cells));
      boolean column = Cells.meet(form.cells(), Cells.columns(cells));
      double weight = row ? 1 : column ? 0.6 : 0.1;
      if (head) {
        weight = row ? 1 : column && construction == Construction.ATTRIBUTE ? 0.2 : 0;
      } else if (construction == Construction.RELATIVE) {
        weight = row ? 1 : 0;
      } else if (row
          && !Cells.meet(form.cells(), Cells.numbers(cells))
          && Cells.meet(cells, Cells.SINGULAR)) {
        weight = 1.5;
      }
      total += weight;
      picked = random.nextDouble() * total < weight ? form.text() : picked;
    }
    return picked;
  }
}

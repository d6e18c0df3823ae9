package org.versta.internal;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.Language;
import org.versta.grammar.Mistake;
import org.versta.grammar.Word;
import org.versta.grammar.internal.text.CleanText;
import org.versta.grammar.internal.text.TextNormalizer;

/** The sentences of a document that are in one language, as words over its normalised text. */
public final class DocumentPart {
  private static final int BATCH_SENTENCES = 512;

  private final JCas document;
  private final LanguageMap languages;
  private final LanguageStretch kind;
  private final TextNormalizer normalizer;
  private final String source;
  private @Nullable CleanText clean;

  DocumentPart(
      JCas document, LanguageMap languages, LanguageStretch kind, TextNormalizer normalizer) {
    this.document = document;
    this.languages = languages;
    this.kind = kind;
    this.normalizer = normalizer;
    this.source = Objects.requireNonNullElse(document.getDocumentText(), "");
  }

  public JCas document() {
    return document;
  }

  public Language language() {
    return kind.language();
  }

  /**
   * False where the text only resembles {@link #language}, and so cannot be judged by its rules.
   */
  public boolean isSupported() {
    return kind.unsupported() == null;
  }

  /** The whole document, normalised for this language and with its lines unwrapped. */
  public CleanText clean() {
    if (clean == null) {
      clean = RecentText.clean(source, normalizer);
    }
    return clean;
  }

  /** Whether an annotation begins in this part. */
  public boolean holds(Annotation span) {
    return languages.at(span.getBegin()).at(0, 0).equals(kind);
  }

  /** Hands over the tokens of each sentence. */
  public void forEachSentence(Consumer<List<Token>> action) {
    Documents.forEachTokenList(
        document,
        tokens -> {
          if (holds(tokens.get(0))) {
            action.accept(tokens);
          }
        });
  }

  /**
   * Hands over the tokens of many sentences at a time. An engine that takes each step for all of
   * them keeps that step's tables in the processor's cache.
   */
  public void forEachBatch(Consumer<List<List<Token>>> action) {
    List<List<Token>> batch = new ArrayList<>();
    forEachSentence(
        tokens -> {
          batch.add(tokens);
          if (batch.size() == BATCH_SENTENCES) {
            action.accept(batch);
            batch.clear();
          }
        });
    action.accept(batch);
  }

  /** A sentence over the clean text, with whatever tags the CAS holds for it. */
  public List<Word> words(List<Token> tokens) {
    List<Word> words = new ArrayList<>(tokens.size());
    for (Token token : tokens) {
      words.add(Documents.word(source, token, language()));
    }
    return clean().words(words);
  }

  /** A sentence over the clean text, without its tags. */
  public List<Word> untagged(List<Token> tokens) {
    List<Word> words = new ArrayList<>(tokens.size());
    for (Token token : tokens) {
      words.add(written(token));
    }
    return clean().words(words);
  }

  /** One token over the clean text, with its tags. */
  public Word word(Token token) {
    return clean().word(Documents.word(source, token, language()));
  }

  /** One token over the clean text, without its tags. */
  public Word untagged(Token token) {
    CleanText text = clean();
    int begin = text.offset(token.getBegin());
    int end = text.offset(token.getEnd());
    return begin == end ? written(token) : new Word(text.text(), begin, end, language());
  }

  /** Writes a mistake that was found in the clean text. */
  public void report(Mistake mistake) {
    if (isSupported()) {
      Problems.add(document, clean().inSource(mistake));
    }
  }

  private Word written(Token token) {
    return new Word(source, token.getBegin(), token.getEnd(), language());
  }
}

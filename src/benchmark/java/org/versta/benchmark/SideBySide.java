package org.versta.benchmark;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.versta.grammar.Language;
import org.versta.tokenizer.Segmenter;

/** Runs Versta and its peers on a folder of Russian text, and prints the ratios. */
public final class SideBySide {
  private static final List<String> GROUPS =
      List.of("engines", "spans", "numerals", "formats", "threads", "processes", "scale");
  private static final long PROCESS_TOKENS = 1_800_000;

  private final List<String> texts;
  private final long tokens;

  private SideBySide(List<String> texts) {
    this.texts = texts;
    Segmenter segmenter = Segmenter.of(Language.RUSSIAN);
    this.tokens = texts.stream().mapToLong(text -> segmenter.segment(text).tokenCount()).sum();
  }

  /** Takes the folder, and {@code all} or some groups between commas. */
  public static void main(String[] arguments) throws Exception {
    List<String> groups =
        arguments[1].equals("all") ? GROUPS : List.of(arguments[1].split(",", -1));
    if (arguments[0].isEmpty()
        || !Files.isDirectory(Path.of(arguments[0]))
        || !GROUPS.containsAll(groups)) {
      System.err.println(
          "Name a folder of text with -Dcorpus=DIR; -Dbenchmarks takes any of " + GROUPS);
      System.exit(2);
    }
    System.setProperty(Corpus.PROPERTY, arguments[0]);
    SideBySide run = new SideBySide(Corpus.texts());
    print(
        "%,d files, %,d tokens; Java %s, %d cores",
        run.texts.size(),
        run.tokens,
        Runtime.version(),
        Runtime.getRuntime().availableProcessors());
    for (String group : groups) {
      print("%n== %s", group);
      switch (group) {
        case "engines" -> run.engines();
        case "spans" -> run.spans();
        case "numerals" -> numerals();
        case "formats" -> run.formats();
        case "threads" -> threads();
        case "processes" -> run.processes();
        default -> scale();
      }
    }
  }

  private void engines() throws Exception {
    Map<String, Double> times =
        Jmh.seconds(PipelineBenchmark.class, PeerBenchmark.class, CeilingBenchmark.class);
    Double all = times.get("all");
    Double check = times.get("check");
    rates("Five engines / LanguageTool's agreement rules", tokens, all, check);
    rates("The same on text seen before", tokens, times.get("repeated"), check);
    rates(
        "Tokenizer and tagger / LanguageTool's analysis",
        tokens,
        times.get("tagger"),
        times.get("analyse"));
    rates("Five engines / the ceiling", tokens, all, times.get("fill"));
    rates("One sentence a document / whole files", tokens, times.get("sentences"), all);
    Map<String, Long> shares = EngineShares.measure(texts);
    double total = shares.values().stream().mapToLong(Long::longValue).sum();
    shares.forEach(
        (engine, time) -> print("%-52s %11.0f%% of the time", engine, 100 * (time / total)));
  }

  private void spans() throws Exception {
    Map<String, Double> times = Jmh.seconds(SpanBenchmark.class);
    rates("Token spans / ICU's word BreakIterator", tokens, times.get("versta"), times.get("icu"));
    rates(
        "Token spans / Lucene's StandardTokenizer",
        tokens,
        times.get("versta"),
        times.get("lucene"));
  }

  private static void numerals() throws Exception {
    Map<String, Double> times = Jmh.seconds(NumeralBenchmark.class);
    rates("Spelling / ICU's RuleBasedNumberFormat", 1, times.get("spell"), times.get("icuSpell"));
    rates("Parsing / ICU's RuleBasedNumberFormat", 1, times.get("parse"), times.get("icuParse"));
  }

  private void formats() throws Exception {
    Jmh.seconds(FormatBenchmark.class)
        .forEach((format, seconds) -> print("%-52s %,12.0f tokens/s", format, tokens / seconds));
  }

  private static void threads() throws Exception {
    Map<String, Double> times = Jmh.seconds(ThreadBenchmark.class);
    times(
        "Two threads / one, in a warm JVM",
        requireNonNull(times.get("2")),
        requireNonNull(times.get("1")));
  }

  private void processes() throws Exception {
    try (Processes clock = new Processes()) {
      List<String> anyCore = List.of();
      Path sentence = clock.sentence();
      clock.seconds(Processes.versta(anyCore, sentence), 1); // Builds the product if need be.
      times(
          "One sentence, one core / LanguageTool",
          clock.seconds(Processes.versta(Processes.ONE_CORE, sentence), 5),
          clock.seconds(Processes.languageTool(Processes.ONE_CORE, sentence), 5));
      int copies = (int) Math.max(1, Math.round((double) PROCESS_TOKENS / tokens));
      Path large = clock.copies(copies, false);
      double pinned = clock.seconds(Processes.versta(Processes.ONE_CORE, large), 3);
      times(
          String.format(Locale.ROOT, "%,d tokens, one core / LanguageTool", copies * tokens),
          pinned,
          clock.seconds(Processes.languageTool(Processes.ONE_CORE, large), 1));
      double two = clock.seconds(Processes.versta(anyCore, large, "--threads", "2"), 3);
      times("The same, two threads / one core", two, pinned);
      times(
          "The same, two threads / one thread, not pinned",
          two,
          clock.seconds(Processes.versta(anyCore, large, "--threads", "1"), 3));
    }
  }

  private static void scale() throws Exception {
    try (Processes clock = new Processes()) {
      clock.seconds(Processes.versta(List.of(), clock.sentence()), 1);
      for (boolean joined : new boolean[] {false, true}) {
        double once =
            clock.secondsInHeap(Processes.versta(List.of(), clock.copies(1, joined)), 256);
        double tenfold =
            clock.secondsInHeap(Processes.versta(List.of(), clock.copies(10, joined)), 256);
        String name = "Tenfold text / once, 256 MB, " + (joined ? "one file" : "many files");
        print("%-52s %10.2f s %10.2f s %8.2f times as long", name, tenfold, once, tenfold / once);
      }
    }
  }

  private static void rates(String name, long count, Double own, Double peer) {
    print(
        "%-52s %,10.0f/s %,10.0f/s %8.2f times as fast",
        name, count / own, count / peer, peer / own);
  }

  private static void times(String name, double own, double peer) {
    print("%-52s %10.2f s %10.2f s %8.2f times as fast", name, own, peer, peer / own);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}

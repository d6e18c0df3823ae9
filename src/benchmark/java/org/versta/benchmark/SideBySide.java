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
      List.of(
          "engines", "context", "spans", "numerals", "formats", "threads", "processes", "scale");
  private static final String QUICK = "quick";
  private static final long PROCESS_TOKENS = 1_800_000;

  private final List<String> texts;
  private final long tokens;

  private SideBySide(List<String> texts) {
    this.texts = texts;
    this.tokens = tokens(texts);
  }

  private static long tokens(List<String> texts) {
    Segmenter segmenter = Segmenter.of(Language.RUSSIAN);
    return texts.stream().mapToLong(text -> segmenter.segment(text).tokenCount()).sum();
  }

  /** Takes the folder, and {@code all}, {@code quick} or some groups between commas. */
  public static void main(String[] arguments) throws Exception {
    List<String> groups =
        arguments[1].equals("all") ? GROUPS : List.of(arguments[1].split(",", -1));
    if (arguments[0].isEmpty()
        || !Files.isDirectory(Path.of(arguments[0]))
        || !groups.stream().allMatch(group -> GROUPS.contains(group) || group.equals(QUICK))) {
      System.err.println(
          "Name a folder of text with -Dcorpus=DIR; -Dbenchmarks takes quick, or any of " + GROUPS);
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
        case QUICK -> run.quick();
        case "engines" -> run.engines();
        case "context" -> context();
        case "spans" -> run.spans(Jmh.seconds(SpanBenchmark.class));
        case "numerals" -> numerals();
        case "formats" -> run.formats();
        case "threads" -> threads();
        case "processes" -> run.processes();
        default -> scale();
      }
    }
  }

  /** The main ratios, from short runs. */
  private void quick() throws Exception {
    againstPeer(
        Jmh.quickSeconds(PipelineBenchmark.class, PeerBenchmark.class, PickyBenchmark.class));
    spans(Jmh.quickSeconds(SpanBenchmark.class));
    xmi(Jmh.quickSeconds(FormatBenchmark.class));
    try (Processes clock = new Processes()) {
      oneSentence(clock, 3);
    }
  }

  private void againstPeer(Map<String, Double> times) {
    Double check = requireNonNull(times.get("check"));
    rates("Five engines / LanguageTool's agreement rules", tokens, times.get("all"), check);
    double picky = requireNonNull(times.get("picky")) * tokens / tokens(PickyBenchmark.part(texts));
    rates("The same at the picky level", tokens, picky, check);
    rates(
        "Tokenizer and tagger / LanguageTool's analysis",
        tokens,
        times.get("tagger"),
        times.get("analyse"));
  }

  private void engines() throws Exception {
    Map<String, Double> times =
        Jmh.seconds(
            PipelineBenchmark.class,
            PeerBenchmark.class,
            PickyBenchmark.class,
            CeilingBenchmark.class);
    Double all = times.get("all");
    againstPeer(times);
    rates(
        "Five engines on text seen before / LanguageTool",
        tokens,
        times.get("repeated"),
        times.get("check"));
    rates("Five engines / the ceiling", tokens, all, times.get("fill"));
    rates("One sentence a document / whole files", tokens, times.get("sentences"), all);
    Map<String, Long> shares = EngineShares.measure(texts);
    double total = shares.values().stream().mapToLong(Long::longValue).sum();
    shares.forEach(
        (engine, time) -> print("%-52s %11.0f%% of the time", engine, 100 * (time / total)));
  }

  private static void context() throws Exception {
    Map<String, Double> times = Jmh.seconds(ContextBenchmark.class);
    double peak = ContextBenchmark.peakMultiplyAdds() / requireNonNull(times.get("peak"));
    for (String way : List.of("together", "alone")) {
      double rate = ContextBenchmark.multiplyAdds() / requireNonNull(times.get(way));
      print(
          "%-52s %10.1f G %10.1f G %8.0f%% of the peak",
          "Multiply-adds a second, sentences " + way, rate / 1e9, peak / 1e9, 100 * (rate / peak));
    }
  }

  private void spans(Map<String, Double> times) {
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
    Map<String, Double> times = Jmh.seconds(FormatBenchmark.class);
    times.forEach((format, seconds) -> print("%-52s %,12.0f tokens/s", format, tokens / seconds));
    xmi(times);
  }

  private void xmi(Map<String, Double> times) {
    rates(
        "Writing XMI / UIMA's stock writer",
        tokens,
        times.get("xmi"),
        times.get(FormatBenchmark.STOCK_XMI));
  }

  private static void oneSentence(Processes clock, int runs) throws Exception {
    Path sentence = clock.sentence();
    clock.seconds(Processes.versta(List.of(), sentence), 1); // Builds the product if need be.
    times(
        "One sentence, one core / LanguageTool",
        clock.seconds(Processes.versta(Processes.ONE_CORE, sentence), runs),
        clock.seconds(Processes.languageTool(Processes.ONE_CORE, sentence), runs));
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
      oneSentence(clock, 5);
      int copies = (int) Math.max(1, Math.round((double) PROCESS_TOKENS / tokens));
      Path large = clock.copies(copies, false);
      double pinned = clock.seconds(Processes.versta(Processes.ONE_CORE, large), 3);
      double peer = clock.seconds(Processes.languageTool(Processes.ONE_CORE, large), 1);
      times(
          String.format(Locale.ROOT, "%,d tokens, one core / LanguageTool", copies * tokens),
          pinned,
          peer);
      times(
          "The same to XMI",
          clock.seconds(Processes.versta("xmi", Processes.ONE_CORE, large), 3),
          peer);
      double two = clock.seconds(Processes.versta(anyCore, large, "--threads", "2"), 3);
      times("To JSON Lines, two threads / one core", two, pinned);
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

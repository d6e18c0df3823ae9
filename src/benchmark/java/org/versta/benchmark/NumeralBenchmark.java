package org.versta.benchmark;

import com.ibm.icu.text.RuleBasedNumberFormat;
import com.ibm.icu.util.ULocale;
import java.math.BigDecimal;
import java.text.ParseException;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.versta.grammar.Language;
import org.versta.numerals.NumeralForm;
import org.versta.numerals.Numerals;

/** Russian cardinals of one to nine digits, each length as often as the others. */
@State(Scope.Benchmark)
@Warmup(iterations = 10)
@Measurement(iterations = 10)
@OperationsPerInvocation(NumeralBenchmark.COUNT)
public class NumeralBenchmark {
  static final int COUNT = 90_000;
  private static final int SLOW_COUNT = 900;

  private final Random random = new Random(1);
  private final long[] numbers =
      LongStream.range(0, COUNT)
          .map(index -> random.nextLong((long) Math.pow(10, 1 + (int) (index % 9))))
          .toArray();
  private final Numerals numerals = Numerals.of(Language.RUSSIAN);
  private final RuleBasedNumberFormat icu =
      new RuleBasedNumberFormat(new ULocale("ru"), RuleBasedNumberFormat.SPELLOUT);
  private final List<String> words = LongStream.of(numbers).mapToObj(icu::format).toList();

  @Benchmark
  public void spell(Blackhole sink) {
    for (long number : numbers) {
      sink.consume(numerals.spell(BigDecimal.valueOf(number), NumeralForm.DEFAULT));
    }
  }

  @Benchmark
  public void icuSpell(Blackhole sink) {
    for (long number : numbers) {
      sink.consume(icu.format(number));
    }
  }

  @Benchmark
  public void parse(Blackhole sink) {
    for (String numeral : words) {
      sink.consume(numerals.parse(numeral));
    }
  }

  @Benchmark
  @Warmup(iterations = 3)
  @Measurement(iterations = 5)
  @OperationsPerInvocation(SLOW_COUNT)
  public void icuParse(Blackhole sink) throws ParseException {
    for (String numeral : words.subList(0, SLOW_COUNT)) {
      sink.consume(icu.parse(numeral));
    }
  }
}

package org.versta.agreement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.versta.agreement.Sentences.AGREEMENT;
import static org.versta.agreement.Sentences.check;
import static org.versta.agreement.Sentences.words;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.versta.grammar.Language;
import org.versta.grammar.Mistake;
import org.versta.grammar.Word;
import org.versta.tokenizer.Segmenter;

class AgreementTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Мы прошёл 2,5 км. | subject-verb-number | прошёл | Мы | прошли
          Список участников из разных городов лежат на столе. | subject-verb-number | лежат | Список | лежит
          В рассказе описывается события войны. | subject-verb-number | описывается | события | описываются
          Каждый из нас знают эту историю. | subject-verb-number | знают | Каждый | знает
          Люди, которые живут в городе, редко видит звёзды. | subject-verb-number | видит | Люди | видят
          Девочка читаю книгу. | subject-verb-person | читаю | Девочка | читает
          Старая лодка медленно плыл по реке. | subject-verb-gender | плыл | лодка | плыла
          Уитлок подошло к окну. | subject-verb-gender | подошло | Уитлок | подошёл
          Эта книга была написан в прошлом веке. | subject-verb-gender | написан | книга | написана
          Любовь и дружба играет важную роль в жизни. | coordinated-subjects | играет | дружба | играют
          Денег у него не был. | genitive-subject | был | Денег | было
          Нам пришлись уйти. | clause-subject | пришлись | уйти | пришлось
          Он хотел быть учёными. | predicate-noun-number | учёными | Он | учёным
          Комиссия отметила высокую качество сборки. | adjective-noun-gender | высокую | качество | высокое
          Бродячими труппы выступали в деревнях. | adjective-noun-case | Бродячими | труппы | Бродячие
          Он подошёл к старая двери. | adjective-noun-case | старая | двери | старой
          Он работал с большим удовольствиями. | adjective-noun-number | удовольствиями | большим | удовольствием
          Мы гордимся солдатами, защищавших нашу родину. | participle-noun-case | защищавших | солдатами | защищавшими
          Сама он ничего не заметил. | quantifier-gender | Сама | он | Сам
          Это один из главных проблем. | selection-gender | один | проблем | одна
          Автор поднимает проблему, который волнует многих. | relative-pronoun-gender | который | проблему | которая
          Он выпил семь стакана воды. | numeral-noun-form | стакана | семь | стаканов
          Длина моста составляет 21 метров. | numeral-noun-form | метров | 21 | метр
          Он говорил с пятью студентов. | numeral-noun-form | студентов | пятью | студентами
          Он купил два книги. | numeral-noun-gender | два | книги | две
          "Список участников лежат на столе." | subject-verb-number | лежат | Список | лежит
          > Список участников лежат на столе. | subject-verb-number | лежат | Список | лежит
          4.2.1 Работник обязаны соблюдать правила. | subject-verb-number | обязаны | Работник | обязан
          Поезд отменили согласно распоряжения начальника. | preposition-case | распоряжения | согласно | распоряжению
          Он был ранен в боям за город. | preposition-case | боям | в | боях
          Он уволен согласно нового приказа. | preposition-case | нового приказа | согласно | новому приказу
          Работы ведутся в соответствии с плана. | preposition-case | плана | с | планом
          """)
  void marksTheWordAndMendsIt(String text, String rule, String word, String related, String fix) {
    List<Mistake> mistakes = check(text);
    assertEquals(1, mistakes.size(), mistakes::toString);
    Mistake mistake = mistakes.get(0);
    assertEquals(
        List.of(rule, word, related),
        List.of(
            mistake.rule(),
            text.substring(mistake.begin(), mistake.end()),
            mistake.related().text()));
    assertTrue(mistake.suggestions().contains(fix), mistake::toString);
    assertEquals(rule.equals("preposition-case") ? "government" : "agreement", mistake.category());
    assertTrue(mistake.confidence() > 0.1 && mistake.confidence() <= 1, mistake::toString);
    assertTrue(mistake.message().contains(word) && mistake.message().contains(related));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Выставка обновляется каждые полгода.",
        "Олег с Вишчей сидели в саду.",
        "Иные пробку требуют забить.",
        "Пять человек пришло.",
        "Пять человек пришли.",
        "Около ста человек пришло на встречу.",
        "Большинство студентов сдало экзамен.",
        "Большинство студентов сдали экзамен.",
        "Мы с братом пошли в кино.",
        "Мама с папой пришли поздно.",
        "Мама и папа пришли.",
        "Вы были правы, Иван Петрович.",
        "Вы такой добрый.",
        "Врач сказала, что всё в порядке.",
        "Наш новый директор подписала приказ.",
        "Мы заказали три больших пирога.",
        "Две большие книги лежали на столе.",
        "Пекарь принёс две банки варенья.",
        "Вечером похолодало.",
        "Лодку унесло течением.",
        "Дом построили за год.",
        "Книги он читал по вечерам.",
        "Кенгуру прыгали по полю.",
        "Новое пальто висело в шкафу.",
        "«Отцы и дети» вышел в 1862 году.",
        "Газета «Известия» сообщила об этом.",
        "Те, кто пришли раньше, заняли места.",
        "В первом и втором таймах голов не было.",
        "Новые стол и стул стояли у окна.",
        "Он живёт на 5 этаже.",
        "Статья 5 закона вступила в силу 12 мая.",
        "Мелис не отрывала глаз от окна.",
        "Площадь всё равно осталась прежней.",
        "Он явился в срок, который указала ему Бугго.",
        "Их список поручено вести секретарю.",
        "Поезд придёт в 5 утра.",
        "Сравним с 50 тыс. т. Около 50 тыс. т.",
        "Она с сыном долго обсуждали поездку.",
        "Паша глядела на неё со страхом.",
        "Болеют люди в возрасте 15 — 24 лет.",
        "Дожди пройдут в Томской, в Кемеровской областях.",
        "Уровень образования, специальность не имеют значения.",
        "Они выполняют привычную для многих функцию.",
        "Стены были хорошо защищены от ветра.",
        "Опыт работы должен быть не менее 4 лет.",
        "Число гостей достигло 32 человек.",
        "Её выступление показали по телевизору.",
        "Толщину стенки принимают по расчёту.",
        "ЧП случилось ночью.",
        "Если перевозка и (или) хранение груза невозможны, его возвращают.",
        "Укажите верные имя/фамилию.",
        "Нужны точные длина, ширина и высота.",
        "В меню Файл выберите команду Открыть.",
        "7.3.2 Наружные стены утепляют снаружи.",
        "Суд принял решение о признании незаконным приказа директора.",
        "Договор аренды здания склада завода города, заключённый весной, расторгнут.",
        "Он пошёл в солдаты.",
        "В финале Робертс обыграла соперницу.",
        "Мы решили оставить открытой дверь.",
        "Суда строили как для торгового, так и для речного флотов.",
        "Старый и новый режим могут работать вместе.",
        "Сцена погони, а также финал снимались зимой.",
        "Что за люди здесь живут?",
        "Вокруг люди спешили домой.",
        "В построенном им доме тепло.",
        "На стене написано: «Мы ўсе разам і яны побач»."
      })
  void leavesCorrectRussianAlone(String text) {
    assertEquals(List.of(), check(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Он ел, пил и спал | CORRECT
          Учите математику, высыпайтесь и будьте людьми | CORRECT
          Он хотел читать книги, рисовать картины и познавать тайны мироздания | CORRECT
          Он ел и спали | ERROR
          Учите математику, высыпайся и будьте людьми | ERROR
          Ах, увы! | UNKNOWN
          """)
  void givesAVerdict(String text, Verdict verdict) {
    assertEquals(verdict, AGREEMENT.verdict(words(text)));
  }

  @Test
  void offersTheGenderOfANumeralBeforeItsCase() {
    assertEquals("две", check("На столе лежали два книги.").get(0).suggestions().get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Он много лет руководил заводу. | verb-government | заводу | руководил | заводом
          Она управляет крупную компанию. | verb-government | крупную компанию | управляет | крупной компанией
          Мы ждём окончания работам. | noun-government | работам | окончания | работ
          """)
  void onlyThePickyLevelChecksComplements(
      String text, String rule, String marked, String related, String fix) {
    assertEquals(List.of(), check(text));
    List<Mistake> mistakes = AGREEMENT.at(Level.PICKY).check(words(text));
    assertEquals(1, mistakes.size(), mistakes::toString);
    Mistake mistake = mistakes.get(0);
    assertEquals(
        List.of("government", rule, marked, related, fix),
        List.of(
            mistake.category(),
            mistake.rule(),
            text.substring(mistake.begin(), mistake.end()),
            mistake.related().text(),
            mistake.suggestions().get(0)));
  }

  @Test
  void aNameAfterANounNeedsNoGenitive() {
    assertEquals(
        List.of(), AGREEMENT.at(Level.PICKY).check(words("Щёлкните значок Функция на панели.")));
  }

  @Test
  void collapsesAListOfAnyLength() {
    String list = "Он " + "ел, пил, ".repeat(1250) + "гулял и ";
    assertEquals(Verdict.CORRECT, AGREEMENT.verdict(words(list + "спал")));
    assertEquals(Verdict.ERROR, AGREEMENT.verdict(words(list + "спали")));
  }

  @Test
  void switchesRulesOff() {
    String text = "Мы прошёл семь километра.";
    assertEquals(2, check(text).size());
    List<Mistake> left = AGREEMENT.without(List.of("subject-verb-number")).check(words(text));
    assertEquals(List.of("numeral-noun-form"), left.stream().map(Mistake::rule).toList());
  }

  @Test
  void refusesAnUnknownRuleOrLanguage() {
    assertThrows(IllegalArgumentException.class, () -> AGREEMENT.without(List.of("nothing")));
    assertThrows(IllegalArgumentException.class, () -> Agreement.of(Language.FINNISH));
  }

  @ParameterizedTest
  @EnumSource(Level.class)
  void manySentencesAtOnceGetTheFindingsOfEachAlone(Level level) {
    String text =
        "Мы прошёл мимо дома. Всё хорошо. Согласно приказа он купил новую машина. Пять книга лежат на столе. "
            .repeat(60);
    List<List<Word>> sentences = Segmenter.of(Language.RUSSIAN).sentences(text);
    Agreement checker = Agreement.of(Language.RUSSIAN).at(level);
    assertThat(checker.checkAll(sentences).stream().map(AgreementTest::summary))
        .hasSizeGreaterThanOrEqualTo(180)
        .isEqualTo(
            sentences.stream()
                .flatMap(words -> checker.check(words).stream())
                .map(AgreementTest::summary)
                .toList());
  }

  private static List<Object> summary(Mistake mistake) {
    return List.of(mistake.begin(), mistake.rule(), mistake.suggestions(), mistake.confidence());
  }
}

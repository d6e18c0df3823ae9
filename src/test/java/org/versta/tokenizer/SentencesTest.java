package org.versta.tokenizer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each case is a language, then a text with | between its sentences. */
class SentencesTest {
  private static void check(String example) {
    String marked = example.substring(3);
    assertThat(Cuts.sentences(example.substring(0, 2), marked.replace("|", "")))
        .isEqualTo(Arrays.stream(marked.split("\\|", -1)).map(String::strip).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ru Идёт дождь.| Ты дома?| Да!| 20 минут назад пришёл.",
        "ru Стало темно.|Мы ушли.",
        "ru Открой Яндекс.Карты, там есть Тверь.|Она рядом.",
        "ru Ветер стих…| Пошёл снег.",
        "ru Я думал… думал долго.",
        "ru Он замолчал.| …Наутро всё забылось.",
        "ru Днём будет +8 … +13 °С.",
        "ru Нужно 3... 6 слоёв.",
        "ru привет.| как дела?| всё хорошо",
        "ru Ах! как хорошо.",
        "ru Отлично!😀| Жду. 🎉\n|⏰ Начало в семь.",
        "ru Спасибо)))| Завтра приду.",
        "ru Так считают многие.[12]| Другие спорят.",
        "ru Всё течёт. (Гераклит)| Это верно.",
        "ru Матч кончился со счётом 4: 3.| Зрители ушли."
      })
  void stops(String example) {
    check(example);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ru Проф. Орлов живёт в г. Твери на ул. Мира, д. 5.| Дом старый.",
        "ru Мост построили в 1905 г.| Его видно издали.",
        "ru Мост построили в 1905 г.| Жители были рады.",
        "ru В мае 1905 г. Попов уехал.",
        "ru Мост стоял, но в 1905 г. Нева его снесла.",
        "ru Это 5 млн долл. США в год.",
        "ru Мы жили в нем.| Город (от нем. Stadt) рос.",
        "ru Тренером стал Иван Франц.| Команда окрепла.",
        "ru Взяли хлеб, соль и т. д.| Дорога была долгой.",
        "ru Это столица, т. е. Минск.",
        "ru Длина 5 см.| Ширина меньше, см. Приложение.",
        "ru Рост 1 м. 80 см.| Вес неизвестен.",
        "ru Комета прошла в 40 а. е. от нас.",
        "be Камета прайшла за 40 а. а. ад нас.| Яе бачылі.",
        "ru Собрали 5 млн. 200 тыс. подписей и $3 млрд.| 20 стран согласны.",
        "ru Дали 5 млн. $ и 2 млрд. USD в год.| Ушло 3 млн.| $20 осталось.",
        "ru Пульс 72 уд./мин.| Скорость 5 м/с.| Доза мала.",
        "ru Тепло 2 Гкал/ч.| Поле 3 кВ/см.| Свет 500 лк.| Грунт 10 Ом·м.| Сила 5 Н/А.| Мощность мала.",
        "ru Мы ели рис.| Потом см. рис. 5.",
        "ru Стихи А. С. Пушкина и Дж. Байрона.",
        "ru Акт подписал Орлов И. П.| Затем он ушёл.",
        "ru Нужен витамин С.| Лимоны им богаты.",
        "ru Город основал Пётр I.| Царь любил море.",
        "ru Нагрейте до 90 °С.| Вода закипит.",
        "ru Напряжение 220 В.| Ток мал.",
        "ru Орлов И. Словарь. — М.: Наука, 1990. — 80 с.",
        "be Гэта царква св. Мікалая.| Мы былі з ім.| Дарога вяла на вул. Купалы.",
        "en Dr. Smith paid 5 dollars, e.g. for tea.| He left.",
        "de Er kam am 3. Oktober.| Es war der 2. Versuch.| Sie zählte bis 10.| Dann ging sie.",
        "es El Sr. Ruiz llegó.| ¿Cuándo?| ¡Ayer!",
        "fi Hän tuli 5. toukokuuta.| Ostin esim. Fazerin suklaata."
      })
  void abbreviationsAndInitials(String example) {
    check(example);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ru — Ты куда? — спросил он.| — Домой.",
        "ru «Стой!» — крикнул он.| Все замерли.",
        "ru Он сказал: «Я устал.| Пора спать».| Все ушли.",
        "ru Он спросил: \"Кто там?\"| \"Я\", — был ответ.",
        "ru Мы смотрели «Что? Где? Когда?» весь вечер.",
        "ru Он пришёл (в 5 ч. Почему так рано?) и сел.",
        "ru Он (род. в 1950 г.) — врач.",
        "ru Всё ясно.| (Так казалось.| Зря.)| Мы ошиблись."
      })
  void quotationsAndBrackets(String example) {
    check(example);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ru Глава первая\n\n|без точки\u2029|и ещё",
        "ru Введение\n|Работа посвящена истории старых мостов города.",
        "ru ИСТОРИЯ СТАРЫХ МОСТОВ\n|Мосты строили долго.",
        "ru Вчера вечером на вокзале мы встретили\nИвана Петровича, который приехал из\r\nМинска на два дня.",
        "ru Текст идёт до конца страницы и\n\fпродолжается на следующей.",
        "ru Купить:\n|- хлеб;\n|- соль\n|- чай",
        "ru — Куда же ты собрался в такую рань?\n— спросил он и открыл дверь пошире.",
        "ru План\n|1. Собрать данные\n|2. Проверить их\n|2.1. Найти ошибки",
        "ru Нужны:\n|а) паспорт,\n|б) билет",
        "ru Список\n|• один\n|• два",
        "ru Самый большой город на всём побережье\n— это старый порт у самого устья реки.",
        "ru Число жителей выросло за эти годы до\n120.| Потом оно снова начало падать.",
        "ru Новости спорта\n|Погода на завтра\n|Курсы валют\n|Афиша театров"
      })
  void headingsListsAndWrappedLines(String example) {
    check(example);
  }

  @Test
  void cutsAnEndlessSentenceAfterAComma() {
    assertThat(Cuts.sentences("ru", "раз два, ".repeat(400)))
        .hasSize(3)
        .allMatch(s -> s.endsWith(","));
  }
}

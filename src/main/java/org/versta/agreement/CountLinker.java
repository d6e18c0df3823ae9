package org.versta.agreement;

import java.util.List;

/** Links a noun to the numeral before it, in words or in digits. */
final class CountLinker implements Linker {
  private static final int MOST_MODIFIERS = 3;
  private static final long OBLIQUE = Cells.CASES & ~Cells.NOMINATIVE & ~Cells.INANIMATE_ACCUSATIVE;

  @Override
  public boolean applies(Outline outline, int at) {
    return outline.kinds[at] == Kind.NOUN
        && !outline.is(at, Trait.GUESSED)
        && !outline.is(at, Trait.NAME)
        && !outline.is(at, Trait.CAPITALISED)
        && numeral(outline, at) >= 0;
  }

  @Override
  public boolean isSettled(Outline outline, int at) {
    int numeral = numeral(outline, at);
    boolean date =
        outline.is(at, Trait.DATE) && Cells.meet(outline.entries[at].nominal(), Cells.SINGULAR);
    // In «всех шестерых литовцы вывозили» the numeral stands alone.
    boolean alone =
        !Cells.meet(outline.entries[numeral].nominal(), Cells.NOMINATIVE)
            && Cells.meet(outline.entries[at].nominal(), Cells.NOMINATIVE)
            && outline.governed[numeral] == 0;
    boolean ordinal = outline.is(numeral, Trait.YEAR) || outline.is(numeral + 1, Trait.ORDINAL);
    // The preposition of a range stands before its first number: в возрасте 15 — 24 лет.
    boolean range =
        outline.kind(numeral - 1) == Kind.DASH
            && outline.kind(numeral - 2) == Kind.NUMERAL
            && Cells.meet(outline.entries[at].nominal(), Cells.PLURAL);
    boolean pronoun = outline.is(numeral, Trait.STANDALONE);
    return date || alone || ordinal || range || pronoun || link(outline, numeral, at).agrees();
  }

  @Override
  public List<Link> links(Outline outline, int at) {
    return List.of(link(outline, numeral(outline, at), at));
  }

  private static int numeral(Outline outline, int at) {
    int before = at - 1;
    while (before >= at - MOST_MODIFIERS
        && outline.kind(before) == Kind.ADJECTIVE
        && !outline.is(before, Trait.ONE)) {
      before--;
    }
    boolean known = outline.is(before, Trait.DIGITS) || !outline.is(before, Trait.GUESSED);
    return outline.kind(before) == Kind.NUMERAL && known ? before : -1;
  }

  private static Link link(Outline outline, int numeral, int at) {
    Entry number = outline.entries[numeral];
    Entry noun = outline.entries[at];
    long form = noun.nominal();
    long cells = outline.cells[numeral];
    long cases = Cells.rows(cells);
    boolean digits = number.is(Trait.DIGITS);
    long tolerated = noun.modifier() != 0 ? Cells.PLURAL & (Cells.GENITIVE | Cells.DIRECT) : 0;
    if (digits && outline.governed[numeral] == 0) {
      cases = Cells.NOMINATIVE | Cells.INANIMATE_ACCUSATIVE;
      tolerated |=
          number.is(Trait.ONE)
              ? Cells.SINGULAR
              : Cells.PLURAL & OBLIQUE & ~Cells.GENITIVE & ~Cells.ACCUSATIVE;
    }
    if (digits && !noun.is(Trait.MEASURE)) {
      // The digits may be an ordinal or a label: после 7 вопроса, статья 5 закона.
      boolean label =
          outline.kind(numeral - 1) == Kind.NOUN || outline.kind(numeral - 1) == Kind.FOREIGN;
      tolerated |=
          Cells.SINGULAR
              & (label
                  ? Cells.CASES
                  : outline.governed[numeral] != 0
                      ? outline.governed[numeral]
                      : Cells.DATIVE | Cells.INSTRUMENTAL);
    }
    if (number.is(Trait.ONE)) {
      return new Link(
          Construction.COUNTED, numeral, at, form, cases & Cells.SINGULAR, tolerated, 0);
    }
    if (number.is(Trait.FRACTION) || number.is(Trait.VAGUE)) {
      tolerated |= Cells.GENITIVE;
    }
    long admitted = cases & OBLIQUE & Cells.PLURAL;
    if (digits) {
      admitted &= ~Cells.ACCUSATIVE;
    }
    if (Cells.meet(cases, Cells.NOMINATIVE | Cells.INANIMATE_ACCUSATIVE)
        || number.is(Trait.FRACTION)) {
      boolean paucal = number.is(Trait.FEW) || number.is(Trait.FRACTION);
      admitted |= Cells.GENITIVE & (paucal ? Cells.SINGULAR : Cells.PLURAL);
    }
    // Only «два», «оба» and «полтора» show gender.
    long genders = Cells.columns(cells) & Cells.SINGULAR;
    if (Cells.meet(form, admitted)
        && genders != 0
        && !Cells.meet(genders, noun.genders())
        && noun.genders() != 0) {
      long wanted = noun.genders() & Cells.cases(cells);
      return new Link(Construction.NUMERAL, at, numeral, cells & Cells.SINGULAR, wanted, 0, 0);
    }
    return new Link(Construction.COUNTED, numeral, at, form, admitted, tolerated, 0);
  }
}

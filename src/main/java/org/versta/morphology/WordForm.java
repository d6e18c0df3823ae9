package org.versta.morphology;

import org.versta.grammar.Features;

/** One cell of a paradigm: a form and its features. */
public record WordForm(String text, Features features) {}

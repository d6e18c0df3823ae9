package org.versta.internal;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.morph.MorphologicalFeatures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.uima.cas.impl.FeatureImpl;
import org.apache.uima.cas.impl.TypeImpl;
import org.jspecify.annotations.Nullable;
import org.versta.grammar.FeatureMemo;
import org.versta.grammar.Features;

/**
 * The slots of DKPro's {@code MorphologicalFeatures} that one bundle of features fills. They are
 * kept by their places, which UIMA holds the same for a JCas class in every type system.
 */
final class FeatureSlots {
  /** The features that have a slot, whose name is theirs with a small first letter. */
  private static final Set<String> SLOTTED =
      Set.of(
          "Animacy",
          "Aspect",
          "Case",
          "Definiteness",
          "Degree",
          "Gender",
          "Mood",
          "Negative",
          "Number",
          "NumType",
          "Person",
          "Possessive",
          "PronType",
          "Reflex",
          "Tense",
          "Transitivity",
          "VerbForm",
          "Voice");

  private static volatile @Nullable FeatureMemo<FeatureSlots> known;

  private final int[] places;
  private final String[] values;

  private FeatureSlots(Features features, Map<String, Integer> placesByName) {
    List<String> names = new ArrayList<>(features.asMap().keySet());
    names.retainAll(placesByName.keySet());
    places = new int[names.size()];
    values = new String[names.size()];
    for (int at = 0; at < places.length; at++) {
      places[at] = Objects.requireNonNull(placesByName.get(names.get(at)));
      values[at] = Objects.requireNonNull(features.get(names.get(at)));
    }
  }

  /** Fills an annotation that is new and not yet indexed, so UIMA need not note the changes. */
  static void fill(MorphologicalFeatures morph, Features features) {
    FeatureMemo<FeatureSlots> memo = known;
    FeatureSlots slots = (memo != null ? memo : start(morph._getTypeImpl())).get(features);
    for (int at = 0; at < slots.places.length; at++) {
      morph._setRefValueCommon(slots.places[at], slots.values[at]);
    }
  }

  private static FeatureMemo<FeatureSlots> start(TypeImpl type) {
    Map<String, Integer> placesByName = new HashMap<>();
    for (String name : SLOTTED) {
      FeatureImpl slot =
          type.getFeatureByBaseName(Character.toLowerCase(name.charAt(0)) + name.substring(1));
      if (slot != null) {
        placesByName.put(name, slot.getAdjustedOffset());
      }
    }
    FeatureMemo<FeatureSlots> memo =
        new FeatureMemo<>(features -> new FeatureSlots(features, placesByName));
    known = memo;
    return memo;
  }
}

package org.versta.units;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * An amount with its unit; a {@code Measurement} in the CAS.
 *
 * @param begin where it begins, after any bound and the «от» of a range
 * @param end where it ends
 * @param value the amount; null when it is vague
 * @param valueTo the other end of a range
 * @param tolerance what follows ±
 * @param bound how the true amount relates to the written one
 * @param unit its unit, which lies outside it for the 3 of «3 × 4 м»
 */
public record FoundMeasurement(
    int begin,
    int end,
    @Nullable BigDecimal value,
    @Nullable BigDecimal valueTo,
    @Nullable BigDecimal tolerance,
    @Nullable Bound bound,
    FoundUnit unit) {}

package io.avirel.assessment.probability;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.avirel.calc.indicators.SituationClass;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How likely a failure is.
 *
 * @param worstClassMet the worst class whose limit this probability would meet
 * @param atUpperRates per flight hour at the rates' upper confidence bounds, where those are known
 * @param byFlight the probability in each flight of the check cycle
 */
public record FailureProbability(
    double perFlight,
    double perFlightHour,
    double worstFlight,
    SituationClass worstClassMet,
    @Nullable Double atUpperRates,
    @JsonIgnore List<Double> byFlight) {}

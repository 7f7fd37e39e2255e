package org.nrsched.radio.channel;

import java.util.function.IntFunction;
import org.nrsched.radio.fading.Multipath;
import org.nrsched.radio.propagation.LinkBudget;

/**
 * Where a UE stands among the cells.
 *
 * @param cell the one that serves it
 * @param budget of its link with that cell
 * @param relativeGains by cell: the mean power of its link, over that of the serving one
 * @param normalisedDoppler its largest Doppler shift
 * @param fading draws a link's channel, with a mean gain of 1; the same one each time
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Attachment(
    int cell,
    LinkBudget budget,
    double[] relativeGains,
    double normalisedDoppler,
    IntFunction<Multipath> fading) {}

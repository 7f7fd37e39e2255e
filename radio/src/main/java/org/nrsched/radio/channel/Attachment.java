package org.nrsched.radio.channel;

import java.util.function.IntFunction;
import org.nrsched.radio.fading.Multipath;
import org.nrsched.radio.propagation.LinkBudget;

/**
 * Where a UE stands among the cells.
 *
 * @param cell the serving cell
 * @param budget the link budget to that cell
 * @param relativeGains the mean power of each cell's link, relative to the serving link
 * @param normalisedDoppler the largest Doppler shift times the slot's length
 * @param fading draws a link's channel, with a mean gain of 1; each call for a cell gives the same
 *     channel
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Attachment(
    int cell,
    LinkBudget budget,
    double[] relativeGains,
    double normalisedDoppler,
    IntFunction<Multipath> fading) {}

package org.nrsched.optimal;

import java.util.List;

/**
 * What a search found.
 *
 * @param chosen a legal allocation, perhaps an empty one
 * @param upperBound no allocation is worth more
 */
record SearchResult(List<Arc> chosen, double upperBound) {}

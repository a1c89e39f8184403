package jrmt.inner;

import org.apiguardian.api.API;

/**
 * What one rank does on a GPU.
 *
 * @param card the same text for every rank that uses this card, on whichever host
 * @param matrixElements those of the inner region's matrices that the card multiplies
 */
@API(status = API.Status.INTERNAL)
public record CardUse(String card, long matrixElements) {}

/** What is read off a wavefunction: bound states, populations, spectra and snapshots. */
@NullMarked
package jrmt.observe;

import org.jspecify.annotations.NullMarked;

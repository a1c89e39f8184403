package jrmt.study;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.apiguardian.api.API;

/**
 * What an average is to be taken over.
 *
 * @param alignment ⟨cos²θ⟩ of the molecular axis against z
 * @param cepOf the one pulse whose phase varies, counted from 1; when empty, all do
 * @param level the vibrational quantum number
 * @param reducedMass of the nuclei, in electron masses; when empty, that of two protons
 * @param tolerance the relative error wanted; when empty, that of the input's preset
 */
@API(status = API.Status.INTERNAL)
public record AverageRequest(
        Set<Over> over,
        Focus focus,
        double alignment,
        Optional<Integer> cepOf,
        int level,
        Optional<Double> reducedMass,
        OptionalDouble tolerance,
        int mostRuns) {
    /** The values of --over. */
    @API(status = API.Status.INTERNAL)
    public enum Over {
        FOCUS,
        CEP,
        VIBRATION,
        ORIENTATION,
        M
    }

    /** Where the gas is. */
    @API(status = API.Status.INTERNAL)
    public enum Focus {
        JET,
        VOLUME
    }
}

package jrmt.plan;

import java.util.Arrays;
import java.util.List;

/**
 * The targets that the keys atom and molecule name. Each centre has the potential
 * -(Z + a1 exp(-a2 r) + a3 r exp(-a4 r) + a5 exp(-a6 r))/r.
 *
 * <p>He, Ne and Ar have the parameters of X. M. Tong and C. D. Lin, J. Phys. B 38, 2593 (2005). The others are fitted to
 * measured energies by {@code ModelFit}, among the tests, which also names the sources.
 *
 * @param name as the input holds it
 * @param charge Z, which a distant electron sees of one centre
 * @param parameters a1 to a6
 * @param occupied an atom's shells below the active one
 * @param separation a molecule's measured bond length in bohr, and 0 for an atom
 * @param highestOccupied the state that a molecule starts from, as the united atom's label with |m|
 */
record BuiltInTarget(
        String name,
        double charge,
        List<Double> parameters,
        List<String> occupied,
        double separation,
        String highestOccupied) {
    private static final List<BuiltInTarget> ALL = List.of(
            atom("h", 1, "", 0, 0, 0, 0, 0, 0),
            atom("he", 1, "", 1.231, 0.662, -1.325, 1.236, -0.231, 0.480),
            atom("ne", 1, "1s 2s", 8.069, 2.148, -3.570, 1.986, 0.931, 0.602),
            atom("ar", 1, "1s 2s 2p 3s", 16.039, 2.007, -25.543, 4.525, 0.961, 0.443),
            atom("kr", 1, "1s 2s 2p 3s 3p 3d 4s", 19.2099, 5.97599, 0, 0, 15.7901, 1.51222),
            atom("xe", 1, "1s 2s 2p 3s 3p 3d 4s 4p 4d 5s", 32.5704, 6.17668, 0, 0, 20.4296, 1.36228),
            atom("h-", 0, "", 1, 0.880845, 0, 0, 0, 0),
            atom("f-", 0, "1s 2s", 9, 1.90173, 0, 0, 0, 0),
            molecule("h2", 1.400, "1s", 0.5, 1.78294, 0, 0, 0, 0),
            molecule("n2", 2.075, "2s", -10, 3, 13.5319, 1.8, 0, 0),
            molecule("o2", 2.283, "3d1", -10, 3, 15.5533, 1.8, 0, 0));

    private static BuiltInTarget atom(String name, double charge, String occupied, double... parameters) {
        List<String> shells = occupied.isEmpty() ? List.of() : List.of(occupied.split(" ", -1));
        return new BuiltInTarget(name, charge, Arrays.stream(parameters).boxed().toList(), shells, 0, "");
    }

    private static BuiltInTarget molecule(
            String name, double separation, String highestOccupied, double... parameters) {
        return new BuiltInTarget(
                name, 0.5, Arrays.stream(parameters).boxed().toList(), List.of(), separation, highestOccupied);
    }

    static BuiltInTarget named(String name) {
        return ALL.stream()
                .filter(target -> target.name.equals(name))
                .findFirst()
                .orElseThrow();
    }
}

package jrmt.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import jrmt.data.Column;
import jrmt.data.Table;
import jrmt.physics.Axis;
import jrmt.physics.Polarisation;
import org.apiguardian.api.API;
import org.hipparchus.complex.Complex;

/**
 * The complex vectors a(ω) of a harmonic spectrum, in its three forms.
 *
 * <p>With a1 and a2 the parts of the acceleration's a(ω) along the major and the minor axis, parallel is |a1|²,
 * perpendicular is the rest of the spectrum, and the phase is that of a1. Left is |a1 − i a2|²/2, which turns from the
 * major axis to the minor as a pulse of positive ellipticity does, and right is |a1 + i a2|²/2.
 */
@API(status = API.Status.INTERNAL)
public final class Emission {
    static final List<String> FORMS = List.of("dipole", "velocity", "acceleration");

    private final double photonEnergy;
    private final double perOrder;

    /** For each form, by energy and axis. */
    private final List<Complex[][]> forms;

    Emission(double photonEnergy, double perOrder, List<Complex[][]> forms) {
        this.photonEnergy = photonEnergy;
        this.perOrder = perOrder;
        this.forms = forms;
    }

    /** Each vector multiplied by a matrix. */
    public Emission times(double[][] matrix) {
        return new Emission(
                photonEnergy,
                perOrder,
                forms.stream()
                        .map(form -> Arrays.stream(form)
                                .map(vector -> Arrays.stream(matrix)
                                        .map(row -> along(vector, row))
                                        .toArray(Complex[]::new))
                                .toArray(Complex[][]::new))
                        .toList());
    }

    /** The sum with another emission in the same light. One that ends at a lower energy is zero above it. */
    public Emission plus(Emission other) {
        if (other.forms.get(0).length > forms.get(0).length) {
            return other.plus(this);
        }
        List<Complex[][]> sums = new ArrayList<>();
        for (int form = 0; form < forms.size(); form++) {
            Complex[][] sum = forms.get(form).clone();
            Complex[][] added = other.forms.get(form);
            for (int i = 0; i < added.length; i++) {
                sum[i] = new Complex[] {
                    sum[i][0].add(added[i][0]), sum[i][1].add(added[i][1]), sum[i][2].add(added[i][2])
                };
            }
            sums.add(sum);
        }
        return new Emission(photonEnergy, perOrder, sums);
    }

    /** The columns of harmonics.csv. */
    public Table table(Polarisation plane) {
        Complex[][] acceleration = forms.get(forms.size() - 1);
        double[] orders = IntStream.rangeClosed(1, acceleration.length)
                .mapToDouble(i -> i / perOrder)
                .toArray();
        List<Column> columns = new ArrayList<>(List.of(
                new Column("order", "1", orders),
                new Column(
                        "energy",
                        "hartree",
                        Arrays.stream(orders).map(order -> order * photonEnergy).toArray())));
        for (int form = 0; form < forms.size(); form++) {
            columns.add(column(FORMS.get(form), "a.u.", forms.get(form), Emission::square));
        }
        Function<Complex[], Complex> major = vector -> along(vector, plane.major());
        Function<Complex[], Complex> minor = vector -> along(vector, plane.minor());
        double[] normal = plane.normal();
        columns.add(column("parallel", "a.u.", acceleration, a -> square(major.apply(a))));
        columns.add(column("perpendicular", "a.u.", acceleration, a -> square(minor.apply(a), along(a, normal))));
        columns.add(column(
                "left",
                "a.u.",
                acceleration,
                a -> square(major.apply(a).add(minor.apply(a).multiplyMinusI())) / 2));
        columns.add(column(
                "right",
                "a.u.",
                acceleration,
                a -> square(major.apply(a).add(minor.apply(a).multiplyPlusI())) / 2));
        columns.add(column("phase", "rad", acceleration, a -> major.apply(a).getArgument()));
        return new Table(columns);
    }

    private static Column column(String name, String unit, Complex[][] vectors, ToDoubleFunction<Complex[]> value) {
        return new Column(name, unit, Arrays.stream(vectors).mapToDouble(value).toArray());
    }

    private static Complex along(Complex[] vector, double[] direction) {
        Complex sum = Complex.ZERO;
        for (int axis = 0; axis < Axis.COUNT; axis++) {
            sum = sum.add(vector[axis].multiply(direction[axis]));
        }
        return sum;
    }

    static double square(Complex... parts) {
        double sum = 0;
        for (Complex part : parts) {
            sum += part.getReal() * part.getReal() + part.getImaginary() * part.getImaginary();
        }
        return sum;
    }
}

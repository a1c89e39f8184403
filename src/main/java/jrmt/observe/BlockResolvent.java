package jrmt.observe;

import java.util.List;
import jrmt.inner.InnerBasis;
import jrmt.math.ComplexSystem;
import jrmt.math.ComplexVector;
import jrmt.math.Matrices;
import jrmt.math.Stencil;

/**
 * Solves (H - iy) x = s for one inner block together with its outer waves. The two meet on the ghost points alone, so
 * only a matrix of that size is factored: 1 - R M, with R and M the responses there of the inner and the outer side.
 */
final class BlockResolvent {
    private static final int REACH = Stencil.REACH;

    private final InnerRemainder.InnerBlock block;
    private final List<WaveResolvent> waves;
    private final double[][] join = new double[REACH][REACH];
    private final ComplexVector inverseEnergies;
    private final ComplexVector[] outerResponse;
    private final ComplexSystem system;

    BlockResolvent(InnerRemainder.InnerBlock block, List<WaveResolvent> waves, double spacing, double y) {
        this.block = block;
        this.waves = waves;
        for (int i = 0; i < REACH * REACH; i++) {
            join[i / REACH][i % REACH] = InnerBasis.joinElement(i / REACH, i % REACH, spacing);
        }
        inverseEnergies = ComplexVector.zeros(block.energies().length);
        for (int n = 0; n < block.energies().length; n++) {
            double energy = block.energies()[n];
            inverseEnergies.set(n, energy / (energy * energy + y * y), y / (energy * energy + y * y));
        }
        int size = block.ghosts().length;
        outerResponse = new ComplexVector[size];
        for (int row = 0; row < size; row++) {
            outerResponse[row] = waves.get(row / REACH)
                    .solve(ComplexVector.real(join[row % REACH]))
                    .mappedBy(join);
        }
        double[][] re = new double[size][];
        double[][] im = new double[size][];
        double[][] byState = Matrices.transpose(block.ghosts());
        for (int row = 0; row < size; row++) {
            ComplexVector innerResponse =
                    divided(ComplexVector.real(block.ghosts()[row])).mappedByTranspose(byState);
            ComplexVector product = ComplexVector.zeros(size);
            product.addScaled(-1, respondOutside(innerResponse));
            product.re()[row] += 1;
            re[row] = product.re();
            im[row] = product.im();
        }
        system = new ComplexSystem(re, im);
    }

    private ComplexVector divided(ComplexVector coefficients) {
        ComplexVector divided = coefficients.copy();
        for (int n = 0; n < divided.size(); n++) {
            divided.multiply(n, inverseEnergies.re()[n], inverseEnergies.im()[n]);
        }
        return divided;
    }

    /** M times values on the ghost points. */
    private ComplexVector respondOutside(ComplexVector ghosts) {
        ComplexVector response = ComplexVector.zeros(ghosts.size());
        for (int row = 0; row < ghosts.size(); row++) {
            for (int k = 0; k < REACH; k++) {
                int column = row / REACH * REACH + k;
                response.addProduct(
                        row, outerResponse[row].re()[k], outerResponse[row].im()[k], ghosts, column);
            }
        }
        return response;
    }

    /** Returns the inner solution, and replaces each wave's source by its solution. */
    ComplexVector solve(ComplexVector innerSource, List<ComplexVector> rows) {
        ComplexVector drive = ComplexVector.zeros(block.ghosts().length);
        for (int wave = 0; wave < waves.size(); wave++) {
            ComplexVector alone =
                    waves.get(wave).solve(rows.get(wave)).resized(REACH).mappedBy(join);
            System.arraycopy(alone.re(), 0, drive.re(), wave * REACH, REACH);
            System.arraycopy(alone.im(), 0, drive.im(), wave * REACH, REACH);
        }
        ComplexVector source = innerSource.copy();
        source.addScaled(-1, drive.mappedByTranspose(block.ghosts()));
        ComplexVector ghosts = divided(source).mappedBy(block.ghosts());
        system.solve(ghosts);
        source.addScaled(1, respondOutside(ghosts).mappedByTranspose(block.ghosts()));
        for (int wave = 0; wave < waves.size(); wave++) {
            ComplexVector row = rows.get(wave).copy();
            for (int i = 0; i < REACH * REACH; i++) {
                row.addProduct(i % REACH, -join[i / REACH][i % REACH], 0, ghosts, wave * REACH + i / REACH);
            }
            rows.set(wave, waves.get(wave).solve(row));
        }
        return divided(source);
    }
}

package jrmt.observe;

import java.util.List;
import jrmt.cluster.Packet;
import jrmt.inner.BlockCoupling;
import jrmt.math.ComplexVector;
import jrmt.math.Stencil;
import jrmt.outer.OuterHamiltonian;

/**
 * All that the analysis of one symmetry needs from the inner region, with the named bound states taken out. Rank 0 makes
 * it, and the ranks that hold the slabs work with it.
 *
 * @param couplings what H0 has beside the blocks' energies, with the blocks numbered as in this list
 * @param boundRows the named states' part of the wavefunction in the first waves, which the outer rows must lose
 * @param surfaces the blocks as the R-matrix sees them; empty if no photoelectrons are wanted
 */
record InnerRemainder(
        WaveGroup waves,
        List<InnerBlock> blocks,
        List<BlockCoupling> couplings,
        List<ComplexVector> boundRows,
        List<Surface> surfaces) {

    /** A block's eigenstates, by their energies and their values on the ghost points, and the remainder in them. */
    @SuppressWarnings("ArrayRecordComponent")
    record InnerBlock(double[] energies, double[][] ghosts, ComplexVector coefficients) {
        int waves() {
            return ghosts.length / Stencil.REACH;
        }
    }

    /**
     * A block's Bloch states.
     *
     * @param surface their values on the boundary, one row for each wave
     * @param overlaps their overlaps with the remainder
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Surface(double[] energies, double[][] surface, ComplexVector overlaps) {}

    void write(Packet packet) {
        packet.wholes(waves.channels())
                .list(
                        blocks,
                        (block, to) -> to.array(block.energies())
                                .matrix(block.ghosts())
                                .complex(block.coefficients()))
                .list(
                        couplings,
                        (coupling, to) -> to.number(coupling.target())
                                .number(coupling.source())
                                .number(coupling.scale())
                                .matrix(coupling.matrix()))
                .list(boundRows, (row, to) -> to.complex(row))
                .list(
                        surfaces,
                        (surface, to) -> to.array(surface.energies())
                                .matrix(surface.surface())
                                .complex(surface.overlaps()));
    }

    static InnerRemainder read(Packet.Reader packet, OuterHamiltonian outer) {
        return new InnerRemainder(
                new WaveGroup(outer, packet.wholes()),
                packet.list(from -> new InnerBlock(from.array(), from.matrix(), from.complex())),
                packet.list(from -> new BlockCoupling(from.whole(), from.whole(), from.number(), from.matrix())),
                packet.list(Packet.Reader::complex),
                packet.list(from -> new Surface(from.array(), from.matrix(), from.complex())));
    }
}

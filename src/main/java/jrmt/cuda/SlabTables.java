package jrmt.cuda;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import jrmt.math.Stencil;
import jrmt.outer.OuterHamiltonian;
import jrmt.outer.SlabSpec;
import jrmt.physics.Channels.Coupling;
import jrmt.physics.Gauge;

/** A slab's Hamiltonian and absorber as tables on the card, and the struct Slab that points to them. */
final class SlabTables {
    /** The sizes of the structs in slab.cu, in doubles. */
    private static final int WAVE = 4;

    private static final int COUPLING = 3;
    private static final int MIXING = 2;

    private record Mixing(double strength, int source, int multipole) {}

    private final SlabSpec spec;
    private final OuterHamiltonian hamiltonian;
    private final Stream stream;
    private final DriverResources resources;
    private final ByteBuffer struct = KernelLauncher.struct();

    SlabTables(SlabSpec spec, Stream stream, DriverResources resources) {
        this.spec = spec;
        this.stream = stream;
        this.resources = resources;
        hamiltonian = spec.hamiltonian();
        addAngularTables();
        int coupled = place(hamiltonian.coupledPoints());
        addTable(spec.points(), spec::radius);
        addTable(spec.points(), point -> 1 / spec.radius(point));
        addTable(spec.points(), point -> hamiltonian.monopole(spec.first() + point));
        addTable(spec.points(), point -> hamiltonian.force(spec.first() + point));
        addTable(spec.points(), spec::mask);
        addTable(
                hamiltonian.multipoles() * coupled,
                i -> hamiltonian.multipole(i / coupled, spec.first() + i % coupled));
        struct.putInt(spec.channels()).putInt(spec.points()).putInt(coupled);
        struct.putInt(spec.gauge() == Gauge.VELOCITY ? 1 : 0);
        for (int k = 0; k <= Stencil.REACH; k++) {
            struct.putDouble(Stencil.kinetic(k, hamiltonian.grid().spacing()));
        }
        for (int k = 0; k <= Stencil.REACH; k++) {
            struct.putDouble(Stencil.first(k) / hamiltonian.grid().spacing());
        }
        struct.clear();
    }

    private void addAngularTables() {
        List<Coupling> couplings = new ArrayList<>();
        List<Mixing> mixings = new ArrayList<>();
        add(stream.table((long) WAVE * spec.channels(), out -> putWaves(out, couplings, mixings), resources));
        add(stream.table((long) COUPLING * couplings.size(), out -> putCouplings(out, couplings), resources));
        add(stream.table((long) MIXING * mixings.size(), out -> putMixings(out, mixings), resources));
    }

    /** Lists each channel's couplings and mixings as it goes. */
    private void putWaves(ByteBuffer out, List<Coupling> couplings, List<Mixing> mixings) {
        for (int channel = 0; channel < spec.channels(); channel++) {
            out.putDouble(hamiltonian.channels().get(channel).centrifugal());
            out.putInt(place(hamiltonian.start(channel))).putInt(couplings.size());
            couplings.addAll(hamiltonian.channels().couplings(channel));
            out.putInt(couplings.size()).putInt(mixings.size());
            for (int multipole = 0; multipole < hamiltonian.multipoles(); multipole++) {
                for (OuterHamiltonian.Mixing mixing : hamiltonian.mixings(channel, multipole)) {
                    mixings.add(new Mixing(mixing.strength(), mixing.source(), multipole));
                }
            }
            int padding = 0;
            out.putInt(mixings.size()).putInt(padding);
        }
    }

    private static void putCouplings(ByteBuffer out, List<Coupling> couplings) {
        for (Coupling coupling : couplings) {
            out.putDouble(coupling.strength()).putDouble(coupling.kappa());
            out.putInt(coupling.source()).putInt(coupling.axis().index());
        }
    }

    private static void putMixings(ByteBuffer out, List<Mixing> mixings) {
        for (Mixing mixing : mixings) {
            out.putDouble(mixing.strength()).putInt(mixing.source()).putInt(mixing.multipole());
        }
    }

    private void addTable(int length, IntToDoubleFunction value) {
        add(stream.table(length, out -> putValues(out, length, value), resources));
    }

    private static void putValues(ByteBuffer out, int length, IntToDoubleFunction value) {
        for (int i = 0; i < length; i++) {
            out.putDouble(value.applyAsDouble(i));
        }
    }

    private void add(DeviceMemory table) {
        struct.putLong(table.address());
    }

    /** A point of the whole grid as one of the slab's own, or the slab's nearer end if it lies outside. */
    int place(int point) {
        return Math.max(0, Math.min(spec.points(), point - spec.first()));
    }

    int channels() {
        return spec.channels();
    }

    int points() {
        return spec.points();
    }

    ByteBuffer struct() {
        return struct;
    }
}

package jrmt.cuda;

import jrmt.data.SlabValues;
import jrmt.outer.RadialGrid;
import jrmt.outer.Slab;
import jrmt.outer.SlabSpec;
import jrmt.outer.SubStep;

/** A slab whose wavefunction stays on a card. {@link SlabQueues} says what runs beside what. */
final class CudaSlab implements Slab {
    /** The points that a full block of the sub-step's kernel computes. */
    static final int TILE = KernelSource.THREADS - 2 * RadialGrid.GRANULE;

    /** Room for the tables, the reference state and the driver's rounding, as a share of the rest. */
    private static final double MARGIN = 1.03;

    private final SlabSpec spec;
    private final Card card;
    private final DriverResources resources;
    private final SlabQueues queues;
    private final DeviceTerms terms;
    private final HaloTraffic traffic;
    private final SlabCopier copier;
    private final DeviceAbsorber absorber;
    private final DeviceSums sums;
    private final KernelLauncher advance;
    private int front;
    private boolean withinSubStep;

    private CudaSlab(KernelModule module, SlabSpec spec, DriverResources resources) {
        this.spec = spec;
        this.resources = resources;
        card = module.card();
        queues = new SlabQueues(module, spec, resources);
        terms = new DeviceTerms(spec, queues.interior(), resources);
        traffic = new HaloTraffic(queues, terms, resources);
        copier = new SlabCopier(spec, queues, terms, resources);
        absorber = new DeviceAbsorber(spec, queues, resources);
        sums = new DeviceSums(spec, queues, resources);
        advance = queues.launcher("advance");
        resources.onClose(() -> queues.whole().finish());
        resources.onClose(card::enter);
    }

    static CudaSlab create(KernelModule module, SlabSpec spec) {
        requireRoom(module.card(), spec);
        DriverResources resources = new DriverResources();
        return resources.build(() -> new CudaSlab(module, spec, resources));
    }

    static void requireRoom(Card card, SlabSpec spec) {
        long term = DeviceTerms.length(spec);
        long radialTables = (5L + spec.hamiltonian().multipoles()) * spec.points();
        long small = Math.min(term, SlabCopier.STRETCH) + DeviceAbsorber.length(spec) + DeviceSums.length(spec);
        long bytes = (long) (MARGIN * Double.BYTES * (DeviceTerms.COUNT * term + radialTables + small));
        card.requireMemory(bytes, "a slab of " + spec.points() + " points and " + spec.channels() + " channels");
    }

    @Override
    public SlabSpec spec() {
        return spec;
    }

    @Override
    public void setFront(int point) {
        front = queues.tables().place(point);
    }

    @Override
    public void load(SlabValues values) {
        card.enter();
        copier.load(values);
    }

    @Override
    public void store(SlabValues values) {
        card.enter();
        copier.store(values);
    }

    @Override
    public void setReference(SlabValues values) {
        card.enter();
        sums.setReference(values);
    }

    @Override
    public void edges(double[] low, double[] high) {
        card.enter();
        traffic.edges(low, high);
    }

    @Override
    public void halos(double[] low, double[] high) {
        card.enter();
        traffic.halos(low, high);
    }

    /** ALL is split between the streams too, so that the host gets the next edges while the interior is computed. */
    @Override
    public void advance(SubStep step, Zone zone) {
        card.enter();
        if (!withinSubStep) {
            queues.meet();
        }
        terms.describe(step, advance.arguments());
        if (zone != Zone.INTERIOR) {
            advance.onEdges(queues.edge(), queues.highEdge(), front, RadialGrid.GRANULE);
            terms.rotate();
        }
        if (zone != Zone.EDGES) {
            advance.onRange(queues.interior(), RadialGrid.GRANULE, Math.min(front, queues.highEdge()), TILE);
        }
        withinSubStep = zone == Zone.INTERIOR;
    }

    @Override
    public void finishStep() {
        card.enter();
        terms.takeSum();
        absorber.apply(terms.current(), front);
    }

    @Override
    public int drainAbsorbed(double[] perStep) {
        card.enter();
        return absorber.drain(perStep);
    }

    @Override
    public void measure(double[] totals, boolean moments) {
        card.enter();
        sums.add(terms.current(), front, totals, moments);
    }

    @Override
    public int reach(double threshold) {
        card.enter();
        return sums.reach(terms.current(), front, threshold);
    }

    @Override
    public void close() {
        resources.close();
    }
}
